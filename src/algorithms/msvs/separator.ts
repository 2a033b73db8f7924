import { add, type Bits, has, listCommon } from '../../graph/bits';
import { Rows } from '../../graph/rows';
import type { DisjointPaths } from './paths';

/**
 * A minimum vertex separator of the subgraph H on `members`, or nothing if H is complete. `floor` is a size
 * that no separator is known to go below.
 *
 * Take a vertex d of minimum degree. A minimum separator either leaves d out, and separates it from some
 * non-neighbour, or holds d, and separates two of its neighbours (Esfahanian and Hakimi, 1984).
 */
export function minimumSeparator(
  rows: Rows,
  flows: DisjointPaths,
  members: readonly number[],
  within: Bits,
  floor: number,
): number[] | undefined {
  let d = -1;
  let least = Infinity;
  for (const v of members) {
    const degree = rows.countIn(v, within);
    if (degree < least) {
      d = v;
      least = degree;
    }
  }
  if (least >= members.length - 1) return undefined;

  const around = listCommon(rows.bits[d], within);
  let best = around;

  const tryAgainst = (s: number, targets: readonly number[]) => {
    // No smaller set separates s from a vertex that has `best.length` neighbours inseparable from s,
    // since it would miss one of them. The same goes for as many disjoint paths to such vertices,
    // which are short where a flow from s would cross the whole graph.
    const inseparable = rows.bits[s].map((word, k) => word & within[k]);
    for (const t of targets) {
      if (best.length <= floor) return;
      if (t === s || has(inseparable, t)) continue;
      if (rows.countIn(t, inseparable) < best.length && !flows.hasFan(within, t, inseparable, best.length))
        best = flows.separate(within, s, t, best.length) ?? best;
      add(inseparable, t);
    }
  };
  tryAgainst(d, members);
  for (let i = 0; i < around.length && best.length > floor; i++) tryAgainst(around[i], around.slice(i + 1));
  return best;
}
