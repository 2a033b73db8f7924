import { hittingSet } from '../../graph/bramble';
import { ascending, type Graph } from '../../graph/graph';
import { contractSets, type VertexSets } from '../../graph/vertex-sets';
import type { Context } from '../algorithm';
import { Budget, untilLimitReached } from '../budget';
import { exact } from '../exact';
import { findingOf, type Outcome } from '../outcome';
import { DEFAULT_OPTIONS } from '../params';

type ReportProgress = Context['report'];

/**
 * Searches for the treewidth of the minor with these branch sets. The outcome's value is the proved lower bound, which
 * is the minor's treewidth if the search has finished.
 */
export function boundOfMinor(
  graph: Graph,
  sets: VertexSets,
  timeLimit: number,
  report?: ReportProgress,
): Outcome {
  const lowerBoundOf = (search: Outcome): Outcome => ({
    value: findingOf(search, 'gap')?.lower ?? 0,
    finished: search.finished,
    findings: [],
  });
  // Bounds that are known for the whole graph need not hold for its minor, so none is passed to the search.
  const options = { ...DEFAULT_OPTIONS, timeLimit };
  return lowerBoundOf(
    exact.solve(contractSets(graph, sets), options, {
      report: (best, share) => report?.(() => lowerBoundOf(best()), share),
    }),
  );
}

/**
 * A hitting set, found greedily: take the vertex that lies in the most sets that are not hit yet, until all are hit.
 */
function greedyHittingSet(sets: VertexSets): number[] {
  const taken: number[] = [];
  let missed = sets;
  while (missed.length > 0) {
    const counts = new Map<number, number>();
    for (const v of missed.flat()) counts.set(v, (counts.get(v) ?? 0) + 1);
    const [best] = [...counts].reduce((a, b) => (b[1] > a[1] ? b : a));
    taken.push(best);
    missed = missed.filter((set) => !set.includes(best));
  }
  return taken;
}

/**
 * Searches for the order of a bramble. The outcome's value is the proved order minus 1, and its finding is the smallest
 * hitting set so far. `order` rises only after a complete search has found no hitting set of that size, so a time limit
 * can never make it too high.
 */
export function boundOfBramble(sets: VertexSets, timeLimit: number, report?: ReportProgress): Outcome {
  let order = 1;
  let smallest = greedyHittingSet(sets);
  const outcome = (): Outcome => ({
    value: order - 1,
    finished: order === smallest.length,
    findings: [{ kind: 'hitting-set', vertices: smallest.toSorted(ascending) }],
  });
  const budget: Budget = new Budget(timeLimit, Infinity, () => report?.(outcome, budget.fractionUsed));
  untilLimitReached(() => {
    while (order < smallest.length) {
      const found = hittingSet(sets, order, () => budget.tick());
      if (found) smallest = found;
      else order++;
    }
  });
  return outcome();
}
