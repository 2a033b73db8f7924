import type { Point } from '../../graph/drawing';
import { CARD_GAP, type Forest, scaleClearOfLink } from './forest';

/**
 * For each card, a scale of at most `goal` at which it overlaps no other card and covers no link. Where the simulation
 * has left cards crowded together, only those cards are smaller. Spare room goes first to the cards that come first in
 * `order`.
 */
export function* fitCards(
  { sizes, parents }: Forest,
  points: readonly Point[],
  goal: number,
  order: readonly number[],
): Generator<void, number[]> {
  /** The scale at which card a touches card b. If `scaleOfB` is not given, both cards grow together. */
  const scaleClearOfCard = (a: number, b: number, scaleOfB?: number) => {
    const along = (distance: number, size: number, other: number) =>
      scaleOfB === undefined
        ? (2 * distance) / (size + other + 2 * CARD_GAP)
        : (2 * distance - scaleOfB * (other + CARD_GAP)) / (size + CARD_GAP);
    return Math.max(
      along(Math.abs(points[a].x - points[b].x), sizes[a].w, sizes[b].w),
      along(Math.abs(points[a].y - points[b].y), sizes[a].h, sizes[b].h),
    );
  };

  // First pass: each pair of cards shares the room between them. `limits` has the scales that the links allow.
  const limits = points.map(() => goal);
  const scales = points.map(() => goal);
  for (const card of order) {
    parents.forEach((parent, other) => {
      if (other === card) return;
      scales[card] = Math.min(scales[card], scaleClearOfCard(card, other));
      if (parent < 0 || parent === card) return;
      const clear = scaleClearOfLink(points[card], sizes[card], points[other], points[parent]);
      limits[card] = Math.min(limits[card], clear);
    });
    scales[card] = Math.min(scales[card], limits[card]);
    yield;
  }

  // Second pass: each card takes the room that its neighbours cannot use.
  for (const card of order.filter((i) => scales[i] < limits[i])) {
    const room = scales.map((scale, other) => (other === card ? goal : scaleClearOfCard(card, other, scale)));
    scales[card] = Math.max(scales[card], Math.min(limits[card], ...room));
    yield;
  }
  return scales;
}
