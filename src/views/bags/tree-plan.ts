import type { Graph } from '../../graph/graph';
import { boundsOf, type Rect } from '../../layout/geometry';
import { shortNames, textWidth } from '../../layout/text';
import { type Direction, rerootAtCentre, tidyTree } from '../../layout/tidy-tree';
import { LEGIBLE_ZOOM } from '../../picture/camera';
import { CHIP, chipWidth } from '../../picture/chips';
import type { Size } from '../../picture/shapes';
import type { Bag, Bags } from '../../trace/step';

/** How the trees of one run are laid out. The format is the same in all frames, so that bags move little. */
export interface TreeFormat {
  readonly direction: Direction;
  /** The usual limit on the number of short names in one row of a bag. */
  readonly columns: number;
  /** Whether the tree is rerooted at its centre, which can halve its depth. */
  readonly centred: boolean;
}

/** A larger bag shows only its size, until it is opened or the whole tree has room for its names. */
export const MAX_OPEN_BAG_SIZE = 60;
export const MAX_CHIPS = 400;
const MAX_DOTS = 14;
const DOT_PITCH = 7;
const PADDING = 3;

/**
 * The grid for a bag's vertices. An open bag has a chip for each vertex. A folded bag has a dot for each vertex, or
 * only a count, in which case `columns` is 0.
 */
export interface BagGrid extends Size {
  readonly columns: number;
  readonly cell: Size;
}

export function openGrid(graph: Graph, { vertices }: Bag, maxColumns: number): BagGrid {
  const names = shortNames(graph.names);
  const count = Math.max(1, Math.min(vertices.length, MAX_CHIPS));
  const widest = vertices.reduce(
    (w, v) => Math.max(w, chipWidth(names[v])),
    vertices.length > MAX_CHIPS ? 44 : CHIP.height,
  );
  const cell = { w: widest + CHIP.gap, h: CHIP.height + CHIP.gap };
  const allowed = Math.max(
    1,
    Math.round((maxColumns * 28) / cell.w),
    Math.ceil(Math.sqrt((1.2 * count * cell.h) / cell.w)),
  );
  const rows = Math.ceil(count / allowed);
  const columns = Math.ceil(count / rows);
  return { columns, cell, w: columns * cell.w + 2 * PADDING, h: rows * cell.h + 2 * PADDING - CHIP.gap };
}

function foldedGrid({ vertices: { length } }: Bag): BagGrid {
  const cell = { w: DOT_PITCH, h: DOT_PITCH };
  const bulk = Math.min(14, Math.max(0, 5 * Math.log2(length / MAX_OPEN_BAG_SIZE)));
  if (length > MAX_DOTS)
    return { columns: 0, cell, w: textWidth(`×${length}`, 12) + 10 + 1.5 * bulk, h: 20 + bulk };
  const columns = length <= 2 ? length : Math.ceil(length / 2);
  return { columns, cell, w: Math.max(2, columns) * DOT_PITCH + 8, h: length <= 2 ? 15 : 21 };
}

/** The layout of a tree of bags. Its maps are keyed by the ids of the bags. */
export interface TreePlan {
  readonly places: ReadonlyMap<number, Rect>;
  readonly grids: ReadonlyMap<number, BagGrid & { readonly open: boolean }>;
  readonly bounds: Rect;
  /** The zoom at which the whole tree fits the pane. */
  readonly zoom: number;
  /** For each bag that is shown, the number of bags that are hidden behind it. */
  readonly hidden?: ReadonlyMap<number, number>;
}

/** Lays out a tree. The bags in `open` show the names of their vertices. If `open` is not given, all bags do. */
export function planTree(
  graph: Graph,
  bags: Bags,
  format: TreeFormat,
  pane: Size,
  open?: ReadonlySet<number>,
): TreePlan {
  const grids = new Map<number, BagGrid & { open: boolean }>();
  const places = tidyTree(
    format.centred ? rerootAtCentre(bags) : bags,
    (id, bag) => {
      const isOpen = open?.has(id) ?? true;
      const grid = isOpen ? openGrid(graph, bag, format.columns) : foldedGrid(bag);
      grids.set(id, { ...grid, open: isOpen });
      return grid;
    },
    format.direction,
  );
  const bounds = boundsOf(places.values(), 8);
  return { places, grids, bounds, zoom: Math.min(pane.w / bounds.w, pane.h / bounds.h) };
}

/** Trees with more bags than this never fit with all of them open. */
export const MAX_OPEN_BAGS = 70;

/** The format in which the sample trees of a run can be shown at the largest zoom. */
export function chooseFormat(
  graph: Graph,
  samples: readonly Bags[],
  pane: Size,
  centred: boolean,
): TreeFormat {
  const formats = (['down', 'right'] as const).flatMap((direction) =>
    [14, 8, 6, 4, 3].map((columns) => ({ direction, columns, centred })),
  );
  const scoreOf = (format: TreeFormat) =>
    samples.reduce((score, bags) => {
      const allOpenZoom = bags.size <= MAX_OPEN_BAGS ? planTree(graph, bags, format, pane).zoom : 0;
      if (allOpenZoom >= LEGIBLE_ZOOM) return score + 1 + Math.min(allOpenZoom, 1.25);
      if (centred && allOpenZoom > 0) return score + allOpenZoom;
      // The tree must fold, so judge it with only its largest bag open.
      const [id, largest] = [...bags].reduce((a, b) => (b[1].vertices.length > a[1].vertices.length ? b : a));
      const open = new Set(largest.vertices.length <= MAX_OPEN_BAG_SIZE ? [id] : []);
      return score + Math.min(1, planTree(graph, bags, format, pane, open).zoom);
    }, 0) * (format.direction === 'down' ? 1.04 : 1);
  const tried = samples.some((bags) => bags.size > 400)
    ? formats.filter(({ columns }) => columns === 8)
    : formats;
  const scores = tried.map(scoreOf);
  return tried[scores.indexOf(Math.max(...scores))];
}
