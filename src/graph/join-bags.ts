import type { TreeDecomposition } from './decomposition';
import { type Edge, range } from './graph';

/** The sentence that is added to a verdict when the user gave no tree, and `joinBags` made one. */
export const JOINED_BAGS_NOTE =
  'No tree was given, so we joined the bags ourselves, in the best possible way.';

/**
 * Joins bags into a tree. If any tree makes these bags a valid decomposition, then this tree does.
 *
 * It takes linear time, by maximum cardinality search on the bags (Tarjan and Yannakakis, 1984). The next bag to take
 * is one with the most vertices that occur in the bags taken so far. Its parent is the latest bag in which one of those
 * vertices occurred for the first time.
 */
export function joinBags(bags: TreeDecomposition['bags']): TreeDecomposition {
  // The bags that contain each vertex. A vertex is deleted from this map once it has been seen.
  const bagsOfVertex = new Map<number, number[]>();
  bags.forEach((bag, id) =>
    new Set(bag).forEach((v) => bagsOfVertex.get(v)?.push(id) ?? bagsOfVertex.set(v, [id])),
  );
  const seenCounts = new Int32Array(bags.length);
  const parents = new Int32Array(bags.length);
  const isTaken = new Uint8Array(bags.length);
  // Bucket c lists the bags that have, or once had, c seen vertices. The next bag comes from the highest bucket, and an
  // outdated entry is skipped because its bag has been taken.
  const buckets = [range(bags.length).reverse()];
  const edges: Edge[] = [];
  while (buckets.length > 0) {
    const id = buckets[buckets.length - 1].pop();
    if (id === undefined) {
      buckets.pop();
      continue;
    }
    if (isTaken[id]) continue;
    isTaken[id] = 1;
    if (id > 0) edges.push([id, parents[id]]);
    for (const v of bags[id]) {
      for (const other of bagsOfVertex.get(v) ?? []) {
        if (isTaken[other]) continue;
        parents[other] = id;
        const count = ++seenCounts[other];
        while (buckets.length <= count) buckets.push([]);
        buckets[count].push(other);
      }
      bagsOfVertex.delete(v);
    }
  }
  return { bags, edges };
}
