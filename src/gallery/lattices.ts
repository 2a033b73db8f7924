// Tori and walls, with their drawings.
import { type Point, SPACING } from '../graph/drawing';
import type { Edges } from '../graph/families';
import { range } from '../graph/graph';

/** A grid in which each row and each column is a cycle. */
export function* torusEdges(rows: number, columns: number): Edges {
  for (let v = 0; v < rows * columns; v++) {
    yield [v, v - (v % columns) + ((v + 1) % columns)];
    yield [v, (v + columns) % (rows * columns)];
  }
}

/** A grid whose rows and columns are curved, so that the edge that closes each cycle does not cover the other edges. */
export function torusPositions(rows: number, columns: number): Point[] {
  const bow = (i: number, count: number) => 0.55 * ((2 * i) / (count - 1) - 1) ** 2;
  return range(rows * columns).map((v) => {
    const row = Math.floor(v / columns);
    const column = v % columns;
    return { x: 1.6 * SPACING * (column + bow(row, rows)), y: 1.6 * SPACING * (row + bow(column, columns)) };
  });
}

/**
 * The number of vertices of an elementary wall. The wall is a grid of `rows` + 1 lines with 2 × `bricks` + 2 points
 * each. Every second vertical edge is removed, and so are the two corners that then have only one edge.
 */
export const wallSize = (rows: number, bricks: number): number => (rows + 1) * (2 * bricks + 2) - 2;

function wallPlaces(rows: number, bricks: number): Point[] {
  const length = 2 * bricks + 2;
  const isCorner = ({ x, y }: Point) =>
    (y === 0 && x === length - 1) || (y === rows && x === (rows % 2 === 0 ? 0 : length - 1));
  return range((rows + 1) * length)
    .map((i) => ({ x: i % length, y: Math.floor(i / length) }))
    .filter((place) => !isCorner(place));
}

export function* wallEdges(rows: number, bricks: number): Edges {
  const places = wallPlaces(rows, bricks);
  const vertexAt = new Map(places.map(({ x, y }, v) => [`${x} ${y}`, v]));
  for (const [v, { x, y }] of places.entries()) {
    const right = vertexAt.get(`${x + 1} ${y}`);
    const below = vertexAt.get(`${x} ${y + 1}`);
    if (right !== undefined) yield [v, right];
    if (below !== undefined && (x + y) % 2 === 0) yield [v, below];
  }
}

export const wallPositions = (rows: number, bricks: number): Point[] =>
  wallPlaces(rows, bricks).map(({ x, y }) => ({ x: SPACING * x, y: 1.25 * SPACING * y }));
