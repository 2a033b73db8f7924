import { add, type Bits, countCommon, has, listCommon, remove } from '../../graph/bits';
import { ascending } from '../../graph/graph';
import type { DisjointPaths } from './paths';

/**
 * A minimum vertex separator of the subgraph H on `members`, or nothing if H is complete. `floor` is a size
 * that no separator is known to go below.
 *
 * Take a vertex d of minimum degree. A minimum separator either leaves d out, and separates it from some
 * non-neighbour, or holds d, and separates two of its neighbours (Esfahanian and Hakimi, 1984).
 */
export function minimumSeparator(
  rows: readonly Bits[],
  flows: DisjointPaths,
  members: readonly number[],
  within: Bits,
  floor: number,
): number[] | undefined {
  const degrees = members.map((v) => countCommon(rows[v], within));
  const least = degrees.reduce((a, b) => Math.min(a, b), Infinity);
  if (least >= members.length - 1) return undefined;
  const d = members[degrees.indexOf(least)];
  const around = listCommon(rows[d], within);
  let best = around;

  const tryAgainst = (s: number, targets: readonly number[]) => {
    // No smaller set separates s from a vertex that has `best.length` neighbours inseparable from s,
    // since it would miss one of them. That settles most pairs without a flow.
    const inseparable = rows[s].map((word, k) => word & within[k]);
    for (const t of targets) {
      if (best.length <= floor) return;
      if (t === s || has(inseparable, t)) continue;
      if (countCommon(rows[t], inseparable) < best.length)
        best = flows.separate(within, s, t, best.length) ?? best;
      add(inseparable, t);
    }
  };
  tryAgainst(d, members);
  for (let i = 0; i < around.length && best.length > floor; i++) tryAgainst(around[i], around.slice(i + 1));
  return best;
}

/** The components of the subgraph `within` once the separator is taken out. */
export function componentsWithout(
  rows: readonly Bits[],
  within: Bits,
  separator: readonly number[],
): number[][] {
  const unseen = within.slice();
  for (const v of separator) remove(unseen, v);
  const components: number[][] = [];
  for (const root of listCommon(unseen, unseen)) {
    if (!has(unseen, root)) continue;
    remove(unseen, root);
    const component = [root];
    for (const v of component) {
      for (const w of listCommon(rows[v], unseen)) {
        remove(unseen, w);
        component.push(w);
      }
    }
    components.push(component.sort(ascending));
  }
  return components;
}
