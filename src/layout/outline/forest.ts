import type { Point } from '../../graph/drawing';
import type { Rect } from '../geometry';

export type Extent = Pick<Rect, 'w' | 'h'>;

/** Cards to be joined by straight links from centre to centre. A root has the parent −1. */
export interface Forest {
  readonly sizes: readonly Extent[];
  readonly parents: readonly number[];
}

/** The minimum gap between two cards. */
export const CARD_GAP = 3;
/** The minimum gap between a card and the centre line of a link. */
export const LINK_GAP = 3;

export function neighboursIn({ parents }: Forest): number[][] {
  const around = parents.map((): number[] => []);
  parents.forEach((parent, child) => {
    if (parent < 0) return;
    around[child].push(parent);
    around[parent].push(child);
  });
  return around;
}

/** For each card, the total area of its subtree. `tree` maps each card to its parent, and lists parents first. */
export function subtreeAreas(tree: ReadonlyMap<number, number>, { sizes }: Forest): Map<number, number> {
  const areas = new Map(Array.from(tree.keys(), (card) => [card, areaOf(sizes[card])]));
  for (const [card, parent] of [...tree].reverse())
    if (parent >= 0) areas.set(parent, (areas.get(parent) ?? 0) + (areas.get(card) ?? 0));
  return areas;
}

/** The area that a card takes up, with the room for its links. */
export const areaOf = ({ w, h }: Extent): number => (w + 10) * (h + 10);

/** The breadth-first tree from `root`. It maps each card to its parent, and lists the nearest cards first. */
export function breadthFirstTree(around: readonly (readonly number[])[], root: number): Map<number, number> {
  const from = new Map([[root, -1]]);
  for (const [card] of from) for (const next of around[card]) if (!from.has(next)) from.set(next, card);
  return from;
}

/** The trees of a forest, as `breadthFirstTree` returns them. The tree with the most cards comes first. */
export const treesIn = (forest: Forest, around: readonly (readonly number[])[]): Map<number, number>[] =>
  forest.parents
    .flatMap((parent, root) => (parent < 0 ? [breadthFirstTree(around, root)] : []))
    .sort((a, b) => b.size - a.size);

/**
 * The largest scale at which a card at `centre` stays clear of the link from a to b. It uses the separating axis
 * theorem, with three axes: x, y and the normal of the link.
 */
export function scaleClearOfLink(centre: Point, { w, h }: Extent, a: Point, b: Point): number {
  const dx = Math.abs(b.x - a.x);
  const dy = Math.abs(b.y - a.y);
  const across = Math.abs((centre.x - a.x) * (b.y - a.y) - (centre.y - a.y) * (b.x - a.x));
  return Math.max(
    (Math.abs(2 * centre.x - a.x - b.x) - dx) / (w + 2 * LINK_GAP),
    (Math.abs(2 * centre.y - a.y - b.y) - dy) / (h + 2 * LINK_GAP),
    (2 * across) / (w * dy + h * dx + 2 * LINK_GAP * Math.sqrt(dx * dx + dy * dy) + 1e-9),
  );
}
