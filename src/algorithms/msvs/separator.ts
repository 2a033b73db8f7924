import { add, type Bits, has, listCommon } from '../../graph/bits';
import { SparseBitMatrix } from '../../graph/sparse-bit-matrix';
import type { DisjointPaths } from './paths';

/**
 * A minimum vertex separator of the subgraph H on `members`, or nothing if H is complete. `within` is `members` as a
 * bit set. The caller knows that no separator is smaller than `minSize`, so the search stops at that size.
 *
 * Take a vertex d of minimum degree. A minimum separator either leaves d out, and separates d from some non-neighbour,
 * or contains d, and separates two neighbours of d (Esfahanian and Hakimi, 1984).
 */
export function minimumSeparator(
  rows: SparseBitMatrix,
  flows: DisjointPaths,
  members: readonly number[],
  within: Bits,
  minSize: number,
): number[] | undefined {
  let d = -1;
  let minDegree = Infinity;
  for (const v of members) {
    const degree = rows.countIn(v, within);
    if (degree < minDegree) {
      d = v;
      minDegree = degree;
    }
  }
  if (minDegree >= members.length - 1) return undefined;

  const around = listCommon(rows.bits[d], within);
  let best = around;

  const trySeparating = (s: number, targets: readonly number[]) => {
    // `inseparable` holds the vertices that no set smaller than `best` separates from s. If t has `best.length`
    // neighbours among them, then t is inseparable too, because a smaller set would miss one of those neighbours. The
    // same holds if t has that many disjoint paths to them. Such paths are short, while a flow from s to t might cross
    // the whole graph.
    const inseparable = rows.bits[s].map((word, k) => word & within[k]);
    for (const t of targets) {
      if (best.length <= minSize) return;
      if (t === s || has(inseparable, t)) continue;
      if (rows.countIn(t, inseparable) < best.length && !flows.hasFan(within, t, inseparable, best.length))
        best = flows.separate(within, s, t, best.length) ?? best;
      add(inseparable, t);
    }
  };
  trySeparating(d, members);
  for (let i = 0; i < around.length && best.length > minSize; i++)
    trySeparating(around[i], around.slice(i + 1));
  return best;
}
