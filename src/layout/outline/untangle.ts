import type { Point } from '../../graph/drawing';
import { range } from '../../graph/graph';
import { distance, onCircle, overlap, segmentsCross } from '../geometry';
import {
  areaOf,
  breadthFirstTree,
  CARD_GAP,
  type Extent,
  type Forest,
  neighboursIn,
  scaleClearOfLink,
  subtreeAreas,
  treesIn,
} from './forest';

/** The cost of a collision with a settled card, as the distance that a card would move to avoid it. */
const COST_OF_SETTLED = 250;
/** A collision with an unsettled card costs less, because that card can still move away. */
const COST_OF_UNSETTLED = 30;
const DIRECTIONS = 16;
const RADII = [8, 18, 32, 50, 80, 120, 170, 240];

const ringsAround = (centre: Point, radii: readonly number[]): Point[] =>
  radii.flatMap((radius, ring) =>
    range(DIRECTIONS).map((i) => {
      const { x, y } = onCircle(i + 0.37 * ring + 0.1, DIRECTIONS, radius);
      return { x: centre.x + x, y: centre.y + y };
    }),
  );

/**
 * Positions for the cards, near the `wanted` positions, at which no two links cross. The cards are settled one at a
 * time, in decreasing order of the area of their subtrees. A card moves only if it collides with a settled card or
 * link, or lies outside the extent. Some overlaps may remain.
 */
export function* untangle(
  forest: Forest,
  wanted: readonly Point[],
  extent: Extent,
): Generator<void, Point[]> {
  const { sizes } = forest;
  const around = neighboursIn(forest);
  const trees = treesIn(forest, around).map((tree) => {
    const largest = [...tree.keys()].reduce((a, b) => (areaOf(sizes[b]) > areaOf(sizes[a]) ? b : a));
    return breadthFirstTree(around, largest);
  });
  const parents = new Map(trees.flatMap((tree) => [...tree]));
  const parentOf = sizes.map((_, card) => parents.get(card) ?? -1);
  const order = [...subtreeAreas(parents, forest)].sort((a, b) => b[1] - a[1]).map(([card]) => card);
  const points = [...wanted];
  const isSettled = sizes.map(() => false);

  /**
   * The cost of a card at a point. It is infinite if the link would cross a settled link. The sum stops at `limit`.
   */
  function costOf(card: number, at: Point, costOfUnsettled: number, limit: number): number {
    const parent = parentOf[card];
    const size = sizes[card];
    const rect = { x: at.x, y: at.y, w: size.w, h: size.h };
    const outside = Math.max(
      Math.abs(at.x) - (extent.w - size.w) / 2,
      Math.abs(at.y) - (extent.h - size.h) / 2,
    );
    let cost = distance(at, wanted[card]) + (outside > CARD_GAP ? COST_OF_SETTLED + outside : 0);
    for (let other = 0; other < points.length && cost < limit; other++) {
      if (other === card) continue;
      const price = isSettled[other] ? COST_OF_SETTLED : costOfUnsettled;
      if (price === 0) continue;
      const there = points[other];
      const above = parentOf[other];
      if (overlap(rect, { x: there.x, y: there.y, w: sizes[other].w, h: sizes[other].h }, CARD_GAP / 2))
        cost += price;
      if (parent >= 0 && other !== parent && scaleClearOfLink(there, sizes[other], at, points[parent]) < 0.9)
        cost += price;
      if (above < 0 || above === card) continue;
      if (scaleClearOfLink(at, size, there, points[above]) < 0.9) cost += price;
      if (parent >= 0 && segmentsCross(at, points[parent], there, points[above]))
        cost += isSettled[other] ? Infinity : price;
    }
    return cost;
  }

  for (const card of order) {
    if (costOf(card, wanted[card], 0, 1) > 0) {
      const parent = parentOf[card] < 0 ? wanted[card] : points[parentOf[card]];
      // A link that is short enough crosses nothing, so the last ring always has a place.
      const candidates = [
        wanted[card],
        ...ringsAround(wanted[card], RADII),
        ...ringsAround(parent, [...RADII, 1e-3]),
      ];
      let minCost = Infinity;
      for (const candidate of candidates) {
        const cost = costOf(card, candidate, COST_OF_UNSETTLED, minCost);
        if (cost >= minCost) continue;
        minCost = cost;
        points[card] = candidate;
      }
      yield;
    }
    isSettled[card] = true;
  }
  return points;
}
