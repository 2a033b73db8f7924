import { type Point, SPACING } from '../graph/drawing';
import { type Edge, range } from '../graph/graph';
import { boundsOf, distance } from './geometry';

/** A component, drawn on its own. */
export interface Piece {
  readonly points: readonly Point[];
  readonly edges: readonly Edge[];
}

const CELL = SPACING / 2;
const MOST_NESTED = { pieces: 30, vertices: 250 };

export const turned = (points: readonly Point[], angle: number): Point[] =>
  points.map(({ x, y }) => ({
    x: x * Math.cos(angle) - y * Math.sin(angle),
    y: x * Math.sin(angle) + y * Math.cos(angle),
  }));

const moved = (points: readonly Point[], dx: number, dy: number) =>
  points.map(({ x, y }) => ({ x: x + dx, y: y + dy }));

/** Sets pieces side by side, the first first, so that together they have about this width for their height. */
export function pack(pieces: readonly Piece[], aspect: number): Point[][] {
  const vertices = pieces.reduce((sum, { points }) => sum + points.length, 0);
  const isSmall = pieces.length <= MOST_NESTED.pieces && vertices <= MOST_NESTED.vertices;
  return isSmall && pieces.length > 1 ? nest(pieces, aspect) : shelve(pieces, aspect);
}

function shelve(pieces: readonly Piece[], aspect: number): Point[][] {
  const boxes = pieces.map(({ points }) => boundsOf(points, SPACING / 2));
  const width = Math.max(
    Math.sqrt(aspect * boxes.reduce((sum, { w, h }) => sum + w * h, 0)),
    boxes[0]?.w ?? 0,
  );
  let left = 0;
  let top = 0;
  let bottom = 0;
  return boxes.map((box, i) => {
    if (left > 0 && left + box.w > width) {
      left = 0;
      top = bottom;
    }
    left += box.w;
    bottom = Math.max(bottom, top + box.h);
    return moved(pieces[i].points, left - box.w / 2 - box.x, top + box.h / 2 - box.y);
  });
}

const keyOf = (column: number, row: number) => column * 4096 + row;

/** The cells of a grid that a piece's vertices and edges come near. */
function cellsOf(points: readonly Point[], edges: readonly Edge[]): number[] {
  const cells = new Set<number>();
  const cover = (spot: Point, reach: number) => {
    for (let column = Math.ceil((spot.x - reach) / CELL); column * CELL <= spot.x + reach; column++) {
      for (let row = Math.ceil((spot.y - reach) / CELL); row * CELL <= spot.y + reach; row++) {
        if (distance(spot, { x: column * CELL, y: row * CELL }) <= reach) cells.add(keyOf(column, row));
      }
    }
  };
  for (const point of points) cover(point, 0.72 * SPACING);
  for (const [v, w] of edges) {
    const [a, b] = [points[v], points[w]];
    const steps = Math.ceil(distance(a, b) / CELL);
    for (let i = 1; i < steps; i++)
      cover({ x: a.x + ((b.x - a.x) * i) / steps, y: a.y + ((b.y - a.y) * i) / steps }, CELL);
  }
  return [...cells];
}

/** Gives each piece the turn and the free place that make the whole grow least. */
function nest(pieces: readonly Piece[], aspect: number): Point[][] {
  const taken = new Set<number>();
  let right = 0;
  let bottom = 0;
  return pieces.map((piece) => {
    let best = { cost: Infinity, points: [...piece.points], cells: [0], right, bottom };
    for (const turn of range(piece.points.length > 1 ? 12 : 1)) {
      const loose = turned(piece.points, (turn * Math.PI) / 6);
      const { x, y, w, h } = boundsOf(loose);
      const points = moved(loose, w / 2 - x, h / 2 - y);
      const cells = cellsOf(points, piece.edges);
      for (let column = 0; column * CELL <= right + 2 * SPACING; column++) {
        for (let row = 0; row * CELL <= bottom + 2 * SPACING; row++) {
          const end = { right: Math.max(right, column * CELL + w), bottom: Math.max(bottom, row * CELL + h) };
          const cost = Math.max(end.right / aspect, end.bottom) + 0.1 * (column * CELL + w + row * CELL + h);
          const shift = keyOf(column, row);
          if (cost >= best.cost || cells.some((cell) => taken.has(cell + shift))) continue;
          best = {
            cost,
            ...end,
            points: moved(points, column * CELL, row * CELL),
            cells: cells.map((cell) => cell + shift),
          };
        }
      }
    }
    for (const cell of best.cells) taken.add(cell);
    ({ right, bottom } = best);
    return best.points;
  });
}
