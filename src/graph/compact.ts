import { edgesToParents, parentsOf, shared, type TreeDecomposition } from './decomposition';
import { range } from './graph';

/** Connected bags that all lie inside one of them. */
export interface NestedBags {
  /** The bag that holds all the others. */
  readonly largest: number;
  /** The bag nearest to the root. */
  readonly top: number;
}

/** Groups the bags of a forest so that each group is one bag of the compact decomposition. */
export function groupNestedBags(
  bags: TreeDecomposition['bags'],
  parents: readonly number[],
): { groups: NestedBags[]; groupOf: number[] } {
  const largest = range(bags.length);
  const leader = range(bags.length);
  const topOf = (bag: number): number => {
    while (leader[bag] !== bag) bag = leader[bag] = leader[leader[bag]];
    return bag;
  };
  // What two sides of a tree edge share never changes, and merged bags only grow, so one pass is enough.
  parents.forEach((parent, child) => {
    if (parent < 0) return;
    const lower = topOf(child);
    const upper = topOf(parent);
    const below = bags[largest[lower]];
    const above = bags[largest[upper]];
    const common = shared(below, above).length;
    if (common < below.length && common < above.length) return;
    if (common < below.length) largest[upper] = largest[lower];
    leader[lower] = upper;
  });
  const tops = range(bags.length).filter((bag) => topOf(bag) === bag);
  const index = new Map(tops.map((top, i) => [top, i]));
  return {
    groups: tops.map((top) => ({ top, largest: largest[top] })),
    groupOf: bags.map((_, bag) => index.get(topOf(bag)) ?? -1),
  };
}

/** The same decomposition with every bag that lies inside a neighbour merged into it. It must be valid. */
export function compact(decomposition: TreeDecomposition): TreeDecomposition {
  const parents = parentsOf(decomposition);
  const { groups, groupOf } = groupNestedBags(decomposition.bags, parents);
  return {
    bags: groups.map(({ largest }) => decomposition.bags[largest]),
    edges: edgesToParents(groups.map(({ top }) => groupOf[parents[top]] ?? -1)),
  };
}
