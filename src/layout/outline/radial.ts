import type { Point } from '../../graph/drawing';
import { boundsOf } from '../geometry';
import {
  areaOf,
  breadthFirstTree,
  type Extent,
  type Forest,
  neighboursIn,
  subtreeAreas,
  treesIn,
} from './forest';

/** The centroid of a tree: the card whose removal leaves no part with more than half of the total area. */
function centroidOf(tree: ReadonlyMap<number, number>, forest: Forest): number {
  const areas = [...subtreeAreas(tree, forest)];
  const total = areas[0][1];
  return (areas.findLast(([, area]) => area > total / 2) ?? areas[0])[0];
}

/** Moves the largest item to the middle, with smaller items on both sides, so that a heavy branch goes straight on. */
const largestInMiddle = (descending: readonly number[]): number[] => [
  ...descending.filter((_, i) => i % 2 === 1).reverse(),
  ...descending.filter((_, i) => i % 2 === 0),
];

/** The angle at which the first wedge begins. It puts a path along a diagonal, where there is the most room. */
const FIRST_ANGLE = 0.4;

/**
 * A first drawing without crossings, by the equal-angle algorithm: each branch gets a wedge whose angle is proportional
 * to its area, and stays inside that wedge. The smaller trees of the forest are attached to the largest tree by links
 * that are not drawn. The drawing is centred on the origin, and stretched to fill the extent.
 */
export function radialLayout(forest: Forest, extent: Extent): Point[] {
  const around = neighboursIn(forest);
  const [centre, ...otherTrees] = treesIn(forest, around).map((tree) => centroidOf(tree, forest));
  const tree = breadthFirstTree(around.with(centre, [...around[centre], ...otherTrees]), centre);
  const areas = subtreeAreas(tree, forest);
  const branchArea = (card: number) => areas.get(card) ?? 0;

  const points = around.map((): Point => ({ x: 0, y: 0 }));
  const wedges = around.map(() => ({ start: FIRST_ANGLE, angle: 2 * Math.PI }));
  for (const [card, parent] of tree) {
    const linked = around[card]
      .filter((next) => next !== parent)
      .sort((a, b) => branchArea(b) - branchArea(a));
    const children = [...largestInMiddle(linked), ...(card === centre ? otherTrees : [])];
    const total = branchArea(card) - areaOf(forest.sizes[card]);
    let { start } = wedges[card];
    children.forEach((child, i) => {
      const angle = (wedges[card].angle * branchArea(child)) / total;
      // Other trees start further out, in three rings, so that many of them do not crowd into one line.
      const length = i < linked.length ? Math.sqrt(1 + children.length / 4) : 3 + (i % 3);
      // A wedge of more than half a turn is not convex, and would not keep the links inside.
      wedges[child] = { start: start + Math.max(0, angle - Math.PI) / 2, angle: Math.min(angle, Math.PI) };
      points[child] = {
        x: points[card].x + length * Math.cos(start + angle / 2),
        y: points[card].y + length * Math.sin(start + angle / 2),
      };
      start += angle;
    });
  }
  const { x, y, w, h } = boundsOf(points, 0.5);
  return points.map((point) => ({ x: ((point.x - x) * extent.w) / w, y: ((point.y - y) * extent.h) / h }));
}
