import type { Graph } from './graph';
import { faultOfSets, type VertexSets } from './vertex-sets';

/**
 * Finds a set of at most `maxSize` vertices that meets every set, by branch and bound. Returns undefined if there is
 * none. `tick` is called at each branching, and may throw to end the search.
 */
export function hittingSet(sets: VertexSets, maxSize: number, tick?: () => void): number[] | undefined {
  // Vertices that lie in exactly the same sets are interchangeable, so the search keeps only one of them.
  const memberships = new Map<number, string>();
  sets.forEach((set, i) => set.forEach((v) => memberships.set(v, `${memberships.get(v)} ${i}`)));
  const kept = new Set(new Map(Array.from(memberships, ([v, key]) => [key, v])).values());

  const search = (unhit: VertexSets, budget: number): number[] | undefined => {
    if (unhit.length === 0) return [];
    tick?.();
    const bySize = unhit.toSorted((a, b) => a.length - b.length);
    // Pairwise disjoint sets each need a vertex of their own, so a greedy choice of such sets is a lower bound.
    const taken = new Set<number>();
    const disjoint = bySize.filter(
      (set) => set.every((v) => !taken.has(v)) && set.every((v) => taken.add(v)),
    );
    if (disjoint.length > budget) return undefined;
    // Branch on the vertices of a smallest set. A vertex that has failed is left out of the later branches.
    let rest = bySize;
    for (const v of bySize[0]) {
      const others = search(
        rest.filter((set) => !set.includes(v)),
        budget - 1,
      );
      if (others) return [v, ...others];
      rest = rest.map((set) => set.filter((w) => w !== v));
    }
    return undefined;
  };
  return search(
    sets.map((set) => set.filter((v) => kept.has(v))),
    maxSize,
  );
}

/**
 * Says why the sets are not a bramble of at least this order, or returns undefined if they are. This check shares no
 * code with the search for brambles.
 */
export function faultOfBramble(graph: Graph, sets: VertexSets, order: number): string | undefined {
  const fault = faultOfSets(graph, sets, 'bramble');
  if (fault?.kind === 'disconnected') return `Set ${fault.sets[0] + 1} is not connected.`;
  if (fault) return `Sets ${fault.sets[0] + 1} and ${fault.sets[1] + 1} do not touch.`;
  return order > 0 && hittingSet(sets, order - 1)
    ? `Fewer than ${order} vertices meet every set.`
    : undefined;
}
