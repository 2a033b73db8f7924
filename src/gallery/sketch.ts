import { type Drawing, letterName, type Point } from '../graph/drawing';
import { createGraph, type Edge, range } from '../graph/graph';

/** Pairs of the vertices a, b, c, …, written as "ab ac bc". */
export const letterPairs = (pairs: string): Edge[] =>
  pairs.split(' ').map((pair) => [pair.charCodeAt(0) - 97, pair.charCodeAt(1) - 97]);

/** A graph on the vertices a, b, c, … at these points. */
export function lettered(points: readonly Point[], pairs: string): Drawing {
  return {
    graph: createGraph(range(points.length).map(letterName), letterPairs(pairs)),
    positions: points.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) })),
  };
}

/** Centred rows of points with these counts. Rows that differ by one make a triangular grid. */
export const rows = (...counts: number[]): Point[] =>
  counts.flatMap((count, row) => range(count).map((i) => ({ x: 56 * (2 * i - count + 1), y: 112 * row })));
