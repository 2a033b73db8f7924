import type { TreeDecomposition } from './decomposition';
import { type Edge, range } from './graph';

/** What a verdict adds when the tree is ours, and not the user's. */
export const JOINED = 'No tree was given, so we joined the bags ourselves, in the best possible way.';

/**
 * A tree on these bags. If any tree makes them a decomposition, this one does. It takes linear time, by maximum
 * cardinality search on the bags (Tarjan and Yannakakis, 1984): the next bag is one with the most vertices that
 * were seen before, and its parent is the last bag that was the first to hold one of them.
 */
export function joinBags(bags: TreeDecomposition['bags']): TreeDecomposition {
  const holding = new Map<number, number[]>();
  bags.forEach((bag, id) => new Set(bag).forEach((v) => holding.get(v)?.push(id) ?? holding.set(v, [id])));
  const seenCounts = new Int32Array(bags.length);
  const parents = new Int32Array(bags.length);
  const isTaken = new Uint8Array(bags.length);
  // A bag is in the bucket of each count that it has had. It is taken from the highest.
  const buckets = [range(bags.length).reverse()];
  const edges: Edge[] = [];
  while (buckets.length > 0) {
    const id = buckets[buckets.length - 1].pop();
    if (id === undefined) buckets.pop();
    if (id === undefined || isTaken[id]) continue;
    isTaken[id] = 1;
    if (id > 0) edges.push([id, parents[id]]);
    for (const v of bags[id]) {
      for (const other of holding.get(v) ?? []) {
        if (isTaken[other]) continue;
        parents[other] = id;
        const count = ++seenCounts[other];
        while (buckets.length <= count) buckets.push([]);
        buckets[count].push(other);
      }
      holding.delete(v);
    }
  }
  return { bags, edges };
}
