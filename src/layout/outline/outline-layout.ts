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
  /** At a scale of 1 or more, the card's names can be read without zooming. */
  readonly scale: number;
}

/**
 * The positions of the cards of a tree, in the pixels of its pane. No two cards overlap, and no link crosses another
 * link or a card other than its two ends.
 */
export interface OutlineLayout {
  readonly cards: readonly PlacedCard[];
  readonly bounds: Rect;
  readonly sizing: Sizing;
}

/** How large the cards should be. The cards of the smallest bags may be reduced, so that the others fit. */
interface Sizing {
  /** The target scale of a card that is not reduced. */
  readonly scale: number;
  /** The target scale of a reduced card, as a share of `scale`. */
  readonly reducedShare: number;
  /** The cards of this many largest bags are not reduced. */
  readonly fullCount: number;
}

/** Work that can be paused between its steps, so that the page stays responsive. */
export type Steps<T> = Generator<void, T>;

export function runToEnd<T>(steps: Steps<T>): T {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** This is a little more than 1, because cards can end up a few pixels outside the pane, which lowers the zoom. */
const READABLE_SCALE = 1.04;
/** The share of the pane that the cards cover when the tree looks best. */
const IDEAL_DENSITY = 0.3;
/** Limits on the share of the pane that the cards cover. They are tried in order, until the names are readable. */
const DENSITIES = [0.6, 0.38, 0.24];
const SIMULATION_STEPS = 400;
const MARGIN = 4;

/** The area for the cards. Its size is rounded down, so that panes of nearly equal size get the same layout. */
export function extentIn(pane: Extent): Extent {
  const rounded = (length: number) => Math.max(60, 10 * Math.floor((length - 2 * MARGIN) / 10));
  return { w: rounded(pane.w), h: rounded(pane.h) };
}

const sum = (values: readonly number[]) => values.reduce((a, b) => a + b, 0);
const scaleExtent = ({ w, h }: Extent, scale: number): Extent => ({ w: w * scale, h: h * scale });

/** The cards of one tree, measured and ranked. */
class MeasuredCards {
  readonly faces: readonly CardFace[];
  /** The indices of the cards, sorted by the size of their bags, the largest first. */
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
  maxScale(): number {
    const { extent, faces } = this;
    return 0.9 * faces.reduce((most, { w, h }) => Math.min(most, extent.w / w, extent.h / h), Infinity);
  }

  /** The largest sizing at which the cards cover at most this share of the pane. */
  sizingFor(density: number): Sizing {
    const { extent, faces, ranking } = this;
    const room = extent.w * extent.h;
    const areas = ranking.map((card) => areaOf(faces[card]));
    const total = sum(areas);
    const idealScale = clamp(
      Math.sqrt((IDEAL_DENSITY * room) / total),
      READABLE_SCALE,
      1.5 * Math.max(1, extent.h / 540),
    );
    const scale = Math.min(idealScale, this.maxScale());
    const allowed = (density * room) / scale ** 2;
    if (total <= allowed) return { scale, reducedShare: 1, fullCount: areas.length };

    // Reduced cards take at most two thirds of the room, and the rest goes to the largest bags.
    const reducedShare = Math.min(0.6, Math.sqrt((2 * allowed) / (3 * total)));
    let spare = allowed - total * reducedShare ** 2;
    const fullCount = areas.findIndex((area) => (spare -= area * (1 - reducedShare ** 2)) < 0);
    return { scale, reducedShare, fullCount };
  }

  /** The scale that each card aims for. */
  targetScales({ scale, reducedShare, fullCount }: Sizing): number[] {
    const goals = this.faces.map(() => scale * reducedShare);
    for (const card of this.ranking.slice(0, fullCount)) goals[card] = scale;
    return goals;
  }

  /** The forest for the simulation. Its sizes are divided by `unit`, which is the scale of the gaps between cards. */
  forest(goals: readonly number[], unit: number): Forest {
    return {
      sizes: this.faces.map((face, card) => scaleExtent(face, goals[card] / unit)),
      parents: this.tree.cards.map(({ parent }) => parent),
    };
  }

  /** The finished layout with the cards at these points. A card that lacks room gets less than its target scale. */
  *layoutAt(points: readonly Point[], sizing: Sizing): Steps<OutlineLayout> {
    const { faces, ranking, extent } = this;
    const goals = this.targetScales(sizing);
    const unit = gapScaleOf(sizing);
    const fitted = yield* fitCards(this.forest(goals, unit), points, unit, ranking);
    const cards = faces.map((face, card): PlacedCard => {
      const scale = (goals[card] * fitted[card]) / unit;
      return { ...points[card], ...scaleExtent(face, scale), face, scale };
    });
    return { cards, sizing, bounds: boundsOf([{ x: 0, y: 0, ...extent }, ...cards], MARGIN) };
  }
}

/** The scale of gaps and links, which is that of the smallest cards. */
const gapScaleOf = ({ scale, reducedShare }: Sizing) => scale * reducedShare;

/** The cards start small, in a drawing without crossings. They grow while forces spread the tree over the pane. */
function* grow(measured: MeasuredCards, sizing: Sizing, extent: Extent): Steps<OutlineLayout> {
  const unit = gapScaleOf(sizing);
  const forest = measured.forest(measured.targetScales(sizing), unit);
  const simulation = new Simulation(forest, extent, radialLayout(forest, scaleExtent(extent, 0.85)));
  for (let step = 0; step < SIMULATION_STEPS; step++) {
    const time = step / SIMULATION_STEPS;
    // The cards reach their full size at 60% of the time. The soft forces fade out between 75% and 90%.
    simulation.step(unit * Math.min(1, 0.2 + (0.8 * time) / 0.6), clamp((0.9 - time) / 0.15, 0.02, 1));
    yield;
  }
  yield* simulation.settle(unit);
  const points = simulation.points();
  const middle = boundsOf(
    points.map((point, card) => ({ ...point, ...scaleExtent(forest.sizes[card], unit) })),
  );
  return yield* measured.layoutAt(
    points.map(({ x, y }) => ({ x: x - middle.x, y: y - middle.y })),
    sizing,
  );
}

/** A deterministic layout that fills the extent. If not all names fit, the cards of the smallest bags shrink. */
export function* layOutOutline(
  names: readonly string[],
  tree: CardTree,
  extent: Extent,
): Steps<OutlineLayout> {
  const measured = new MeasuredCards(names, tree, extent);
  let best: { layout: OutlineLayout; score: number } | undefined;
  for (const density of DENSITIES) {
    const sizing = measured.sizingFor(density);
    if (sizing.fullCount === best?.layout.sizing.fullCount) continue;
    const layout = yield* grow(measured, sizing, extent);
    const zoom = Math.min(
      1,
      (extent.w + 2 * MARGIN) / layout.bounds.w,
      (extent.h + 2 * MARGIN) / layout.bounds.h,
    );
    // The score is the number of readable cards before the first unreadable one, from the largest bag down.
    const unreadable = measured.ranking.findIndex((card) => layout.cards[card].scale * zoom < 1);
    const score = unreadable < 0 ? Infinity : unreadable;
    if (!best || score > best.score) best = { layout, score };
    if (score >= 0.9 * sizing.fullCount) break;
  }
  if (!best) throw new Error('There is no density to try.');
  return best.layout;
}

/** A layout whose cards are as near as possible to the `wanted` positions, and as large as in the `other` layout. */
export function* layOutOutlineNear(
  names: readonly string[],
  tree: CardTree,
  extent: Extent,
  wanted: readonly Point[],
  other: OutlineLayout,
): Steps<OutlineLayout> {
  const measured = new MeasuredCards(names, tree, extent);
  const { scale, reducedShare, fullCount } = other.sizing;
  const sizing = {
    scale: Math.min(scale, measured.maxScale()),
    reducedShare,
    fullCount: reducedShare === 1 ? tree.cards.length : Math.max(1, fullCount),
  };
  const goals = measured.targetScales(sizing);
  const unit = gapScaleOf(sizing);
  const start = yield* untangle(measured.forest(goals, 1), wanted, extent);
  const simulation = new Simulation(measured.forest(goals, unit), extent, start);
  yield* simulation.settle(unit);
  return yield* measured.layoutAt(simulation.points(), sizing);
}
