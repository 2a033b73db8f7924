import { type Point, SPACING } from '../graph/drawing';
import { type Edge, range } from '../graph/graph';
import { boundsOf, distance } from './geometry';

/** The drawing of one connected component. */
export interface ComponentDrawing {
  readonly points: readonly Point[];
  readonly edges: readonly Edge[];
}

const CELL = SPACING / 2;
/** Nesting packs more tightly than rows do, but is too slow above these sizes. */
const MAX_NESTED = { components: 30, vertices: 250 };

export const rotate = (points: readonly Point[], angle: number): Point[] =>
  points.map(({ x, y }) => ({
    x: x * Math.cos(angle) - y * Math.sin(angle),
    y: x * Math.sin(angle) + y * Math.cos(angle),
  }));

const translate = (points: readonly Point[], dx: number, dy: number) =>
  points.map(({ x, y }) => ({ x: x + dx, y: y + dy }));

/** Packs the components side by side, in the given order, so that the whole has about this aspect ratio. */
export function pack(components: readonly ComponentDrawing[], aspect: number): Point[][] {
  const vertices = components.reduce((sum, { points }) => sum + points.length, 0);
  const isSmall = components.length <= MAX_NESTED.components && vertices <= MAX_NESTED.vertices;
  return isSmall && components.length > 1
    ? packByNesting(components, aspect)
    : packInRows(components, aspect);
}

/** Shelf packing: puts the bounding boxes in rows, from left to right. */
function packInRows(components: readonly ComponentDrawing[], aspect: number): Point[][] {
  const boxes = components.map(({ points }) => boundsOf(points, SPACING / 2));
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
    return translate(components[i].points, left - box.w / 2 - box.x, top + box.h / 2 - box.y);
  });
}

const keyOf = (column: number, row: number) => column * 4096 + row;

/** The keys of the grid cells that are near a component's vertices and edges. */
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
    const a = points[v];
    const b = points[w];
    const steps = Math.ceil(distance(a, b) / CELL);
    for (let i = 1; i < steps; i++)
      cover({ x: a.x + ((b.x - a.x) * i) / steps, y: a.y + ((b.y - a.y) * i) / steps }, CELL);
  }
  return [...cells];
}

/** Greedy nesting: gives each component the rotation and the free position that enlarge the drawing least. */
function packByNesting(components: readonly ComponentDrawing[], aspect: number): Point[][] {
  const taken = new Set<number>();
  let right = 0;
  let bottom = 0;
  return components.map((component) => {
    let best = { cost: Infinity, points: [...component.points], cells: [0], right, bottom };
    for (const turn of range(component.points.length > 1 ? 12 : 1)) {
      const rotated = rotate(component.points, (turn * Math.PI) / 6);
      const { x, y, w, h } = boundsOf(rotated);
      const points = translate(rotated, w / 2 - x, h / 2 - y);
      const cells = cellsOf(points, component.edges);
      for (let column = 0; column * CELL <= right + 2 * SPACING; column++) {
        for (let row = 0; row * CELL <= bottom + 2 * SPACING; row++) {
          const end = { right: Math.max(right, column * CELL + w), bottom: Math.max(bottom, row * CELL + h) };
          const cost = Math.max(end.right / aspect, end.bottom) + 0.1 * (column * CELL + w + row * CELL + h);
          const shift = keyOf(column, row);
          if (cost >= best.cost || cells.some((cell) => taken.has(cell + shift))) continue;
          best = {
            cost,
            ...end,
            points: translate(points, column * CELL, row * CELL),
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
