import type { Graph } from './graph';
import { faultOfSets, type VertexSets as Sets } from './vertex-sets';

/** At most so many vertices that meet every set, if there are such. `tick` may throw to end the search. */
export function hittingSet(sets: Sets, most: number, tick?: () => void): number[] | undefined {
  // Vertices that lie in the same sets are as good as each other.
  const memberships = new Map<number, string>();
  sets.forEach((set, i) => set.forEach((v) => memberships.set(v, `${memberships.get(v)} ${i}`)));
  const kept = new Set(new Map(Array.from(memberships, ([v, key]) => [key, v])).values());

  const search = (missed: Sets, left: number): number[] | undefined => {
    if (missed.length === 0) return [];
    tick?.();
    const bySize = missed.toSorted((a, b) => a.length - b.length);
    const taken = new Set<number>();
    const disjoint = bySize.filter(
      (set) => set.every((v) => !taken.has(v)) && set.every((v) => taken.add(v)),
    );
    if (disjoint.length > left) return undefined;
    let rest = bySize;
    for (const v of bySize[0]) {
      const others = search(
        rest.filter((set) => !set.includes(v)),
        left - 1,
      );
      if (others) return [v, ...others];
      rest = rest.map((set) => set.filter((w) => w !== v));
    }
    return undefined;
  };
  return search(
    sets.map((set) => set.filter((v) => kept.has(v))),
    most,
  );
}

/** Why these sets are no bramble of at least this order, if they are not. It shares no code with the search. */
export function faultOfBramble(graph: Graph, sets: Sets, order: number): string | undefined {
  const fault = faultOfSets(graph, sets, 'bramble');
  if (fault?.kind === 'disconnected') return `Set ${fault.sets[0] + 1} is not connected.`;
  if (fault) return `Sets ${fault.sets[0] + 1} and ${fault.sets[1] + 1} do not touch.`;
  return order > 0 && hittingSet(sets, order - 1)
    ? `Fewer than ${order} vertices meet every set.`
    : undefined;
}
