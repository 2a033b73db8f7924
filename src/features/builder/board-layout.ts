import { parentsFrom, treeAdjacencyOf, type TreeDecomposition } from '../../graph/decomposition';
import type { Point } from '../../graph/drawing';
import { range } from '../../graph/graph';
import { boundsOf, clamp, distance, overlap, type Rect } from '../../layout/geometry';
import { radialLayout } from '../../layout/outline/radial';
import { Simulation } from '../../layout/outline/simulation';
import { textWidth } from '../../layout/text';
import type { Size } from '../../picture/shapes';

// A card is the box of a bag, and a chip is a vertex in a card. These sizes are in the board's pixels before zooming,
// and must agree with bags.css.
const CHIP = { height: 26, text: 14, padding: 12, gap: 4 };
const CARD = { padding: 8, head: 14, minWidth: 62 };
/** The space between two cards, which must hold the button that removes their link. */
const GAP = 26;
const MARGIN = 8;
/** Bags and their gaps fill at most this share of the board, so that there is always room for another. */
const MAX_FILLED_FRACTION = 0.55;
/** If the shorter side of the pane is longer than this, a board with few bags is enlarged, by up to 2 times. */
const SMALL_PANE = 350;
/** At this zoom, vertex names are 10 px high. A board that needs more room scrolls instead of shrinking. */
export const MIN_ZOOM = 0.72;

export const chipWidth = (text: string): number =>
  Math.max(CHIP.height, Math.ceil(textWidth(text, CHIP.text)) + CHIP.padding);

/** The size of a bag's card. Its chips wrap into rows, so that a large card is about twice as wide as it is high. */
export function cardSize(labels: readonly string[]): Size {
  const widths = labels.map((text) => chipWidth(text) + CHIP.gap);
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
    w: Math.max(CARD.minWidth, Math.max(...rows) - CHIP.gap + 2 * CARD.padding),
    h: rows.length * row - CHIP.gap + 2 * CARD.padding + CARD.head,
  };
}

export interface BoardLayout {
  /** The board has the pane's shape, and grows as the bags need more room. */
  readonly size: Size;
  readonly cards: readonly Rect[];
}

/** Converts a point in the board's pixels to fractions of the board's width and height. */
export const toFractions = ({ x, y }: Point, { w, h }: Size): Point => ({ x: x / w, y: y / h });

export const clampToBoard = (card: Rect, { w, h }: Size): Rect => ({
  ...card,
  x: clamp(card.x, MARGIN + card.w / 2, w - MARGIN - card.w / 2),
  y: clamp(card.y, MARGIN + card.h / 2, h - MARGIN - card.h / 2),
});

/** More steps of the force simulation spread the bags better, but block the page for longer. */
const SIMULATION_STEPS = 240;

/**
 * Places the bags with the force layout of the Outline view, and ignores links that close a cycle. Returns fractions of
 * the size of the board.
 */
function automaticPlaces(given: TreeDecomposition, cards: readonly Size[], size: Size): Point[] {
  if (cards.length === 0) return [];
  const adjacency = treeAdjacencyOf(given);
  const parents: number[] = [];
  for (const root of cards.keys())
    if (!(root in parents)) for (const [bag, parent] of parentsFrom(adjacency, root)) parents[bag] = parent;
  const forest = { parents, sizes: cards.map(({ w, h }) => ({ w: w + GAP, h: h + GAP })) };
  const start = radialLayout(forest, { w: 0.85 * size.w, h: 0.85 * size.h });
  const simulation = new Simulation(forest, size, start);
  // The cards grow during the first half of the time, and the soft forces fade during the last quarter.
  for (let step = 0; step < SIMULATION_STEPS; step++)
    simulation.step(
      Math.min(1, 0.2 + (1.6 * step) / SIMULATION_STEPS),
      clamp(4 - (4 * step) / SIMULATION_STEPS, 0.02, 1),
    );
  const points = simulation.points();
  const middle = boundsOf(points.map((point, bag) => ({ ...point, ...cards[bag] })));
  return points.map(({ x, y }) => ({ x: 0.5 + (x - middle.x) / size.w, y: 0.5 + (y - middle.y) / size.h }));
}

/** After this many rounds of pushing, the board counts as too small for its cards. */
const MAX_PUSH_ROUNDS = 80;

/**
 * Pushes each pair of overlapping cards apart, along the axis that needs the shorter move. Returns undefined if the
 * cards still overlap after the last round, or if a card is larger than the board.
 */
function pushApart(wanted: readonly Rect[], size: Size): Rect[] | undefined {
  const cards = wanted.map((card) => clampToBoard(card, size));
  const fitsBoard = ({ w, h }: Size) => w + 2 * MARGIN <= size.w && h + 2 * MARGIN <= size.h;
  if (!cards.every(fitsBoard)) return undefined;
  for (let round = 0; round < MAX_PUSH_ROUNDS; round++) {
    let isOverlapFree = true;
    for (let i = 0; i < cards.length; i++) {
      for (let k = i + 1; k < cards.length; k++) {
        const [a, b] = [cards[i], cards[k]];
        if (!overlap(a, b, GAP - 2)) continue;
        isOverlapFree = false;
        const overlapX = (a.w + b.w) / 2 + GAP - Math.abs(a.x - b.x);
        const overlapY = (a.h + b.h) / 2 + GAP - Math.abs(a.y - b.y);
        // Cards can get stuck between the board's edges. To free them, every 20th round pushes along the other axis.
        const usesShorterMove = round % 20 !== 19;
        const axis = overlapX < overlapY === usesShorterMove ? 'x' : 'y';
        const push = ((axis === 'x' ? overlapX : overlapY) / 2) * (a[axis] > b[axis] ? 1 : -1);
        cards[i] = clampToBoard({ ...a, [axis]: a[axis] + push }, size);
        cards[k] = clampToBoard({ ...b, [axis]: b[axis] - push }, size);
      }
    }
    if (isOverlapFree) return cards;
  }
  return undefined;
}

/** Forces and pushes take quadratic time, so a board with more bags than this is laid out in rows. */
const MAX_BAGS_FOR_FORCES = 250;
/** Each try enlarges the board by 8%. A heap of cards may never come apart, so the last resort is rows. */
const MAX_TRIES = 12;

function layOutInRows(sizes: readonly Size[], pane: Size): BoardLayout {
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

/** Puts each bag as near to its stored place as possible, so that no two cards overlap. */
export function layOutBoard(
  given: TreeDecomposition,
  storedPlaces: readonly Point[] | undefined,
  labels: readonly string[],
  pane: Size,
): BoardLayout {
  const sizes = given.bags.map((bag) => cardSize(bag.map((v) => labels[v])));
  if (sizes.length > MAX_BAGS_FOR_FORCES) return layOutInRows(sizes, pane);
  const area = sizes.reduce((sum, { w, h }) => sum + (w + GAP) * (h + GAP), 0);
  const sizeAt = (scale: number) => ({ w: scale * pane.w, h: scale * pane.h });
  const maxZoom = clamp(Math.min(pane.w, pane.h) / SMALL_PANE, 1, 2);
  const minScale = Math.max(1 / maxZoom, Math.sqrt(area / MAX_FILLED_FRACTION / (pane.w * pane.h)));
  const places =
    storedPlaces?.length === sizes.length ? storedPlaces : automaticPlaces(given, sizes, sizeAt(minScale));
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const size = sizeAt(minScale * 1.08 ** tries);
    const wanted = sizes.map((card, i) => ({ ...card, x: places[i].x * size.w, y: places[i].y * size.h }));
    const cards = pushApart(wanted, size);
    if (cards) return { size, cards };
  }
  return layOutInRows(sizes, pane);
}

/**
 * The free place nearest to `wanted`, so that a new card moves no other card. If no place is free, it is `wanted`, kept
 * on the board. Both points are fractions of the size of the board.
 */
export function nearestFreePlace({ size, cards }: BoardLayout, card: Size, wanted: Point): Point {
  const preferred = clampToBoard({ ...card, x: wanted.x * size.w, y: wanted.y * size.h }, size);
  const grid = range(21 * 21).map((i) =>
    clampToBoard({ ...card, x: ((i % 21) / 20) * size.w, y: (Math.floor(i / 21) / 20) * size.h }, size),
  );
  const free = [preferred, ...grid]
    .filter((spot) => cards.every((other) => !overlap(spot, other, GAP + 4)))
    .sort((a, b) => distance(a, preferred) - distance(b, preferred));
  return toFractions(free.at(0) ?? preferred, size);
}

/** The middle of the part of a link that its two cards do not cover. */
export function middleOfLink(a: Rect, b: Rect): Point {
  const coveredFraction = ({ w, h }: Rect) =>
    Math.min(w / Math.abs(b.x - a.x), h / Math.abs(b.y - a.y), 1) / 2;
  const fraction = (coveredFraction(a) + 1 - coveredFraction(b)) / 2;
  return { x: a.x + fraction * (b.x - a.x), y: a.y + fraction * (b.y - a.y) };
}
