// Made-up examples of the size that real problems have.
import type { Drawing, Point } from '../graph/drawing';
import { pairsWhere } from '../graph/families';
import { createGraph } from '../graph/graph';
import { distance } from '../layout/geometry';
import type { Example } from './examples';
import { ring, rounded } from './sketch';

/** Each town's place, its number of transmitters, and how far their ring is turned. */
const TOWNS = [
  [560, 520, 8, 0],
  [330, 370, 6, 0.3],
  [110, 270, 4, 0.2],
  [330, 120, 5, 0],
  [780, 340, 5, 0.1],
  [760, 110, 4, 0.1],
  [1010, 250, 5, 0.4],
  [1190, 110, 3, 0.3],
  [810, 680, 6, 0.1],
  [1060, 600, 5, 0.2],
  [920, 920, 5, 0.5],
  [1140, 1010, 3, 0.1],
  [370, 730, 6, 0.2],
  [120, 680, 4, 0.3],
  [270, 970, 4, 0.4],
  [560, 920, 5, 0.3],
];
/** Without I and O, which look like digits, and M, which is too wide for a round vertex. */
const TOWN_LETTERS = 'ABCDEFGHJKLNPRST';
const RANGE = 190;
/** The map is drawn a little smaller, which leaves the names larger. */
const SCALE = 0.85;

/** Two transmitters interfere if they are in one town or within range. The letter of a name is its town. */
function radioNetwork(): Drawing {
  const transmitters = TOWNS.flatMap(([x, y, count, turn], town) =>
    ring(count, 20 + 12 * count, turn).map((offset, i) => ({
      town,
      name: `${TOWN_LETTERS[town]}${i + 1}`,
      x: x + offset.x,
      y: y + offset.y,
    })),
  );
  const interfere = (v: number, w: number) =>
    transmitters[v].town === transmitters[w].town || distance(transmitters[v], transmitters[w]) <= RANGE;
  return {
    graph: createGraph(
      transmitters.map(({ name }) => name),
      [...pairsWhere(transmitters.length, interfere)],
    ),
    positions: rounded(transmitters.map(({ x, y }) => ({ x: SCALE * x, y: SCALE * y }))),
  };
}

/** Each o is a point of a triangular lattice. */
const LAKE = `
  o o       o o
 o o o     o o o
    o o   o o     o o
     o o o o o o o o o
o o   o o o o o     o
 o o o o   o o
o o   o     o o o o
       o o o o   o o
      o o o o     o o
   o o o   o o
    o o     o o o`;
const MESH_SIDE = 88;

/** Neighbouring points of the lattice are joined. */
function lakeMesh(): Drawing {
  const positions = LAKE.split('\n').flatMap((line, row) =>
    Array.from(line.matchAll(/o/g), ({ index }): Point => ({
      x: (MESH_SIDE * index) / 2,
      y: (MESH_SIDE * row * Math.sqrt(3)) / 2,
    })),
  );
  const areNeighbours = (v: number, w: number) => distance(positions[v], positions[w]) < 1.1 * MESH_SIDE;
  return {
    graph: createGraph(
      positions.map((_, v) => String(v + 1)),
      [...pairsWhere(positions.length, areNeighbours)],
    ),
    positions: rounded(positions),
  };
}

export const REAL_SIZE_EXAMPLES: readonly Example[] = [
  {
    id: 'radio',
    title: 'A radio network',
    lesson:
      'The vertices are 78 transmitters. An edge joins two that need different frequencies. Its treewidth is 7.',
    algorithm: 'min-fill',
    drawing: radioNetwork(),
  },
  {
    id: 'lake',
    title: 'A lake with an island',
    lesson: 'A mesh of 68 points, of the kind used to simulate the flow of water. Its treewidth is 4.',
    algorithm: 'min-fill',
    drawing: lakeMesh(),
  },
];
