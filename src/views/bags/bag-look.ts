import type { Graph } from '../../graph/graph';
import { tableEntriesOver } from '../../graph/table-size';
import { formatLargeCount } from '../../graph/words';
import { boundsOf, type Rect } from '../../layout/geometry';
import { shortNames, textWidth } from '../../layout/text';
import { mix, type Palette } from '../../picture/palette';
import type { Lit } from '../../picture/pointing';
import { componentRole, lookOf } from '../../picture/roles';
import type { Box, LegendEntry, Pen } from '../../picture/shapes';
import { tableEntriesOfBag } from '../../picture/table-entries';
import { activeBagsOf, type Mark, markOf, marksOf } from '../../trace/marks';
import type { Bag, Bags } from '../../trace/step';
import { type Frame, isGrowing } from '../../trace/timeline';
import { faultyBags, legendOfMarks, markedLook, tagOfMark } from './bag-marks';

/** The bags to lay out. For a growing tree, they include the future bags, so that no bag has to move later. */
export const plannedBagsOf = (frame: Frame): Bags => frame.planned ?? frame.bags;

const TAG_SIZE = 10;
const entriesOf = (graph: Graph, vertices: readonly number[]) =>
  formatLargeCount(tableEntriesOver(graph, vertices));

const tagWidth = (text: string) => textWidth(text, TAG_SIZE) + 7;

/** The width of the tag that a bag has in every step. The tag shows the bag's mark, or the size of its table. */
export function roomForTag(graph: Graph, { mark, vertices }: Bag): number {
  const text = mark ? tagOfMark(mark, shortNames(graph.names)) : graph.network && entriesOf(graph, vertices);
  return text ? tagWidth(text) + 2 : 0;
}

/**
 * Whether some bag has a role in a nice decomposition or in a fault. Only a view that draws every bag can show that.
 */
export const hasMarkedBags = (bags: Bags): boolean =>
  [...bags.values()].some(({ mark }) => mark && mark.kind !== 'sound');

export const largestBagSize = (bags: Bags): number =>
  [...bags.values()].reduce((size, { vertices }) => Math.max(size, vertices.length), 0);

export function largestBagIds(bags: Bags): number[] {
  const size = largestBagSize(bags);
  return [...bags].flatMap(([id, bag]) => (bag.vertices.length === size ? id : []));
}

interface BagLook {
  readonly fill: string;
  readonly stroke: string;
  readonly tag?: string;
}

function workingLook(
  { colour, tag }: Pick<Mark & { kind: 'bag' }, 'colour' | 'tag'>,
  palette: Palette,
  isShaded: boolean,
): BagLook {
  if (colour === undefined) return { fill: palette.currentSoft, stroke: palette.currentLine, tag };
  if (colour === 'separator') return { fill: palette.separatorSoft, stroke: palette.separator, tag };
  const { fill, stroke } = lookOf(isShaded ? colour : componentRole(colour), palette, 0);
  return { fill: mix(fill, palette.surface, 0.8), stroke, tag };
}

/** How the bags and tree edges of one frame look, in every view of a decomposition. */
export class BagLooks {
  readonly atWork: ReadonlyMap<number, Mark & { kind: 'bag' }>;
  readonly largest: ReadonlySet<number>;
  private readonly activeLinks: ReadonlySet<number>;

  constructor(
    private readonly graph: Graph,
    private readonly frame: Frame,
    private readonly palette: Palette,
    private readonly lit: Lit,
  ) {
    this.atWork = new Map(marksOf(frame, 'bag').map((mark) => [mark.id, mark]));
    this.largest = new Set(largestBagIds(frame.bags));
    this.activeLinks = new Set([
      ...(markOf(frame, 'links')?.ids ?? []),
      ...(markOf(frame, 'loose-links')?.ids ?? []),
    ]);
  }

  /** The outline of a bag, with its tag or its table's size if it has one. A future bag is dashed. */
  bag(id: number, place: Rect, radius: number): { box: Box; tag?: Box; size?: Box } {
    const { frame, palette, lit } = this;
    const outline = {
      kind: 'box',
      layer: 1,
      x: place.x,
      y: place.y,
      w: place.w,
      h: place.h,
      radius,
    } as const;
    const bag = frame.bags.get(id);
    if (!bag)
      return {
        box: {
          ...outline,
          key: `future bag ${id}`,
          fill: palette.surface,
          stroke: palette.faint,
          line: 1.2,
          dashed: true,
        },
      };
    const working = this.atWork.get(id);
    const isLargest = this.largest.has(id);
    let look: BagLook = { fill: palette.inset, stroke: isLargest ? palette.ink : palette.edge };
    if (bag.mark) look = markedLook(bag.mark, shortNames(this.graph.names), palette);
    if (working) look = workingLook(working, palette, markOf(frame, 'bag-regions') !== undefined);
    if (lit.sides)
      look = {
        ...look,
        stroke: isLargest ? palette.ink : palette.edge,
        fill: mix(palette[componentRole(lit.sides.below.has(id) ? 0 : 1)], palette.surface, 0.6),
      };
    const { tag: text, ...colours } = look;
    const from = bag.origin === undefined ? undefined : `bag ${bag.origin}`;
    const usualLine = working ? 1.8 : 1.1;
    const line = isLargest ? 2.6 : usualLine;
    const box: Box = {
      ...outline,
      key: `bag ${id}`,
      from,
      ...colours,
      line,
      subject: { kind: 'bag', bag: id },
    };
    if (!text) return { box, size: bag.mark ? undefined : this.sizeTag(id, box) };
    const w = tagWidth(text);
    const corner = { x: box.x - box.w / 2 + w / 2 - 6, y: box.y - box.h / 2 - 5, w, h: 13, radius: 4 };
    return {
      box,
      tag: {
        kind: 'box',
        key: `tag ${id}`,
        drawsIn: [0.75, 1],
        layer: 3,
        ...corner,
        fill: palette.ink,
        ink: palette.surface,
        text,
        size: TAG_SIZE,
      },
    };
  }

  /** For a network: a tag on the bag's upper right corner, with the number of entries in its table, if it has one. */
  private sizeTag(id: number, { x, y, w, h }: Rect): Box | undefined {
    const { graph, frame, palette } = this;
    const text = tableEntriesOfBag(graph, frame.bags, id);
    if (!text) return undefined;
    const width = tagWidth(text);
    return {
      kind: 'box',
      key: `entries ${id}`,
      layer: 3,
      x: x + w / 2 - width / 2 + 6,
      y: y - h / 2,
      w: width,
      h: 12,
      radius: 4,
      fill: palette.accent,
      ink: palette.onStrong,
      text,
      size: TAG_SIZE,
    };
  }

  /** The pen for the tree edge above a bag. The more vertices the two bags share, the thicker the line. */
  link(id: number, parent: number, shared: number, maxShared: number): Pen & { readonly isBuilt: boolean } {
    const { frame, palette, lit } = this;
    const isBuilt = frame.bags.has(id) && frame.bags.has(parent);
    if (!isBuilt) return { stroke: palette.faint, line: 1, isBuilt };
    const line = 1 + (5 * shared) / Math.max(maxShared, 8);
    if (lit.links.has(id)) return { stroke: lit.sides ? palette.separator : palette.ink, line, isBuilt };
    return {
      stroke: this.activeLinks.has(id) ? palette.touched : mix(palette.edge, palette.surface, 0.25),
      line,
      dashed: shared === 0,
      isBuilt,
    };
  }

  /** The area that the camera should keep in view: the bags at work, or else the next bag or the faulty bags. */
  spotlight(places: ReadonlyMap<number, Rect>): Rect | undefined {
    const { frame } = this;
    const next = isGrowing(frame) && !frame.isFinal ? [frame.bags.size] : faultyBags(frame.bags);
    const watched = (this.atWork.size > 0 ? activeBagsOf(frame) : next).flatMap((id) => places.get(id) ?? []);
    return watched.length > 0 ? boundsOf(watched, 20) : undefined;
  }

  legend(): LegendEntry[] {
    const { frame, palette } = this;
    const sample = sampleOfBag(palette);
    const loose = markOf(frame, 'loose-links');
    const entries: (false | LegendEntry)[] = [
      this.atWork.size === 1 && {
        text: frame.phase.terms?.bag ?? (isGrowing(frame) ? 'new bag' : 'chosen bag'),
        sample: { ...sample, fill: palette.currentSoft, stroke: palette.currentLine },
      },
      frame.bags.size > 0 && { text: 'largest bag', sample: { ...sample, stroke: palette.ink, line: 2.2 } },
      this.graph.network !== undefined &&
        [...frame.bags.values()].some(({ mark }) => !mark) && {
          text: 'table entries',
          sample: {
            kind: 'box',
            w: 18,
            h: 12,
            radius: 4,
            fill: palette.accent,
            ink: palette.onStrong,
            text: '12',
            size: 9,
          },
        },
      frame.bags.size < plannedBagsOf(frame).size && {
        text: 'to come',
        sample: { ...sample, fill: undefined, stroke: palette.faint, dashed: true },
      },
      this.activeLinks.size > 0 && {
        text: loose ? 'reattaching' : 'neighbour',
        sample: { kind: 'line', stroke: palette.touched, line: 3 },
      },
    ];
    return [...legendOfMarks(frame.bags, palette), ...entries.filter((entry) => entry !== false)];
  }
}

export const sampleOfBag = (palette: Palette) =>
  ({ kind: 'box', w: 24, h: 13, radius: 6.5, fill: palette.inset, stroke: palette.edge, line: 1 }) as const;
