import type { Point } from '../../graph/drawing';
import { countedVertices } from '../../graph/words';
import type { Rect } from '../geometry';
import { textWidth } from '../text';
import type { Card, CardTree } from './card-tree';

/** All measures are for a card at scale 1, where its names have the least size that is readable. */
export const NAME_SIZE = 10;
export const ROW_HEIGHT = 12;
export const DOT_SIZE = 2.8;
const DOT_PITCH = 4;
const NAME_GAP = 5;
const PADDING = 2;
/** Half of the gap between names already lies at each end of a row. */
const SIDE_PADDING = 1.5;

/** A card names at most so many vertices, and counts the rest. */
const MOST_NAMES = 200;
/** Past this many inherited vertices, dots could not be counted, and a band takes the room of that many. */
const MOST_DOTS = 60;

export interface PlacedName extends Point {
  /** −1 for the count of the names that are left out. */
  readonly vertex: number;
  readonly text: string;
  readonly w: number;
}

/** What is written on a card. Places are measured from its centre. */
export interface CardFace {
  readonly w: number;
  readonly h: number;
  readonly names: readonly PlacedName[];
  /** One for each inherited vertex. */
  readonly dots: readonly Point[];
  readonly band?: Rect;
  /** The size of the bag in words, above the names. */
  readonly heading?: Rect & { readonly text: string };
}

/** Sets names in centred rows, as a block that is somewhat wider than high. Its top is at y = 0. */
export function setNames(
  names: readonly string[],
  vertices: readonly number[],
  leastWidth: number,
  gap = NAME_GAP,
): { w: number; h: number; names: PlacedName[] } {
  const items = vertices.slice(0, MOST_NAMES).map((vertex) => ({ vertex, text: names[vertex] }));
  if (vertices.length > MOST_NAMES)
    items.push({ vertex: -1, text: `and ${vertices.length - MOST_NAMES} more` });
  const measured = items.map((item) => ({ ...item, w: textWidth(item.text, NAME_SIZE) + gap }));
  const widthOf = (row: typeof measured) => row.reduce((sum, { w }) => sum + w, 0);
  const limit = Math.max(leastWidth, 1.65 * Math.sqrt(widthOf(measured) * ROW_HEIGHT));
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

/** The names that a card adds, and below them a dot for each vertex that it inherits. */
function faceOf(
  names: readonly string[],
  { vertices, added, inherited }: Card,
  hasHeading: boolean,
): CardFace {
  const text = countedVertices(vertices.length);
  const heading = hasHeading ? { w: textWidth(text, NAME_SIZE), h: ROW_HEIGHT + 1 } : { w: 0, h: 0 };
  const count = Math.min(inherited.length, MOST_DOTS);
  const leastWidth = Math.max(ROW_HEIGHT, heading.w, Math.ceil(Math.sqrt(2 * count)) * DOT_PITCH);
  const block = setNames(names, added, leastWidth);
  const innerWidth = Math.max(block.w, leastWidth);
  const rows = Math.ceil(count / Math.floor(innerWidth / DOT_PITCH + 1e-6));
  const isBand = inherited.length > MOST_DOTS;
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

/** If more bags than this are the largest, none states its size: one heading would make it seem the only one. */
const MOST_HEADINGS = 5;

/** A largest bag may add a single vertex. Its heading says how large it is, and makes its card large too. */
export function facesOf(names: readonly string[], { cards }: CardTree): CardFace[] {
  const most = cards.reduce((size, { vertices }) => Math.max(size, vertices.length), 0);
  const largest = cards.filter(({ vertices }) => vertices.length === most);
  const headed = largest.length > MOST_HEADINGS ? [] : largest;
  return cards.map((card) => faceOf(names, card, headed.includes(card)));
}
