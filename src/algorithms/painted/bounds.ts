import { hittingSet } from '../../graph/bramble';
import { ascending, type Graph } from '../../graph/graph';
import { contractSets, type VertexSets } from '../../graph/vertex-sets';
import type { Context } from '../algorithm';
import { exact } from '../exact';
import { findingOf, type Outcome } from '../outcome';
import { DEFAULT_OPTIONS } from '../params';
import { untilLimitReached, Budget } from '../budget';

type Report = Context['report'];

/** The value is the lower bound that the search has proved for the minor. When it has finished, that is the minor's treewidth. */
export function boundOfMinor(graph: Graph, sets: VertexSets, timeLimit: number, report?: Report): Outcome {
  const lowerSide = (search: Outcome): Outcome => ({
    value: findingOf(search, 'gap')?.lower ?? 0,
    finished: search.finished,
    findings: [],
  });
  // What is known of the whole graph need not hold for its minor, so the search is told none of it.
  const options = { ...DEFAULT_OPTIONS, timeLimit };
  return lowerSide(
    exact.solve(contractSets(graph, sets), options, {
      report: (best, share) => report?.(() => lowerSide(best()), share),
    }),
  );
}

/** Takes the vertex that meets most of the missed sets, until no set is missed. */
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
 * The value is the proved order minus 1, and the finding is the smallest hitting set so far. The order rises only
 * when a whole search has found no hitting set of that size, so a time limit can never make it too high.
 */
export function boundOfBramble(sets: VertexSets, timeLimit: number, report?: Report): Outcome {
  let order = 1;
  let smallest = greedyHittingSet(sets);
  const outcome = (): Outcome => ({
    value: order - 1,
    finished: order === smallest.length,
    findings: [{ kind: 'hitting-set', vertices: smallest.toSorted(ascending) }],
  });
  const budget: Budget = new Budget(timeLimit, Infinity, () => report?.(outcome, budget.share));
  untilLimitReached(() => {
    while (order < smallest.length) {
      const found = hittingSet(sets, order, () => budget.tick());
      if (found) smallest = found;
      else order++;
    }
  });
  return outcome();
}
