import type { Point } from '../graph/drawing';

/** A rectangle, given by its centre and its size. */
export interface Rect extends Point {
  readonly w: number;
  readonly h: number;
}

/** The aspect ratio (width / height) of a typical pane. */
export const PANE_ASPECT = 1.2;

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value));

/** The bounding box of some points or rectangles, with a margin on every side. */
export function boundsOf(items: Iterable<Point & Partial<Rect>>, margin = 0): Rect {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const { x, y, w = 0, h = 0 } of items) {
    left = Math.min(left, x - w / 2);
    right = Math.max(right, x + w / 2);
    top = Math.min(top, y - h / 2);
    bottom = Math.max(bottom, y + h / 2);
  }
  if (left > right) return { x: 0, y: 0, w: 2 * margin, h: 2 * margin };
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    w: right - left + 2 * margin,
    h: bottom - top + 2 * margin,
  };
}

/** Whether two rectangles overlap, or are less than `gap` apart. */
export const overlap = (a: Rect, b: Rect, gap = 0): boolean =>
  Math.abs(a.x - b.x) < (a.w + b.w) / 2 + gap && Math.abs(a.y - b.y) < (a.h + b.h) / 2 + gap;

export function distanceToSegment(p: Point, a: Point, b: Point): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const t = clamp(((p.x - a.x) * dx + (p.y - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.hypot(p.x - a.x - t * dx, p.y - a.y - t * dy);
}

/** Whether the segments ab and cd cross. Segments that only touch, as at a shared end, do not cross. */
export function segmentsCross(a: Point, b: Point, c: Point, d: Point): boolean {
  const side = (p: Point, q: Point, r: Point) => (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

/** One of `count` evenly spaced points on a circle around the origin, counted clockwise from the top. */
export const onCircle = (index: number, count: number, radius: number): Point => ({
  x: radius * Math.sin((2 * Math.PI * index) / count),
  y: -radius * Math.cos((2 * Math.PI * index) / count),
});
