import type { Graph } from '../../graph/graph';
import { boundsOf, clamp, type Rect } from '../../layout/geometry';
import { rooted } from '../../layout/rooted';
import { shortNames, textWidth } from '../../layout/text';
import { READABLE_SIZE, zoomToFit } from '../../picture/camera';
import type { Size } from '../../picture/shapes';
import type { Bags } from '../../trace/step';

/** Of names, and of the sizes of bags. */
export const TEXT_SIZE = 12;
export const NAME_HEIGHT = 14;
/** The room for a bag's size, at the top of its column. Columns begin at y = 0. */
export const HEAD = 40;
const LEAST_ROW = 15;
const MOST_ROW = 26;
const GAP = 3;
const MARGIN = 8;

/** How far above its columns an arc of this width is drawn from. It reaches three quarters of that. */
export const riseOf = (width: number): number => Math.min(64, 6 + 2 * Math.sqrt(width));

export const widthOfName = (name: string): number => textWidth(name, TEXT_SIZE) + 2;

export interface Track {
  readonly vertex: number;
  readonly y: number;
  /** The bags that hold it, from left to right. Its name stands in the column of the first. */
  readonly bags: readonly number[];
}

export interface TracksPlan {
  /** By bag, from left to right. */
  readonly columns: ReadonlyMap<number, Rect>;
  readonly tracks: readonly Track[];
  readonly bounds: Rect;
  /** The room for names to the left of the columns, if the plan must scroll to be readable. */
  readonly gutter?: number;
}

/** Gives each vertex the first row that is free in all columns from its first to its last. */
function rowsOf(bags: Bags, order: readonly number[]) {
  const held = new Map<number, number[]>();
  order.forEach((id, column) => {
    for (const v of bags.get(id)?.vertices ?? []) if (!held.get(v)?.push(column)) held.set(v, [column]);
  });
  const ends: number[] = [];
  const lines = Array.from(held, ([vertex, columns]) => {
    const free = ends.findIndex((end) => end < columns[0]);
    const row = free < 0 ? ends.length : free;
    ends[row] = columns[columns.length - 1];
    return { vertex, row, columns };
  });
  return { lines, rowCount: ends.length };
}

/** Each column is as wide as the names that begin in it, so that no name lies on another column. */
export function planTracks(graph: Graph, bags: Bags, pane: Size): TracksPlan {
  const { order } = rooted(bags);
  const names = shortNames(graph.names);
  const { lines, rowCount } = rowsOf(bags, order);
  const widths = order.map((id) => Math.max(16, widthOfName(String(bags.get(id)?.vertices.length))));
  for (const { vertex, columns } of lines)
    widths[columns[0]] = Math.max(widths[columns[0]], widthOfName(names[vertex]) + 3);

  // Columns and rows spread out into any room that the pane has to spare.
  const length = widths.reduce((sum, w) => sum + w + GAP, 2 * MARGIN);
  const spare = clamp((pane.w / 1.3 - length) / order.length, 0, 10);
  const arcs = 0.75 * riseOf(length + spare * order.length) + 2;
  const row = clamp((pane.h - arcs - HEAD - 3 * MARGIN) / rowCount, LEAST_ROW, MOST_ROW);
  const h = HEAD + rowCount * row + 4;
  let right = 0;
  const columns = new Map(
    order.map((id, i): [number, Rect] => {
      const w = widths[i] + spare;
      right += w + GAP;
      return [id, { x: right - w / 2, y: h / 2, w, h }];
    }),
  );
  const tracks = lines.map((line) => ({
    vertex: line.vertex,
    y: HEAD + (line.row + 0.5) * row,
    bags: line.columns.map((column) => order[column]),
  }));

  const corners = [
    { x: GAP, y: -arcs },
    { x: right, y: h },
  ];
  const bounds = boundsOf(corners, MARGIN);
  if (TEXT_SIZE * zoomToFit(bounds, pane) >= READABLE_SIZE) return { columns, tracks, bounds };
  const gutter = Math.max(widthOfName('size'), ...names.map(widthOfName)) + MARGIN + 4;
  return { columns, tracks, gutter, bounds: { ...bounds, x: bounds.x - gutter / 2, w: bounds.w + gutter } };
}
