import { edgesToParents, parentsOf, shared, type TreeDecomposition } from './decomposition';
import { range } from './graph';

/** The same decomposition with every bag that lies inside a neighbour merged into it. It must be valid. */
export function compact(decomposition: TreeDecomposition): TreeDecomposition {
  const bags = [...decomposition.bags];
  const parents = parentsOf(decomposition);
  const leader = range(bags.length);
  const find = (bag: number): number => {
    while (leader[bag] !== bag) bag = leader[bag] = leader[leader[bag]];
    return bag;
  };
  // What two sides of a tree edge share never changes, and merged bags only grow, so one pass is enough.
  parents.forEach((parent, child) => {
    if (parent < 0) return;
    const [lower, upper] = [find(child), find(parent)];
    const common = shared(bags[lower], bags[upper]).length;
    if (common < bags[lower].length && common < bags[upper].length) return;
    if (common < bags[lower].length) bags[upper] = bags[lower];
    leader[lower] = upper;
  });
  const kept = range(bags.length).filter((bag) => find(bag) === bag);
  const index = new Map(kept.map((bag, i) => [bag, i]));
  return {
    bags: kept.map((bag) => bags[bag]),
    edges: edgesToParents(kept.map((bag) => (parents[bag] < 0 ? -1 : (index.get(find(parents[bag])) ?? -1)))),
  };
}
