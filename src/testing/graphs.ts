import fc from 'fast-check';
import { readGraph } from '../formats/read';
import { createGraph, type Edge, edges, type Graph, range } from '../graph/graph';
import { seededRandom } from '../graph/random';

export const numbered = (n: number, list: Edge[]) =>
  createGraph(
    range(n).map((v) => String(v + 1)),
    list,
  );

export const graphOf = (text: string) => readGraph(text).graph;

/** The edges by name, in a fixed order: equal for equal graphs whatever the order of their vertices. */
export const namedEdges = (graph: Graph) =>
  edges(graph)
    .map((edge) =>
      edge
        .map((v) => graph.names[v])
        .sort()
        .join(' | '),
    )
    .sort();

export function randomGraph(n: number, density: number, seed: number) {
  const random = seededRandom(seed);
  return numbered(
    n,
    range(n).flatMap((v) => range(v).flatMap((w): Edge[] => (random() < density ? [[v, w]] : []))),
  );
}

const CORNER_CASES = [
  numbered(0, []),
  numbered(1, []),
  numbered(4, []),
  randomGraph(6, 1, 0),
  graphOf('a-b-c-d-e-a'),
  graphOf('a-b-c-d-a, e-f-g-e, h'),
];

/** Checks a property on the empty, one-vertex, complete and disconnected graphs, then on seeded random ones. */
export function forAllGraphs(most: number, runs: number, check: (graph: Graph, seed: number) => void) {
  for (const graph of CORNER_CASES) check(graph, 1);
  const property = fc.property(
    fc.noBias(fc.integer({ min: 2, max: most })),
    fc.noBias(fc.integer({ min: 10, max: 90 })),
    fc.noBias(fc.nat()),
    (n, percent, seed) => check(randomGraph(n, percent / 100, seed), seed),
  );
  fc.assert(property, { seed: 2001, numRuns: runs });
}
