import { type Graph, range } from '../../graph/graph';
import { boundsOf, clamp, type Rect } from '../../layout/geometry';
import { rooted } from '../../layout/rooted';
import { shortNames, textWidth } from '../../layout/text';
import { READABLE_SIZE, zoomToFit } from '../../picture/camera';
import type { Size } from '../../picture/shapes';
import type { Bags } from '../../trace/step';
import { largestOf, largestSize } from '../bags/bag-look';

export const NAME_SIZE = 13;
export const ROW = 16;
/** From a name to the first dot of its line. */
export const LEAD = 9;
/** The room for a bag's size, at the top of its column. */
export const HEAD = 38;

/** How far above its columns an arc of this width is drawn from. It reaches three quarters of that. */
export const riseOf = (width: number): number => 6 + 2.4 * Math.sqrt(width);

export interface Track {
  readonly vertex: number;
  readonly y: number;
  /** The columns of the bags that hold it, from left to right. */
  readonly columns: readonly number[];
}

/** Columns that stand side by side. A long plan wraps into several bands, as music does into staves. */
export interface Band {
  /** The bag of each column, or −1 for a gap. */
  readonly order: readonly number[];
  readonly tracks: readonly Track[];
  /** Where its names begin, and where its columns begin and end. */
  readonly left: number;
  readonly top: number;
  readonly bottom: number;
}

export interface Plan {
  readonly bands: readonly Band[];
  /** The width of a column. */
  readonly pitch: number;
  readonly bounds: Rect;
}

/** Lines that do not overlap, with their names, share a row. */
function bandOf(names: readonly string[], bags: Bags, order: number[], pitch: number, top: number): Band {
  const held = new Map<number, number[]>();
  order.forEach((id, column) => {
    for (const v of bags.get(id)?.vertices ?? []) if (!held.get(v)?.push(column)) held.set(v, [column]);
  });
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
    return { ...line, y: top + HEAD + (row + 0.5) * ROW };
  });
  const left = Math.min(-pitch, lines.at(0)?.left ?? 0);
  return { order, tracks, left, top, bottom: top + HEAD + ends.length * ROW + 4 };
}

/** Past this many largest bags, gaps after each would take too much room. */
const MOST_SET_OFF = 3;

/** A name stands left of its line, so a gap follows a largest bag: it would seem to hold a name that lay on it. */
function withGaps(names: readonly string[], bags: Bags, order: readonly number[], pitch: number): number[] {
  const largest = largestOf(bags);
  if (largest.length > MOST_SET_OFF) return [...order];
  const firsts = new Map<number, number>();
  order.forEach((id, column) =>
    bags.get(id)?.vertices.forEach((v) => firsts.has(v) || firsts.set(v, column)),
  );
  return order.flatMap((id, column) => {
    let gaps = 0;
    for (const [v, first] of largest.includes(id) ? firsts : [])
      if (first > column)
        gaps = Math.max(
          gaps,
          Math.ceil((textWidth(names[v], NAME_SIZE) + LEAD) / pitch + 0.4) - (first - column),
        );
    return [id, ...range(gaps).map(() => -1)];
  });
}

/** One band if that is readable, at the pitch that fills the pane best. Otherwise as many as give the largest names. */
export function planTracks(graph: Graph, bags: Bags, pane: Size): Plan {
  const { order } = rooted(bags);
  const names = shortNames(graph.names);
  const planOf = (count: number, pitch: number) => {
    const columns = withGaps(names, bags, order, pitch);
    const length = Math.ceil(columns.length / count);
    const arcs = 0.75 * riseOf(length * pitch) + 6;
    const bands: Band[] = [];
    for (let from = 0; from < columns.length; from += length)
      bands.push(
        bandOf(names, bags, columns.slice(from, from + length), pitch, (bands.at(-1)?.bottom ?? 0) + arcs),
      );
    const right = { x: (length - (count > 1 ? 0 : 0.5)) * pitch, y: 0 };
    const bounds = boundsOf([right, ...bands.map(({ left, bottom }) => ({ x: left, y: bottom }))], 8);
    return { bands, pitch, bounds, zoom: Math.min(zoomToFit(bounds, pane), 1.3) };
  };

  const least = Math.max(15, textWidth(String(largestSize(bags)), 11) + 3);
  const whole = [least, clamp(pane.w / (order.length + 3), least, 26), 40, 64]
    .map((pitch) => planOf(1, pitch))
    .reduce((a, b) => (b.zoom > a.zoom || (b.zoom === a.zoom && b.pitch <= 26) ? b : a));
  if (NAME_SIZE * whole.zoom >= READABLE_SIZE) return whole;
  const likely = Math.sqrt((whole.bounds.w / whole.bounds.h) * (pane.h / pane.w));
  return [Math.floor(likely), Math.ceil(likely)]
    .flatMap((count) => (count > 1 ? planOf(count, least) : []))
    .reduce((a, b) => (b.zoom > 1.05 * a.zoom ? b : a), whole);
}
