import { type Drawing, letterName, type Point } from '../graph/drawing';
import { createGraph, type Edge, range } from '../graph/graph';

/** A graph on the vertices a, b, c, … at these points. Its edges are pairs of letters: "ab ac bc". */
export function lettered(points: readonly Point[], pairs: string): Drawing {
  const index = (pair: string, at: number) => pair.charCodeAt(at) - 97;
  const list = pairs.split(' ').map((pair): Edge => [index(pair, 0), index(pair, 1)]);
  return {
    graph: createGraph(range(points.length).map(letterName), list),
    positions: points.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) })),
  };
}

/** Centred rows of points with these counts. Rows that differ by one make a triangular grid. */
export const rows = (...counts: number[]): Point[] =>
  counts.flatMap((count, row) => range(count).map((i) => ({ x: 56 * (2 * i - count + 1), y: 112 * row })));
