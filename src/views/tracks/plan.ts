import type { Graph } from '../../graph/graph';
import { clamp } from '../../layout/geometry';
import { rooted } from '../../layout/rooted';
import { shortNames, textWidth } from '../../layout/text';
import type { Size } from '../../picture/shapes';
import type { Bags } from '../../trace/step';
import { largestSize } from '../bags/bag-look';

export const NAME_SIZE = 13;
export const ROW = 16;
/** From a name to the first dot of its line. */
export const LEAD = 9;

export interface Track {
  readonly vertex: number;
  readonly row: number;
  /** The columns of the bags that hold it, from left to right. */
  readonly columns: readonly number[];
}

export interface Plan {
  /** The bag of each column. */
  readonly order: readonly number[];
  readonly tracks: readonly Track[];
  readonly rows: number;
  /** The width of a column. */
  readonly pitch: number;
  /** How many times taller than usual it is drawn, so that a long plan is no thin strip. */
  readonly stretch: number;
}

/** Lines that do not overlap, with their names, share a row. The pitch is the one that fills the pane best. */
export function planTracks(graph: Graph, bags: Bags, pane: Size): Plan {
  const { order } = rooted(bags);
  const names = shortNames(graph.names);
  const held = new Map<number, number[]>();
  order.forEach((id, column) => {
    for (const v of bags.get(id)?.vertices ?? []) if (!held.get(v)?.push(column)) held.set(v, [column]);
  });
  const least = Math.max(15, textWidth(String(largestSize(bags)), 11) + 3);

  const plans = [least, clamp(pane.w / (order.length + 3), least, 26), 40, 64].map((pitch) => {
    const lines = Array.from(held, ([vertex, columns]) => ({
      vertex,
      columns,
      left: columns[0] * pitch - LEAD - textWidth(names[vertex], NAME_SIZE),
    })).sort((a, b) => a.left - b.left);
    const ends: number[] = [];
    const tracks = lines.map(({ left, ...line }) => {
      const free = ends.findIndex((end) => end < left);
      const row = free < 0 ? ends.length : free;
      ends[row] = line.columns[line.columns.length - 1] * pitch + LEAD;
      return { ...line, row };
    });
    const w = order.length * pitch - (lines.at(0)?.left ?? 0);
    const h = ends.length * ROW + 110;
    return {
      stretch: clamp((0.85 * pane.h * w) / (pane.w * h), 1, w > 1.5 * pane.w ? 6 : 1),
      order,
      tracks,
      rows: ends.length,
      pitch,
      zoom: Math.min(pane.w / w, pane.h / h, 1.3),
    };
  });
  return plans.reduce((a, b) => (b.zoom > a.zoom || (b.zoom === a.zoom && b.pitch <= 26) ? b : a));
}
