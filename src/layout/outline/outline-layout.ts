import type { Point } from '../../graph/drawing';
import { range } from '../../graph/graph';
import { boundsOf, clamp, type Rect } from '../geometry';
import { type CardFace, facesOf } from './card-face';
import type { CardTree } from './card-tree';
import { fitCards } from './fit-cards';
import { areaOf, type Extent, type Forest } from './forest';
import { radialLayout } from './radial';
import { Simulation } from './simulation';
import { untangle } from './untangle';

export interface PlacedCard extends Rect {
  readonly face: CardFace;
  /** At 1 or more, its names can be read without zooming. */
  readonly scale: number;
}

/** Where the cards of a tree are, in the pixels of its pane. No two overlap, and no link crosses a link or a third card. */
export interface OutlineLayout {
  readonly cards: readonly PlacedCard[];
  readonly bounds: Rect;
  readonly sizing: Sizing;
}

/** The scale that the cards aim for. Those of the smallest bags may have a share of it, so that the others fit. */
interface Sizing {
  readonly scale: number;
  readonly reducedShare: number;
  /** The number of cards, from the largest bag down, that are not reduced. */
  readonly fullCount: number;
}

/** Work that can be paused between its steps, so that the page keeps answering. */
export type Steps<T> = Generator<void, T>;

export function finish<T>(steps: Steps<T>): T {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** A little more than 1, since the walls give way by a few pixels. */
const READABLE_SCALE = 1.04;
/** The share of the pane that cards cover when the tree looks best, and the shares to try for readable names. */
const AIRY = 0.3;
const DENSITIES = [0.6, 0.38, 0.24];
const STEPS = 400;
const MARGIN = 4;

/** The room for the cards. It is rounded down, so that panes of nearly one size have one layout. */
export function extentIn(pane: Extent): Extent {
  const rounded = (length: number) => Math.max(60, 10 * Math.floor((length - 2 * MARGIN) / 10));
  return { w: rounded(pane.w), h: rounded(pane.h) };
}

const sum = (values: readonly number[]) => values.reduce((a, b) => a + b, 0);
const scaled = ({ w, h }: Extent, scale: number): Extent => ({ w: w * scale, h: h * scale });

/** The cards of one tree, measured and ranked. */
class Deck {
  readonly faces: readonly CardFace[];
  /** The cards from the largest bag down. */
  readonly ranking: readonly number[];

  constructor(
    names: readonly string[],
    private readonly tree: CardTree,
    private readonly extent: Extent,
  ) {
    const { cards } = tree;
    this.faces = facesOf(names, tree);
    this.ranking = range(cards.length).sort((a, b) => cards[b].vertices.length - cards[a].vertices.length);
  }

  /** The scale at which the largest card nearly fills the pane. */
  mostScale(): number {
    const { extent, faces } = this;
    return 0.9 * faces.reduce((most, { w, h }) => Math.min(most, extent.w / w, extent.h / h), Infinity);
  }

  /** The largest cards that cover at most this share of the pane. */
  sizingFor(density: number): Sizing {
    const { extent, faces, ranking } = this;
    const room = extent.w * extent.h;
    const areas = ranking.map((card) => areaOf(faces[card]));
    const total = sum(areas);
    const airy = clamp(Math.sqrt((AIRY * room) / total), READABLE_SCALE, 1.5 * Math.max(1, extent.h / 540));
    const scale = Math.min(airy, this.mostScale());
    const allowed = (density * room) / scale ** 2;
    if (total <= allowed) return { scale, reducedShare: 1, fullCount: areas.length };

    // Reduced cards take at most two thirds of the room, and the rest goes to the largest bags.
    const reducedShare = Math.min(0.6, Math.sqrt((2 * allowed) / (3 * total)));
    let spare = allowed - total * reducedShare ** 2;
    const fullCount = areas.findIndex((area) => (spare -= area * (1 - reducedShare ** 2)) < 0);
    return { scale, reducedShare, fullCount };
  }

  /** The scale that each card aims for. */
  goals({ scale, reducedShare, fullCount }: Sizing): number[] {
    const goals = this.faces.map(() => scale * reducedShare);
    for (const card of this.ranking.slice(0, fullCount)) goals[card] = scale;
    return goals;
  }

  /** The cards in units of `unit`, the scale that the gaps between them have. */
  forest(goals: readonly number[], unit: number): Forest {
    return {
      sizes: this.faces.map((face, card) => scaled(face, goals[card] / unit)),
      parents: this.tree.cards.map(({ parent }) => parent),
    };
  }

  *layoutAt(points: readonly Point[], sizing: Sizing): Steps<OutlineLayout> {
    const { faces, ranking, extent } = this;
    const goals = this.goals(sizing);
    const unit = gapScaleOf(sizing);
    const fitted = yield* fitCards(this.forest(goals, unit), points, unit, ranking);
    const cards = faces.map((face, card): PlacedCard => {
      const scale = (goals[card] * fitted[card]) / unit;
      return { ...points[card], ...scaled(face, scale), face, scale };
    });
    return { cards, sizing, bounds: boundsOf([{ x: 0, y: 0, ...extent }, ...cards], MARGIN) };
  }
}

/** Gaps and links shrink with the smallest cards. */
const gapScaleOf = ({ scale, reducedShare }: Sizing) => scale * reducedShare;

/** The cards start small on a drawing without crossings, and grow while the forces spread the tree over the pane. */
function* grow(deck: Deck, sizing: Sizing, extent: Extent): Steps<OutlineLayout> {
  const unit = gapScaleOf(sizing);
  const forest = deck.forest(deck.goals(sizing), unit);
  const simulation = new Simulation(forest, extent, radialLayout(forest, scaled(extent, 0.85)));
  for (let step = 0; step < STEPS; step++) {
    const time = step / STEPS;
    // Cards reach their size at 60% of the time. From 75% to 90%, the soft forces fade.
    simulation.step(unit * Math.min(1, 0.2 + (0.8 * time) / 0.6), clamp((0.9 - time) / 0.15, 0.02, 1));
    yield;
  }
  yield* simulation.settle(unit);
  const points = simulation.points();
  const middle = boundsOf(points.map((point, card) => ({ ...point, ...scaled(forest.sizes[card], unit) })));
  return yield* deck.layoutAt(
    points.map(({ x, y }) => ({ x: x - middle.x, y: y - middle.y })),
    sizing,
  );
}

/** A layout that fills the extent, and is the same each time. Where not all names fit, the smallest bags shrink. */
export function* layOutOutline(
  names: readonly string[],
  tree: CardTree,
  extent: Extent,
): Steps<OutlineLayout> {
  const deck = new Deck(names, tree, extent);
  let best: { layout: OutlineLayout; score: number } | undefined;
  for (const density of DENSITIES) {
    const sizing = deck.sizingFor(density);
    if (sizing.fullCount === best?.layout.sizing.fullCount) continue;
    const layout = yield* grow(deck, sizing, extent);
    const zoom = Math.min(
      1,
      (extent.w + 2 * MARGIN) / layout.bounds.w,
      (extent.h + 2 * MARGIN) / layout.bounds.h,
    );
    // The score is the number of cards, from the largest bag down, that can be read.
    const unreadable = deck.ranking.findIndex((card) => layout.cards[card].scale * zoom < 1);
    const score = unreadable < 0 ? Infinity : unreadable;
    if (!best || score > best.score) best = { layout, score };
    if (score >= 0.9 * sizing.fullCount) break;
  }
  if (!best) throw new Error('There is no density to try.');
  return best.layout;
}

/** A layout whose cards are as near to the `wanted` places as they can be, and as large as in another layout. */
export function* layOutOutlineNear(
  names: readonly string[],
  tree: CardTree,
  extent: Extent,
  wanted: readonly Point[],
  other: OutlineLayout,
): Steps<OutlineLayout> {
  const deck = new Deck(names, tree, extent);
  const { scale, reducedShare, fullCount } = other.sizing;
  const sizing = {
    scale: Math.min(scale, deck.mostScale()),
    reducedShare,
    fullCount: reducedShare === 1 ? tree.cards.length : Math.max(1, fullCount),
  };
  const goals = deck.goals(sizing);
  const unit = gapScaleOf(sizing);
  const start = yield* untangle(deck.forest(goals, 1), wanted, extent);
  const simulation = new Simulation(deck.forest(goals, unit), extent, start);
  yield* simulation.settle(unit);
  return yield* deck.layoutAt(simulation.points(), sizing);
}
