import type { Graph } from '../../graph/graph';
import { tableEntriesOver } from '../../graph/table-size';
import { formatLargeCount } from '../../graph/words';
import { boundsOf, type Rect } from '../../layout/geometry';
import { shortNames, textWidth } from '../../layout/text';
import { tidyTree } from '../../layout/tidy-tree';
import { zoomToFit } from '../../picture/camera';
import { CHIP } from '../../picture/chips';
import type { Size } from '../../picture/shapes';
import { activeBagsOf, markOf, marksOf } from '../../trace/marks';
import type { Bag, Bags } from '../../trace/step';
import type { Frame, Timeline } from '../../trace/timeline';
import { NONE_OPENED, type OpenedBags } from '../view';
import { tagOfMark } from './bag-marks';
import {
  type BagGrid,
  MAX_OPEN_BAG_SIZE,
  MAX_OPEN_BAGS,
  openGrid,
  type TreeFormat,
  type TreePlan,
} from './tree-plan';
import { MAX_SHOWN_BAGS, windowOn } from './tree-window';

/** At this zoom, names are 15 px. If the whole tree needs a much lower zoom, the camera follows the bags at work. */
export const MIN_PROGRESS_ZOOM = 1;
/** All bags show their vertices if the whole tree then fits at this zoom. */
const ALL_OPEN_ZOOM = 0.85;
/** A caption is a line of text above an open bag. */
export const CAPTION = { size: 13, height: 16 };
const GAPS = { down: { sibling: 10, level: 8 }, right: { sibling: 4, level: 11 } };
/** Limits on the number of bags to show. They are tried in order, until the bags in focus fit in the pane together. */
const WINDOW_SIZES = [36, 18, 9, 5];

/** The text of a folded bag: its operation in a nice decomposition, or the size of its table in a junction tree. */
export function summaryOf(graph: Graph, { mark, vertices }: Bag): string {
  const names = shortNames(graph.names);
  if (!mark || mark.kind === 'root') return formatLargeCount(tableEntriesOver(graph, vertices));
  if (mark.kind === 'join') return 'join';
  return tagOfMark(mark, names) ?? names[vertices[0]];
}

/** The caption above an open bag. */
export function captionOf(graph: Graph, frame: Frame, id: number, bag: Bag): string {
  const { mark } = bag;
  if (mark && mark.kind !== 'root') return mark.kind === 'leaf' ? 'leaf' : summaryOf(graph, bag);
  const part = marksOf(frame, 'bag').find((other) => other.id === id)?.tag;
  return [mark?.kind, part ?? `${summaryOf(graph, bag)} entries`].filter(Boolean).join(' · ');
}

/**
 * The bags at work, and the children whose tables they read. If no bag is at work, this is the bag that is marked as
 * the root, or else the bag that is computed first.
 */
export function focusOf(frame: Frame): number[] {
  const atWork = activeBagsOf(frame);
  if (atWork.length > 0) return [...new Set([...atWork, ...(markOf(frame, 'links')?.ids ?? [])])];
  const turns = markOf(frame, 'progress')?.turns;
  const bags = [...frame.bags];
  const start = bags.find(([, { mark }]) => mark?.kind === 'root') ?? bags.find(([id]) => turns?.[id] === 0);
  return start ? [start[0]] : [];
}

export const spotlightOn = (ids: readonly number[], { places }: TreePlan): Rect =>
  boundsOf(
    ids.flatMap((id) => places.get(id) ?? []),
    CAPTION.height + 4,
  );

/** Lays out a tree during a computation on it. The tree is drawn from its root, and the bags in focus are open. */
export class ProgressPlanner {
  readonly format: TreeFormat;
  /** The layout with all bags open, if that fits. It is then used for every frame, so that no bag moves. */
  private readonly allOpenPlan?: TreePlan;
  /** A nice decomposition that is drawn sideways has its leaves on the left, where the tables of the children are. */
  private readonly isMirrored: boolean;

  constructor(
    private readonly graph: Graph,
    timeline: Timeline,
    private readonly pane: Size,
  ) {
    const { result } = timeline;
    const { bags } = result;
    this.isMirrored = [...bags.values()].some(({ mark }) => mark?.kind === 'leaf');
    const formats = (['down', 'right'] as const).flatMap((direction) =>
      [8, 4, 2].map((columns) => ({ direction, columns, centred: false })),
    );
    const best = (planOf: (format: TreeFormat) => TreePlan) =>
      formats
        .map((format) => ({ format, plan: planOf(format) }))
        .reduce((a, b) => (b.plan.zoom > 1.05 * a.plan.zoom ? b : a));
    const open =
      bags.size <= MAX_OPEN_BAGS ? best((format) => this.layOut(bags, format, () => true)) : undefined;
    if (open && open.plan.zoom >= ALL_OPEN_ZOOM) {
      this.format = open.format;
      this.allOpenPlan = open.plan;
      return;
    }
    // The format must suit the hardest step, which is at the largest bag.
    const [largest] = [...bags].reduce((a, b) => (b[1].vertices.length > a[1].vertices.length ? b : a));
    const sample = windowOn(bags, [largest], NONE_OPENED).bags;
    const isOpen = (id: number) => id === largest || bags.get(id)?.parent === largest;
    this.format = best((format) => this.layOut(sample, format, isOpen)).format;
  }

  plan(frame: Frame, opened: OpenedBags): TreePlan {
    if (this.allOpenPlan) return this.allOpenPlan;
    const { bags } = frame;
    const focus = focusOf(frame);
    const picked = opened === 'all' ? NONE_OPENED : opened;
    const isOpen = (id: number, { vertices }: Bag) =>
      opened === 'all' || picked.has(id) || (focus.includes(id) && vertices.length <= MAX_OPEN_BAG_SIZE);
    const fits = (plan: TreePlan) => zoomToFit(spotlightOn(focus, plan), this.pane) >= ALL_OPEN_ZOOM;
    const planWindow = (maxBags: number): TreePlan => {
      const window = windowOn(bags, focus, picked, maxBags);
      const hidden = window.hidden.size > 0 ? window.hidden : undefined;
      return { ...this.layOut(window.bags, this.format, isOpen), hidden };
    };
    let plan =
      bags.size <= MAX_SHOWN_BAGS ? this.layOut(bags, this.format, isOpen) : planWindow(WINDOW_SIZES[0]);
    if (opened === 'all') return plan;
    for (const maxBags of WINDOW_SIZES) if (!fits(plan)) plan = planWindow(maxBags);
    return plan;
  }

  private layOut(
    bags: Bags,
    { direction, columns }: TreeFormat,
    isOpen: (id: number, bag: Bag) => boolean,
  ): TreePlan {
    const grids = new Map<number, BagGrid & { open: boolean }>();
    const rooms = tidyTree(
      bags,
      (id, bag) => {
        const open = isOpen(id, bag);
        const grid = open ? openGrid(this.graph, bag, columns) : this.foldedGrid(bag);
        grids.set(id, { ...grid, open });
        if (!open) return grid;
        return { w: Math.max(grid.w, this.captionWidth(bag)), h: grid.h + CAPTION.height };
      },
      direction,
      GAPS[direction],
    );
    const sign = this.isMirrored && direction === 'right' ? -1 : 1;
    const places = new Map<number, Rect>();
    const taken: Rect[] = [];
    for (const [id, room] of rooms) {
      const caption = grids.get(id)?.open ? CAPTION.height : 0;
      places.set(id, { x: sign * room.x, y: room.y + caption / 2, w: room.w, h: room.h - caption });
      taken.push({ ...room, x: sign * room.x });
    }
    const bounds = boundsOf(taken, 8);
    return { places, grids, bounds, zoom: zoomToFit(bounds, this.pane) };
  }

  private foldedGrid(bag: Bag): BagGrid {
    const size = {
      w: Math.max(CHIP.height, textWidth(summaryOf(this.graph, bag), CHIP.size) + 8),
      h: CHIP.height,
    };
    return { ...size, columns: 0, cell: size };
  }

  /** The room for the longest caption that the bag has in any step. */
  private captionWidth(bag: Bag): number {
    const summary = summaryOf(this.graph, bag);
    const longest = this.isMirrored ? summary : `${bag.mark ? 'root · ' : ''}${summary} entries`;
    return textWidth(longest, CAPTION.size) + 4;
  }
}
