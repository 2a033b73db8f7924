import { bagsAround, parentsFrom, type TreeDecomposition } from '../../graph/decomposition';
import type { Point } from '../../graph/drawing';
import { range } from '../../graph/graph';
import { boundsOf, clamp, distance, overlap, type Rect } from '../../layout/geometry';
import { radialLayout } from '../../layout/outline/radial';
import { Simulation } from '../../layout/outline/simulation';
import { textWidth } from '../../layout/text';
import type { Size } from '../../picture/shapes';

// These sizes are in the board's own pixels, and builder.css agrees with them.
const CHIP = { height: 26, text: 14, padding: 12, gap: 4 };
const CARD = { padding: 8, head: 14, leastWidth: 62 };
/** Between two bags there is room for the button that removes their link. */
const GAP = 26;
const MARGIN = 8;
/** Bags and their gaps fill at most this share of the board, so that there is always room for another. */
const FULLEST = 0.55;
/** In a pane that is larger than this, a few bags are enlarged in proportion. */
const SMALL_PANE = 350;
/** Names are then 10 px high. A board that needs more room scrolls. */
export const LEAST_ZOOM = 0.72;

export const chipWidth = (text: string): number =>
  Math.max(CHIP.height, Math.ceil(textWidth(text, CHIP.text)) + CHIP.padding);

/** The size of a bag whose names wrap into rows, about twice as wide as high. */
export function cardSize(texts: readonly string[]): Size {
  const widths = texts.map((text) => chipWidth(text) + CHIP.gap);
  const row = CHIP.height + CHIP.gap;
  const total = widths.reduce((sum, width) => sum + width, 0);
  const limit = Math.max(5 * row, Math.sqrt(2.2 * total * row));
  const rows = [0];
  for (const width of widths) {
    const last = rows.length - 1;
    if (rows[last] > 0 && rows[last] + width > limit) rows.push(width);
    else rows[last] += width;
  }
  return {
    w: Math.max(CARD.leastWidth, Math.max(...rows) - CHIP.gap + 2 * CARD.padding),
    h: rows.length * row - CHIP.gap + 2 * CARD.padding + CARD.head,
  };
}

export interface BoardLayout {
  /** The board has the pane's shape, and grows as the bags need more room. */
  readonly size: Size;
  readonly cards: readonly Rect[];
}

export const shareOf = ({ x, y }: Point, { w, h }: Size): Point => ({ x: x / w, y: y / h });

export const keptOnBoard = (card: Rect, { w, h }: Size): Rect => ({
  ...card,
  x: clamp(card.x, MARGIN + card.w / 2, w - MARGIN - card.w / 2),
  y: clamp(card.y, MARGIN + card.h / 2, h - MARGIN - card.h / 2),
});

const STEPS = 240;

/** Places for bags that have none, by the forces of Outline. Links that close a cycle are left out of account. */
function automaticPlaces(given: TreeDecomposition, cards: readonly Size[], size: Size): Point[] {
  if (cards.length === 0) return [];
  const around = bagsAround(given);
  const parents: number[] = [];
  for (const root of cards.keys())
    if (!(root in parents)) for (const [bag, parent] of parentsFrom(around, root)) parents[bag] = parent;
  const forest = { parents, sizes: cards.map(({ w, h }) => ({ w: w + GAP, h: h + GAP })) };
  const start = radialLayout(forest, { w: 0.85 * size.w, h: 0.85 * size.h });
  const simulation = new Simulation(forest, size, start);
  // The cards grow during the first half of the time, and the soft forces fade during the last quarter.
  for (let step = 0; step < STEPS; step++)
    simulation.step(Math.min(1, 0.2 + (1.6 * step) / STEPS), clamp(4 - (4 * step) / STEPS, 0.02, 1));
  const points = simulation.points();
  const middle = boundsOf(points.map((point, bag) => ({ ...point, ...cards[bag] })));
  return points.map(({ x, y }) => ({ x: 0.5 + (x - middle.x) / size.w, y: 0.5 + (y - middle.y) / size.h }));
}

const ROUNDS = 80;

/** Moves overlapping cards apart, each pair the shorter way. Returns nothing if the board is too small for that. */
function pushedApart(wanted: readonly Rect[], size: Size): Rect[] | undefined {
  const cards = wanted.map((card) => keptOnBoard(card, size));
  const isClear = ({ w, h }: Size) => w + 2 * MARGIN <= size.w && h + 2 * MARGIN <= size.h;
  if (!cards.every(isClear)) return undefined;
  for (let round = 0; round < ROUNDS; round++) {
    let isCalm = true;
    for (let i = 0; i < cards.length; i++) {
      for (let k = i + 1; k < cards.length; k++) {
        const [a, b] = [cards[i], cards[k]];
        if (!overlap(a, b, GAP - 2)) continue;
        isCalm = false;
        const across = (a.w + b.w) / 2 + GAP - Math.abs(a.x - b.x);
        const down = (a.h + b.h) / 2 + GAP - Math.abs(a.y - b.y);
        // Cards that are stuck between the board's edges get out by trying the longer way now and then.
        const axis = across < down === (round % 20 !== 19) ? 'x' : 'y';
        const push = ((axis === 'x' ? across : down) / 2) * (a[axis] > b[axis] ? 1 : -1);
        cards[i] = keptOnBoard({ ...a, [axis]: a[axis] + push }, size);
        cards[k] = keptOnBoard({ ...b, [axis]: b[axis] - push }, size);
      }
    }
    if (isCalm) return cards;
  }
  return undefined;
}

/** Forces and pushes take quadratic time, and a heap of cards may never come apart. Rows always work. */
const MOST_PLACED = 250;
const MOST_TRIES = 12;

function inRows(sizes: readonly Size[], pane: Size): BoardLayout {
  const cell = boundsOf(
    sizes.map((card) => ({ x: 0, y: 0, ...card })),
    GAP / 2,
  );
  const columns = Math.ceil(Math.sqrt((sizes.length * cell.h * pane.w) / (cell.w * pane.h)));
  const scale = Math.max(
    1,
    (columns * cell.w) / pane.w,
    (Math.ceil(sizes.length / columns) * cell.h) / pane.h,
  );
  return {
    size: { w: scale * pane.w, h: scale * pane.h },
    cards: sizes.map((card, i) => ({
      ...card,
      x: ((i % columns) + 0.5) * cell.w,
      y: (Math.floor(i / columns) + 0.5) * cell.h,
    })),
  };
}

/** Each bag as near to its place as it can be without covering another. */
export function layOutBoard(
  given: TreeDecomposition,
  stored: readonly Point[] | undefined,
  texts: readonly string[],
  pane: Size,
): BoardLayout {
  const sizes = given.bags.map((bag) => cardSize(bag.map((v) => texts[v])));
  if (sizes.length > MOST_PLACED) return inRows(sizes, pane);
  const area = sizes.reduce((sum, { w, h }) => sum + (w + GAP) * (h + GAP), 0);
  const sizeAt = (scale: number) => ({ w: scale * pane.w, h: scale * pane.h });
  const mostZoom = clamp(Math.min(pane.w, pane.h) / SMALL_PANE, 1, 2);
  const least = Math.max(1 / mostZoom, Math.sqrt(area / FULLEST / (pane.w * pane.h)));
  const places = stored?.length === sizes.length ? stored : automaticPlaces(given, sizes, sizeAt(least));
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const size = sizeAt(least * 1.08 ** tries);
    const wanted = sizes.map((card, i) => ({ ...card, x: places[i].x * size.w, y: places[i].y * size.h }));
    const cards = pushedApart(wanted, size);
    if (cards) return { size, cards };
  }
  return inRows(sizes, pane);
}

/** The free place for a new card that is nearest to the wanted one, so that no other card has to move. */
export function freePlace({ size, cards }: BoardLayout, card: Size, wanted: Point): Point {
  const home = keptOnBoard({ ...card, x: wanted.x * size.w, y: wanted.y * size.h }, size);
  const grid = range(21 * 21).map((i) =>
    keptOnBoard({ ...card, x: ((i % 21) / 20) * size.w, y: (Math.floor(i / 21) / 20) * size.h }, size),
  );
  const free = [home, ...grid]
    .filter((spot) => cards.every((other) => !overlap(spot, other, GAP + 4)))
    .sort((a, b) => distance(a, home) - distance(b, home));
  return shareOf(free.at(0) ?? home, size);
}

/** The middle of the part of a link that its two cards do not cover. */
export function middleOfLink(a: Rect, b: Rect): Point {
  const covered = ({ w, h }: Rect) => Math.min(w / Math.abs(b.x - a.x), h / Math.abs(b.y - a.y), 1) / 2;
  const share = (covered(a) + 1 - covered(b)) / 2;
  return { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) };
}
