import type { TreeDecomposition } from './decomposition';
import { type Edge, range } from './graph';

/** A tree on these bags in which neighbours share as much as they can. If any tree makes them a decomposition, this one does. */
export function joinBags(bags: TreeDecomposition['bags']): TreeDecomposition {
  const holding = new Map<number, number[]>();
  bags.forEach((bag, id) => bag.forEach((v) => holding.get(v)?.push(id) ?? holding.set(v, [id])));
  const [most, nearest, common] = range(3).map(() => new Int32Array(bags.length));
  const left = range(bags.length).slice(1);
  const edges: Edge[] = [];
  for (let last = 0; left.length > 0;) {
    common.fill(0);
    for (const v of bags[last]) for (const id of holding.get(v) ?? []) common[id]++;
    for (const id of left) if (common[id] > most[id]) [most[id], nearest[id]] = [common[id], last];
    [last] = left.splice(
      left.reduce((best, id, i) => (most[id] > most[left[best]] ? i : best), 0),
      1,
    );
    edges.push([last, nearest[last]]);
  }
  return { bags, edges };
}
