// A sweep visits the vertices in some order. Its frontier is the set of visited vertices that still have an
// unvisited neighbour. Each vertex, with the frontier just before its visit, is one bag of a path decomposition.
import type { TreeDecomposition } from './decomposition';
import { ascending, edgeCount, type Graph, invert, neighbours, range } from './graph';

/** For each vertex, the index of the last bag that contains it: the latest position of the vertex or of a neighbour. */
export function lastBagsOf(graph: Graph, sweep: Int32Array): Int32Array {
  const position = invert(sweep);
  return position.map((ownPosition, v) =>
    neighbours(graph, v).reduce((last, w) => Math.max(last, position[w]), ownPosition),
  );
}

/** The width and the fill of a sweep's path decomposition, in linear time. */
export function measureSweep(graph: Graph, sweep: Int32Array): { width: number; fill: number } {
  const leaving = new Int32Array(sweep.length);
  for (const last of lastBagsOf(graph, sweep)) leaving[last]++;
  let frontier = 0;
  let width = -1;
  let pairs = 0;
  for (const count of leaving) {
    width = Math.max(width, frontier);
    pairs += frontier;
    frontier += 1 - count;
  }
  return { width, fill: pairs - edgeCount(graph) };
}

/** The path decomposition that a sweep gives. */
export function pathOfSweep(graph: Graph, sweep: Int32Array): TreeDecomposition {
  const lastBags = lastBagsOf(graph, sweep);
  let bag: number[] = [];
  return {
    bags: Array.from(sweep, (v, i) => (bag = [...bag.filter((w) => lastBags[w] >= i), v].sort(ascending))),
    edges: range(sweep.length - 1).map((i) => [i, i + 1]),
  };
}
