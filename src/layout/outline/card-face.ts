import type { Point } from '../../graph/drawing';
import { formatVertexCount } from '../../graph/words';
import type { Rect } from '../geometry';
import { textWidth } from '../text';
import type { Card, CardTree } from './card-tree';

/** All measures are for a card at scale 1, where its names have the smallest readable size. */
export const NAME_SIZE = 10;
export const ROW_HEIGHT = 12;
export const DOT_SIZE = 2.8;
const DOT_PITCH = 4;
const NAME_GAP = 5;
const PADDING = 2;
/** Half of the gap between names already lies at each end of a row. */
const SIDE_PADDING = 1.5;

/** A card shows at most this many names, followed by the number of the remaining vertices. */
const MAX_NAMES = 200;
/** Nobody could count more dots than this. With more inherited vertices, a solid band fills the area of the dots. */
const MAX_DOTS = 60;

export interface PlacedName extends Point {
  /** The vertex, or −1 for the text that says how many names are left out. */
  readonly vertex: number;
  readonly text: string;
  readonly w: number;
}

/** What is written on a card. Positions are relative to the centre of the card. */
export interface CardFace {
  readonly w: number;
  readonly h: number;
  readonly names: readonly PlacedName[];
  /** One dot for each inherited vertex, unless the card has a `band` in their place. */
  readonly dots: readonly Point[];
  readonly band?: Rect;
  /** The size of the bag in words, above the names. */
  readonly heading?: Rect & { readonly text: string };
}

/** Arranges names in centred rows, as a block that is somewhat wider than it is high. Its top is at y = 0. */
export function layOutNames(
  names: readonly string[],
  vertices: readonly number[],
  minWidth: number,
  gap = NAME_GAP,
): { w: number; h: number; names: PlacedName[] } {
  const items = vertices.slice(0, MAX_NAMES).map((vertex) => ({ vertex, text: names[vertex] }));
  if (vertices.length > MAX_NAMES)
    items.push({ vertex: -1, text: `and ${vertices.length - MAX_NAMES} more` });
  const measured = items.map((item) => ({ ...item, w: textWidth(item.text, NAME_SIZE) + gap }));
  const widthOf = (row: typeof measured) => row.reduce((sum, { w }) => sum + w, 0);
  const limit = Math.max(minWidth, 1.65 * Math.sqrt(widthOf(measured) * ROW_HEIGHT));
  const rows: (typeof measured)[] = [];
  for (const item of measured) {
    const last = rows.at(-1);
    if (last && widthOf(last) + item.w <= limit) last.push(item);
    else rows.push([item]);
  }
  const placed = rows.flatMap((row, i) => {
    let right = -widthOf(row) / 2;
    return row.map((item) => {
      right += item.w;
      return { ...item, x: right - item.w / 2, y: (i + 0.5) * ROW_HEIGHT };
    });
  });
  return { w: Math.max(0, ...rows.map(widthOf)), h: rows.length * ROW_HEIGHT, names: placed };
}

/** Lays out the names of the vertices that a card adds, and below them a dot for each vertex that it inherits. */
function faceOf(
  names: readonly string[],
  { vertices, added, inherited }: Card,
  hasHeading: boolean,
): CardFace {
  const text = formatVertexCount(vertices.length);
  const heading = hasHeading ? { w: textWidth(text, NAME_SIZE), h: ROW_HEIGHT + 1 } : { w: 0, h: 0 };
  const count = Math.min(inherited.length, MAX_DOTS);
  const minWidth = Math.max(ROW_HEIGHT, heading.w, Math.ceil(Math.sqrt(2 * count)) * DOT_PITCH);
  const block = layOutNames(names, added, minWidth);
  const innerWidth = Math.max(block.w, minWidth);
  const rows = Math.ceil(count / Math.floor(innerWidth / DOT_PITCH + 1e-6));
  const isBand = inherited.length > MAX_DOTS;
  const dotsHeight = rows * DOT_PITCH;
  const h = heading.h + block.h + dotsHeight + 2 * PADDING;
  const top = PADDING + heading.h - h / 2;
  const columns = Math.ceil(count / rows);
  const dots = (isBand ? [] : inherited).map((_, i) => {
    const row = Math.floor(i / columns);
    const inRow = Math.min(columns, count - row * columns);
    return { x: ((i % columns) - (inRow - 1) / 2) * DOT_PITCH, y: top + block.h + (row + 0.4) * DOT_PITCH };
  });
  return {
    w: innerWidth + 2 * SIDE_PADDING,
    h,
    names: block.names.map((name) => ({ ...name, y: name.y + top })),
    dots,
    heading: hasHeading ? { ...heading, x: 0, y: top - heading.h / 2, text } : undefined,
    band: isBand
      ? { x: 0, y: top + block.h + dotsHeight / 2, w: innerWidth - 2, h: dotsHeight - 2 }
      : undefined,
  };
}

/**
 * If more bags than this tie for the largest size, none gets a heading. Giving a heading to only one of them would make
 * it look like the only largest bag.
 */
const MAX_HEADINGS = 5;

/**
 * The faces of all cards. A largest bag may add only one vertex, and would then look small. So it gets a heading that
 * states its size, which also makes its card larger.
 */
export function facesOf(names: readonly string[], { cards }: CardTree): CardFace[] {
  const maxSize = cards.reduce((size, { vertices }) => Math.max(size, vertices.length), 0);
  const largest = cards.filter(({ vertices }) => vertices.length === maxSize);
  const withHeading = largest.length > MAX_HEADINGS ? [] : largest;
  return cards.map((card) => faceOf(names, card, withHeading.includes(card)));
}
