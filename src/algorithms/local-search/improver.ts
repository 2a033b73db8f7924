import { compact } from '../../graph/compact';
import { eliminationOrderOf } from '../../graph/decomposition';
import { edgeCount, type Graph, vertexCount } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { eliminate } from '../elimination/eliminate';
import { measureOrdering } from '../elimination/measure';
import { minimalTriangulation } from '../elimination/triangulation';
import { byDegree, byFill, greedyOrdering } from '../greedy/scores';
import { Refinement } from '../msvs/refinement';
import { searchOnce } from '../search/define';
import { lexM } from '../search/lex-m';
import { mcs } from '../search/mcs';
import { anneal } from './anneal';
import { EliminationTree } from './elimination-tree';
import { Narrowing } from './narrowing';
import { Budget } from '../budget';

/** Graphs differ in what suits them, so the rounds take these in turn. */
const SCHEDULES = [
  { base: 2, hot: 0.08 },
  { base: 1.4, hot: 0.1 },
  { base: 2, hot: 0.2 },
  { base: 1.15, hot: 0.1 },
];

/** These methods cannot be interrupted, so they are kept to graphs on which they take a moment. */
const MOST_VERTICES_FOR_MSVS = 1000;
const MOST_WORK_FOR_LEX_M = 1e8;

export interface Standings {
  readonly lower: number;
  readonly seed: number;
  readonly budget: Budget;
}

/** Keeps the narrowest ordering of one graph, and looks for narrower ones. */
export class Improver {
  ordering: Int32Array;
  width: number;
  private rounds = 0;
  private readonly random: () => number;

  constructor(
    readonly graph: Graph,
    private readonly tracker: Standings,
    private readonly onImproved: () => void,
  ) {
    this.random = seededRandom(tracker.seed);
    this.ordering = searchOnce(mcs, graph, 0);
    this.width = measureOrdering(graph, this.ordering).width;
  }

  get isSettled(): boolean {
    return this.width <= this.tracker.lower;
  }

  offer(ordering: Int32Array, width = measureOrdering(this.graph, ordering).width): void {
    if (width > this.width) return;
    const isBetter = width < this.width;
    this.ordering = ordering;
    this.width = width;
    if (isBetter) this.onImproved();
  }

  /** Restarts the quick heuristics with random ties, anneals the best, and sheds needless fill. */
  round(rotations: number): void {
    const { graph, random } = this;
    const { budget } = this.tracker;
    const n = vertexCount(graph);
    const turn = this.rounds++;
    const ties = { ties: 'random', seed: Math.floor(random() * 2 ** 31) } as const;
    const methods = [
      () => greedyOrdering(graph, ties, byDegree, budget),
      () => greedyOrdering(graph, ties, byFill, budget),
      () =>
        n * edgeCount(graph) <= MOST_WORK_FOR_LEX_M
          ? searchOnce(lexM, graph, Math.floor(random() * n))
          : this.ordering,
      () => {
        const tree = new EliminationTree(graph, this.ordering);
        const { base, hot } = SCHEDULES[turn % SCHEDULES.length];
        anneal(tree, new Narrowing(tree, base, this), { hot, cold: hot / 10, rotations, random, budget });
        return tree.ordering();
      },
      () => (n <= MOST_VERTICES_FOR_MSVS ? this.refined() : this.ordering),
    ];
    for (const method of methods) {
      if (this.isSettled) return;
      budget.check();
      this.offer(method());
    }
  }

  private refined(): Int32Array {
    const { graph, tracker } = this;
    const lean = minimalTriangulation(graph, this.ordering, tracker.budget).triangulation.ordering();
    const tree = new Refinement(graph, compact(eliminate(graph, lean)));
    for (let cut = tree.nextCut(); cut; cut = tree.nextCut()) {
      tracker.budget.check();
      tree.split(cut);
    }
    return eliminationOrderOf(tree.toDecomposition());
  }
}
