import type { Graph } from '../../graph/graph';
import { boundsOf, clamp, type Rect } from '../../layout/geometry';
import { rootedForestOf } from '../../layout/rooted';
import { shortNames, textWidth } from '../../layout/text';
import { READABLE_SIZE, zoomToFit } from '../../picture/camera';
import type { Size } from '../../picture/shapes';
import type { Bags } from '../../trace/step';

/** The font size of the names of vertices and of the sizes of bags. */
export const TEXT_SIZE = 12;
export const NAME_HEIGHT = 14;
/** The room for a bag's size, at the top of its column. Columns begin at y = 0. */
export const HEADER_HEIGHT = 40;
const MIN_ROW_HEIGHT = 15;
const MAX_ROW_HEIGHT = 26;
const GAP = 3;
const MARGIN = 8;

/** The height of the control points of an arc of this width. The arc itself reaches three quarters of that height. */
export const riseOf = (width: number): number => Math.min(64, 6 + 2 * Math.sqrt(width));

export const widthOfName = (name: string): number => textWidth(name, TEXT_SIZE) + 2;

export interface Track {
  readonly vertex: number;
  readonly y: number;
  /** The bags that contain the vertex, from left to right. The vertex's name is in the column of the first bag. */
  readonly bags: readonly number[];
}

export interface TracksPlan {
  /** The rectangle of each bag, by its id, from left to right. */
  readonly columns: ReadonlyMap<number, Rect>;
  readonly tracks: readonly Track[];
  readonly bounds: Rect;
  /** The room for names to the left of the columns, if the plan must scroll to be readable. */
  readonly gutter?: number;
}

/** Gives each vertex the first row that is free in all columns from its first to its last. */
function rowsOf(bags: Bags, order: readonly number[]) {
  const columnsOf = new Map<number, number[]>();
  order.forEach((id, column) => {
    for (const v of bags.get(id)?.vertices ?? [])
      if (!columnsOf.get(v)?.push(column)) columnsOf.set(v, [column]);
  });
  const ends: number[] = [];
  const lines = Array.from(columnsOf, ([vertex, columns]) => {
    const free = ends.findIndex((end) => end < columns[0]);
    const row = free < 0 ? ends.length : free;
    ends[row] = columns[columns.length - 1];
    return { vertex, row, columns };
  });
  return { lines, rowCount: ends.length };
}

/** Lays out the tracks. Each column is as wide as the names in it, so that no name overlaps another column. */
export function planTracks(graph: Graph, bags: Bags, pane: Size): TracksPlan {
  const { order } = rootedForestOf(bags);
  const names = shortNames(graph.names);
  const { lines, rowCount } = rowsOf(bags, order);
  const widths = order.map((id) => Math.max(16, widthOfName(String(bags.get(id)?.vertices.length))));
  for (const { vertex, columns } of lines)
    widths[columns[0]] = Math.max(widths[columns[0]], widthOfName(names[vertex]) + 3);

  // Columns and rows spread out into any room that the pane has to spare.
  const length = widths.reduce((sum, w) => sum + w + GAP, 2 * MARGIN);
  const spare = clamp((pane.w / 1.3 - length) / order.length, 0, 10);
  const arcs = 0.75 * riseOf(length + spare * order.length) + 2;
  const row = clamp((pane.h - arcs - HEADER_HEIGHT - 3 * MARGIN) / rowCount, MIN_ROW_HEIGHT, MAX_ROW_HEIGHT);
  const h = HEADER_HEIGHT + rowCount * row + 4;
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
    y: HEADER_HEIGHT + (line.row + 0.5) * row,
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
