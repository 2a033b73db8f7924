// Made-up examples of the size that real problems have.
import type { Drawing, Point } from '../graph/drawing';
import { pairsWhere } from '../graph/families';
import { createGraph } from '../graph/graph';
import { distance } from '../layout/geometry';
import type { Example } from './examples';
import { ring, roundPoints } from './sketch';

/** Each town as [x, y, its number of transmitters, the rotation of their ring]. */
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
/** A letter for each town. I, O and Q look like digits, and M is too wide for a round vertex. */
const TOWN_LETTERS = 'ABCDEFGHJKLNPRST';
const RANGE = 190;
/** A smaller map is zoomed in further, so its names appear larger. */
const SCALE = 0.85;

/**
 * Two transmitters interfere if they are in the same town or within `RANGE`. The letter in a name stands for the town.
 */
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
    positions: roundPoints(transmitters.map(({ x, y }) => ({ x: SCALE * x, y: SCALE * y }))),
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
    positions: roundPoints(positions),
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
