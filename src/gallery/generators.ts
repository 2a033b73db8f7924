import { checkGraphSize, GraphBuilder } from '../formats/builder';
import { letterName, type Point, SPACING } from '../graph/drawing';
import {
  cycleEdges,
  type Edges,
  generalisedPetersenEdges,
  gridEdges,
  hypercubeEdges,
  mycielskiEdges,
  mycielskiSize,
  pairsWhere,
  partialKTreeEdges,
  queenEdges,
} from '../graph/families';
import { type Edge, type Graph, range } from '../graph/graph';
import { seededRandom } from '../graph/random';
import { formatVertexCount } from '../graph/words';
import { spreadOut } from '../layout/automatic';
import { circleOf, gridOf } from '../layout/simple';
import { torusEdges, torusPositions, wallEdges, wallPositions, wallSize } from './lattices';
import { randomRegularEdges } from './random-regular';
import { ring } from './sketch';

export interface GeneratorParameter {
  readonly label: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step?: number;
}

export interface GraphGenerator {
  readonly id: string;
  readonly name: string;
  readonly parameters: readonly GeneratorParameter[];
  readonly seeded?: true;
  /** The title of a generated graph. The default is the name, followed by the values in brackets. */
  title?(values: readonly number[]): string;
  /** Says why the family has no graph for these values, or returns undefined if it has one. */
  fault?(values: readonly number[]): string | undefined;
  build(
    values: readonly number[],
    random: () => number,
  ): { n: number; edges: Edges; positions?: () => Point[]; names?: readonly string[] };
}

const integer = (label: string, value: number, min = 1, max = 10_000): GeneratorParameter => ({
  label,
  value,
  min,
  max,
});
const fraction = (label: string, value: number): GeneratorParameter => ({
  label,
  value,
  min: 0,
  max: 1,
  step: 0.05,
});
const rowsAndColumns = (size: number) => [integer('Rows', size), integer('Columns', size)];
/**
 * Names of one or two letters, or undefined if there are too few of them. Letters are preferred because a reader could
 * confuse numbers with the positions and labels of a search.
 */
const letterNames = (n: number) => (n <= 26 * 27 ? range(n).map(letterName) : undefined);

export const GENERATORS: readonly GraphGenerator[] = [
  {
    id: 'grid',
    name: 'Grid',
    parameters: rowsAndColumns(4),
    build: ([rows, columns]) => ({
      n: rows * columns,
      edges: lazily(() => gridEdges(rows, columns)),
      positions: () => gridOf(rows * columns, columns),
      names: letterNames(rows * columns),
    }),
  },
  {
    id: 'torus',
    name: 'Torus',
    parameters: [integer('Rows', 4, 3), integer('Columns', 4, 3)],
    build: ([rows, columns]) => ({
      n: rows * columns,
      edges: torusEdges(rows, columns),
      positions: () => torusPositions(rows, columns),
      names: letterNames(rows * columns),
    }),
  },
  {
    id: 'wall',
    name: 'Wall',
    parameters: [integer('Rows', 3), integer('Bricks in a row', 3)],
    build: ([rows, bricks]) => ({
      n: wallSize(rows, bricks),
      edges: wallEdges(rows, bricks),
      positions: () => wallPositions(rows, bricks),
      names: letterNames(wallSize(rows, bricks)),
    }),
  },
  {
    id: 'cycle',
    name: 'Cycle',
    parameters: [integer('Vertices', 8, 3)],
    build: ([n]) => ({ n, edges: cycleEdges(n), positions: () => circleOf(n) }),
  },
  {
    id: 'wheel',
    name: 'Wheel',
    parameters: [integer('Spokes', 7, 3, 9999)],
    build: ([n]) => ({
      n: n + 1,
      edges: [...cycleEdges(n), ...range(n).map((v): Edge => [v, n])],
      positions: () => [...circleOf(n), { x: 0, y: 0 }],
    }),
  },
  {
    id: 'complete',
    name: 'Complete',
    parameters: [integer('Vertices', 6)],
    build: ([n]) => ({ n, edges: pairsWhere(n, () => true), positions: () => circleOf(n) }),
  },
  {
    id: 'bipartite',
    name: 'Complete bipartite',
    parameters: [integer('Top', 3), integer('Bottom', 4)],
    build([a, b]) {
      const side = (count: number, y: number) =>
        range(count).map((i) => ({ x: 1.25 * SPACING * (i - count / 2), y }));
      const height = SPACING * Math.max(2.5, 0.7 * Math.max(a, b));
      return {
        n: a + b,
        edges: pairsWhere(a + b, (v, w) => v < a && w >= a),
        positions: () => [...side(a, 0), ...side(b, height)],
      };
    },
  },
  {
    id: 'hypercube',
    name: 'Hypercube',
    parameters: [integer('Dimension', 3, 1, 13)],
    build: ([d]) => ({ n: 2 ** d, edges: hypercubeEdges(d) }),
  },
  {
    id: 'generalised-petersen',
    name: 'Generalised Petersen',
    parameters: [integer('Outer vertices', 7, 3, 5000), integer('Inner step', 2, 1, 2499)],
    fault: ([n, k]) =>
      2 * k < n
        ? undefined
        : `The inner step must be less than half the number of outer vertices. With ${n} outer vertices, it can be at most ${(n - 1) >> 1}.`,
    build([n, k]) {
      const inner = SPACING * Math.max(1.2, n / 4.5);
      return {
        n: 2 * n,
        edges: generalisedPetersenEdges(n, k),
        positions: () => [...ring(n, inner + SPACING * Math.max(1.25, n / 16)), ...ring(n, inner)],
        names: letterNames(2 * n),
      };
    },
  },
  {
    id: 'tree',
    name: 'Random tree',
    parameters: [integer('Vertices', 14)],
    seeded: true,
    build: ([n], random) => ({
      n,
      edges: range(n - 1).map((v): Edge => [v + 1, Math.floor(random() * (v + 1))]),
    }),
  },
  {
    id: 'partial-k-tree',
    name: 'Partial k-tree',
    parameters: [integer('Vertices', 16), integer('k', 3, 1, 500), fraction('Edges kept', 0.75)],
    seeded: true,
    build: ([n, k, kept], random) => ({ n, edges: partialKTreeEdges(n, k, kept, random) }),
  },
  {
    id: 'gnp',
    name: 'Random G(n, p)',
    parameters: [integer('Vertices', 14), fraction('Edge chance', 0.25)],
    seeded: true,
    build: ([n, p], random) => ({ n, edges: pairsWhere(n, () => random() < p) }),
  },
  {
    id: 'regular',
    name: 'Random regular',
    parameters: [integer('Vertices', 16), integer('Degree', 3, 0, 9999)],
    seeded: true,
    fault([n, degree]) {
      if (degree >= n) return `With ${formatVertexCount(n)}, the degree can be at most ${n - 1}.`;
      if ((n * degree) % 2 === 0) return undefined;
      return `No graph has ${formatVertexCount(n)} of degree ${degree}. Each edge has two ends, so the number of vertices or the degree must be even.`;
    },
    build([n, degree], random) {
      checkGraphSize(n, (n * degree) / 2);
      return { n, edges: randomRegularEdges(n, degree, random) };
    },
  },
  {
    id: 'geometric',
    name: 'Geometric',
    parameters: [integer('Vertices', 24), fraction('Radius', 0.3)],
    seeded: true,
    build([n, radius], random) {
      const at = range(n).map(() => ({ x: random(), y: random() }));
      const side = 1.3 * SPACING * Math.sqrt(n);
      return {
        n,
        edges: pairsWhere(n, (v, w) => (at[v].x - at[w].x) ** 2 + (at[v].y - at[w].y) ** 2 <= radius ** 2),
        positions: () =>
          spreadOut(
            at.map(({ x, y }) => ({ x: x * side, y: y * side })),
            SPACING,
          ),
      };
    },
  },
  {
    id: 'queen',
    name: 'Queen',
    parameters: rowsAndColumns(5),
    title: ([rows, columns]) => `queen${rows}_${columns}`,
    build: ([rows, columns]) => ({
      n: rows * columns,
      edges: queenEdges(rows, columns),
      positions: () => gridOf(rows * columns, columns),
    }),
  },
  {
    id: 'mycielski',
    name: 'Mycielski',
    parameters: [integer('Order', 3, 2, 12)],
    title: ([k]) => `myciel${k}`,
    build: ([k]) => ({ n: mycielskiSize(k), edges: lazily(() => mycielskiEdges(k)) }),
  },
];

/** Puts off building the edges until they are read, so that the limit on vertices is checked first. */
function* lazily(make: () => Edges): Edges {
  yield* make();
}

/** Everything that is needed to generate the same graph again. */
export interface Recipe {
  readonly generator: string;
  readonly values: readonly number[];
  readonly seed: number;
}

export const generatorById = (id: string): GraphGenerator =>
  GENERATORS.find((entry) => entry.id === id) ?? GENERATORS[0];

export function titleOfRecipe({ generator: id, values, seed }: Recipe): string {
  const generator = generatorById(id);
  return (
    generator.title?.(values) ??
    `${generator.name} (${values.join(', ')})${generator.seeded ? `, seed ${seed}` : ''}`
  );
}

/**
 * The vertices are named 1..n, unless the generator names them. `positions` is set if the family has its own drawing.
 */
export function generate({ generator, values, seed }: Recipe): { graph: Graph; positions?: () => Point[] } {
  const family = generatorById(generator);
  const fault = family.fault?.(values);
  if (fault) throw new RangeError(fault);
  const { n, edges, positions, names } = family.build(values, seededRandom(seed));
  const builder = new GraphBuilder();
  builder.numberedVertices(n, 1);
  for (const [v, w] of edges) builder.join(v, w);
  return { graph: { ...builder.finish().graph, ...(names && { names }) }, positions };
}
