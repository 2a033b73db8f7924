import { commonVertices, edgesToParents, parentsOf, type TreeDecomposition } from './decomposition';
import { range } from './graph';

/** A connected group of bags, one of which contains all the others. */
export interface NestedBags {
  /** The bag that contains all other bags of the group. */
  readonly largest: number;
  /** The group's bag that is nearest to the root. */
  readonly top: number;
}

/** Groups the bags of a forest so that each group is one bag of the compact decomposition. */
export function groupNestedBags(
  bags: TreeDecomposition['bags'],
  parents: readonly number[],
): { groups: NestedBags[]; groupOf: number[] } {
  const largest = range(bags.length);
  // A union–find forest, in which the representative of a group is its top bag.
  const leader = range(bags.length);
  const topOf = (bag: number): number => {
    while (leader[bag] !== bag) bag = leader[bag] = leader[leader[bag]];
    return bag;
  };
  // One pass is enough: the vertices that the two sides of a tree edge share never change, and merged bags only grow.
  parents.forEach((parent, child) => {
    if (parent < 0) return;
    const lower = topOf(child);
    const upper = topOf(parent);
    const below = bags[largest[lower]];
    const above = bags[largest[upper]];
    const common = commonVertices(below, above).length;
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

/** Merges every bag that is a subset of a neighbouring bag into that neighbour. The decomposition must be valid. */
export function compact(decomposition: TreeDecomposition): TreeDecomposition {
  const parents = parentsOf(decomposition);
  const { groups, groupOf } = groupNestedBags(decomposition.bags, parents);
  return {
    bags: groups.map(({ largest }) => decomposition.bags[largest]),
    edges: edgesToParents(groups.map(({ top }) => groupOf[parents[top]] ?? -1)),
  };
}
