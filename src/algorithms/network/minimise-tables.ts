import { type Graph, vertexCount, vertices } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { stateCount } from '../../graph/table-size';
import type { Context } from '../algorithm';
import { Budget, untilLimitReached } from '../budget';
import { BoundsTracker } from '../exact/bounds-tracker';
import type { Scorer } from '../greedy/scorer';
import { byFill, greedyOrdering } from '../greedy/scores';
import { anneal, type Objective } from '../local-search/anneal';
import { EliminationTree } from '../local-search/elimination-tree';
import { Improver } from '../local-search/improver';
import { fillCountOf, type Outcome, outcomeOfOrdering } from '../outcome';
import type { Options } from '../params';
import { searchOnce } from '../search/define';
import { mcs } from '../search/mcs';

/** Scores each vertex by the number of entries in the table that its elimination would make. */
export const byWeight =
  (graph: Graph): Scorer =>
  (remaining, _budget, original) => {
    const stateCounts = original.map((v) => stateCount(graph, v));
    const weightOf = (v: number) =>
      Math.min(
        Number.MAX_VALUE,
        remaining.neighbours(v).reduce((product, w) => product * stateCounts[w], stateCounts[v]),
      );
    const scores = Float64Array.from(stateCounts, (_, v) => weightOf(v));
    return {
      scores,
      eliminate(v) {
        const around = remaining.neighbours(v);
        remaining.eliminate(v);
        for (const w of around) scores[w] = weightOf(w);
      },
    };
  };

interface BestOrdering {
  ordering: Int32Array;
  total: number;
}

/**
 * The objective for annealing: the total table size of the maximal bags. It keeps the best ordering so far in `best`.
 */
class TableSizeObjective implements Objective {
  total = 0;
  /** For each vertex, the table size of its bag if the bag is maximal, and otherwise 0. */
  private readonly maximalEntries: Float64Array;
  /** For each vertex, the table size of its bag. */
  private readonly entries: Float64Array;

  constructor(
    private readonly tree: EliminationTree,
    private readonly stateCounts: Float64Array,
    private readonly best: BestOrdering,
  ) {
    this.entries = stateCounts.map((_, v) => tree.productOver(v, stateCounts));
    this.maximalEntries = this.entries.map((size, v) => (tree.isMaximal(v) ? size : 0));
    this.recomputeTotal();
  }

  recomputeTotal(): void {
    this.total = this.maximalEntries.reduce((a, b) => a + b, 0);
  }

  /** A rotation changes only the bags of v and of its parent. */
  rotate(v: number): void {
    const { tree, entries, maximalEntries } = this;
    const p = tree.parent[v];
    const before = maximalEntries[v] + maximalEntries[p];
    tree.rotate(v);
    entries[v] = (entries[p] / this.stateCounts[p]) * this.stateCounts[v];
    entries[p] = tree.productOver(p, this.stateCounts);
    maximalEntries[v] = tree.isMaximal(v) ? entries[v] : 0;
    maximalEntries[p] = tree.isMaximal(p) ? entries[p] : 0;
    this.total += maximalEntries[v] + maximalEntries[p] - before;
  }

  afterMove(): boolean {
    if (this.total >= this.best.total) return false;
    // The running total has rounding errors, so sum it again before it counts as an improvement.
    this.recomputeTotal();
    if (this.total < this.best.total)
      Object.assign(this.best, { total: this.total, ordering: this.tree.ordering() });
    return false;
  }
}

/** The starting temperatures. No single one suits all networks, so the rounds use them in turn. */
const TEMPERATURES = [0.1, 0.008, 0.02];
/** The rounds double in length up to the maximum. Short rounds give results early, and long rounds give better ones. */
const FIRST_ROTATIONS = 20_000;
const MAX_ROTATIONS = 1.5e6;

/**
 * Lowers the total table size by simulated annealing until the time limit. It finishes earlier only on a chordal graph,
 * where an ordering without fill is known to be optimal.
 */
export function minimiseTableSize(graph: Graph, options: Options<'seed'>, { report }: Context): Outcome {
  const { seed, timeLimit, known } = options;
  const random = seededRandom(seed);
  const stateCounts = Float64Array.from(vertices(graph), (v) => stateCount(graph, v));
  const best: BestOrdering = { ordering: known?.ordering ?? searchOnce(mcs, graph, 0), total: Infinity };
  const outcome = (finished: boolean) => ({ ...outcomeOfOrdering(graph, best.ordering), finished });
  if (fillCountOf(outcome(false)) === 0 && !stateCounts.includes(1)) return outcome(true);
  const budget: Budget = new Budget(timeLimit, Infinity, () =>
    report(() => outcome(false), budget.fractionUsed),
  );
  const annealFrom = (ordering: Int32Array, hot: number, rotations: number) => {
    const tree = new EliminationTree(graph, ordering);
    const objective = new TableSizeObjective(tree, stateCounts, best);
    objective.afterMove();
    anneal(tree, objective, { hot, cold: hot / 30, rotations, random, budget });
  };
  // With no rotations, this only measures the first ordering.
  annealFrom(best.ordering, 0, 0);
  untilLimitReached(() => {
    const { improver, lift } = new BoundsTracker(graph, { ...options, known: undefined }, () => {}).reduce();
    for (let round = 0; ; round++) {
      budget.check();
      const rotations = Math.min(MAX_ROTATIONS, FIRST_ROTATIONS * 2 ** round);
      const hot = TEMPERATURES[round % TEMPERATURES.length];
      const ties = { ties: round < 2 ? 'lowest' : 'random', seed: seed + round } as const;
      // Anneal from three starts: an ordering of small width, a greedy ordering, and the best ordering so far. The
      // first is there because the smallest tables may be far from any greedy ordering, but near an ordering of small
      // width.
      const widthImprover = new Improver(improver.graph, { lower: -1, seed: seed + round, budget }, () => {});
      if (vertexCount(widthImprover.graph) > 0)
        for (const share of [0.3, 0.7]) widthImprover.runRound(share * rotations);
      annealFrom(lift(widthImprover.ordering), hot / 4, rotations / 2);
      annealFrom(
        greedyOrdering(graph, ties, round % 2 ? byFill : byWeight(graph), budget),
        hot,
        rotations / 2,
      );
      annealFrom(best.ordering, TEMPERATURES[(round + 1) % TEMPERATURES.length], rotations);
    }
  });
  return outcome(false);
}
