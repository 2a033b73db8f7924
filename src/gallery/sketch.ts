// Short notations for the drawings that are written by hand.
import { type Drawing, letterName, type Point } from '../graph/drawing';
import { createGraph, type Edge, range } from '../graph/graph';
import { onCircle } from '../layout/geometry';

export const roundPoints = (places: readonly Point[]): Point[] =>
  places.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }));

/** Points written as "0,0 -80,100". */
export const parsePoints = (pairs: string): Point[] =>
  pairs.split(' ').map((pair) => {
    const [x, y] = pair.split(',').map(Number);
    return { x, y };
  });

/** Evenly spaced points on a circle, clockwise from the top. `turn` rotates them by that many steps. */
export const ring = (count: number, radius: number, turn = 0): Point[] =>
  range(count).map((i) => onCircle(i + turn, count, radius));

/** Pairs of the vertices a, b, c, …, written as "ab ac bc". */
export const parseLetterPairs = (pairs: string): Edge[] =>
  pairs.split(' ').map((pair) => [pair.charCodeAt(0) - 97, pair.charCodeAt(1) - 97]);

/** A drawing with the vertices a, b, c, … at these points, and with edges written as "ab ac bc". */
export function letteredDrawing(places: readonly Point[], pairs: string): Drawing {
  return {
    graph: createGraph(range(places.length).map(letterName), parseLetterPairs(pairs)),
    positions: roundPoints(places),
  };
}

/** Centred rows of points, with these numbers of points. Rows whose counts differ by one form a triangular grid. */
export const centredRows = (...counts: number[]): Point[] =>
  counts.flatMap((count, row) => range(count).map((i) => ({ x: 56 * (2 * i - count + 1), y: 112 * row })));
