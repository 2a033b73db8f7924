import type { Graph } from '../../graph/graph';
import { boundsOf, type Rect } from '../../layout/geometry';
import { shortNames, textWidth } from '../../layout/text';
import { type Direction, hungFromCentre, tidyTree } from '../../layout/tidy-tree';
import { LEGIBLE_ZOOM } from '../../picture/camera';
import { CHIP, chipWidth } from '../../picture/chips';
import type { Size } from '../../picture/shapes';
import type { Bag, Bags } from '../../trace/step';

/** How the trees of one run are set out. It stays the same throughout, so that bags move little. */
export interface Format {
  readonly direction: Direction;
  readonly columns: number;
  /** Whether the tree hangs from its centre, which halves its depth, rather than from its root. */
  readonly centred: boolean;
}

/** A larger bag shows only its size, until it is opened or the whole tree has room for its names. */
export const BIG_BAG = 60;
export const MOST_CHIPS = 400;
const MOST_DOTS = 14;
const DOT_PITCH = 7;
const PADDING = 3;

/** The grid in which a bag's vertices stand. An open bag has a chip for each; a folded one a dot, or just a count. */
export interface Grid extends Size {
  readonly columns: number;
  readonly cell: Size;
}

export function openGrid(graph: Graph, { vertices }: Bag, mostColumns: number): Grid {
  const names = shortNames(graph.names);
  const count = Math.max(1, Math.min(vertices.length, MOST_CHIPS));
  const widest = vertices.reduce(
    (w, v) => Math.max(w, chipWidth(names[v])),
    vertices.length > MOST_CHIPS ? 44 : CHIP.height,
  );
  const cell = { w: widest + CHIP.gap, h: CHIP.height + CHIP.gap };
  const allowed = Math.max(
    1,
    Math.round((mostColumns * 28) / cell.w),
    Math.ceil(Math.sqrt((1.2 * count * cell.h) / cell.w)),
  );
  const rows = Math.ceil(count / allowed);
  const columns = Math.ceil(count / rows);
  return { columns, cell, w: columns * cell.w + 2 * PADDING, h: rows * cell.h + 2 * PADDING - CHIP.gap };
}

function foldedGrid({ vertices: { length } }: Bag): Grid {
  const cell = { w: DOT_PITCH, h: DOT_PITCH };
  const bulk = Math.min(14, Math.max(0, 5 * Math.log2(length / BIG_BAG)));
  if (length > MOST_DOTS)
    return { columns: 0, cell, w: textWidth(`×${length}`, 12) + 10 + 1.5 * bulk, h: 20 + bulk };
  const columns = length <= 2 ? length : Math.ceil(length / 2);
  return { columns, cell, w: Math.max(2, columns) * DOT_PITCH + 8, h: length <= 2 ? 15 : 21 };
}

export interface TreePlan {
  readonly places: ReadonlyMap<number, Rect>;
  readonly grids: ReadonlyMap<number, Grid & { readonly open: boolean }>;
  readonly bounds: Rect;
  /** The zoom at which it all fits the pane. */
  readonly zoom: number;
  /** How many bags are folded away behind each one. */
  readonly hidden?: ReadonlyMap<number, number>;
}

/** `open` lists the bags that show their vertices' names; without it all do. */
export function planTree(
  graph: Graph,
  bags: Bags,
  format: Format,
  pane: Size,
  open?: ReadonlySet<number>,
): TreePlan {
  const grids = new Map<number, Grid & { open: boolean }>();
  const places = tidyTree(
    format.centred ? hungFromCentre(bags) : bags,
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
export const MOST_OPEN_BAGS = 70;

/** The format in which the trees that a run passes through come out largest. */
export function chooseFormat(graph: Graph, samples: readonly Bags[], pane: Size, centred: boolean): Format {
  const formats = (['down', 'right'] as const).flatMap((direction) =>
    [14, 8, 6, 4, 3].map((columns) => ({ direction, columns, centred })),
  );
  const scoreOf = (format: Format) =>
    samples.reduce((score, bags) => {
      const whole = bags.size <= MOST_OPEN_BAGS ? planTree(graph, bags, format, pane).zoom : 0;
      if (whole >= LEGIBLE_ZOOM) return score + 1 + Math.min(whole, 1.25);
      if (centred && whole > 0) return score + whole;
      const largest = [...bags].reduce((a, b) => (b[1].vertices.length > a[1].vertices.length ? b : a));
      return (
        score +
        Math.min(
          1,
          planTree(
            graph,
            bags,
            format,
            pane,
            new Set(largest[1].vertices.length <= BIG_BAG ? [largest[0]] : []),
          ).zoom,
        )
      );
    }, 0) * (format.direction === 'down' ? 1.04 : 1);
  const tried = samples.some((bags) => bags.size > 400)
    ? formats.filter(({ columns }) => columns === 8)
    : formats;
  const scores = tried.map(scoreOf);
  return tried[scores.indexOf(Math.max(...scores))];
}
