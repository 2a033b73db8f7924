import { compact } from '../../graph/compact';
import { eliminationOrderOf } from '../../graph/decomposition';
import { edgeCount, type Graph, vertexCount } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { Budget } from '../budget';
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
import { WidthObjective } from './width-objective';

/**
 * Settings for annealing: the `base` of `WidthObjective`, and the first temperature. No setting suits all graphs, so
 * the rounds use them in turn.
 */
const SCHEDULES = [
  { base: 2, hot: 0.08 },
  { base: 1.4, hot: 0.1 },
  { base: 2, hot: 0.2 },
  { base: 1.15, hot: 0.1 },
];

/**
 * These methods cannot be interrupted, so they run only where they are quick. The work of LEX_M is vertices × edges.
 */
const MAX_VERTICES_FOR_MSVS = 1000;
const MAX_WORK_FOR_LEX_M = 1e8;

/** What all parts of one search share. */
export interface SearchContext {
  /** The current lower bound, which may rise during the search. No ordering needs to be narrower than this. */
  readonly lower: number;
  readonly seed: number;
  readonly budget: Budget;
}

/** Local search for an upper bound. It keeps the narrowest known ordering of one graph, and looks for narrower ones. */
export class Improver {
  ordering: Int32Array;
  width: number;
  private rounds = 0;
  private readonly random: () => number;

  constructor(
    readonly graph: Graph,
    private readonly context: SearchContext,
    private readonly onImproved: () => void,
  ) {
    this.random = seededRandom(context.seed);
    this.ordering = searchOnce(mcs, graph, 0);
    this.width = measureOrdering(graph, this.ordering).width;
  }

  get meetsLowerBound(): boolean {
    return this.width <= this.context.lower;
  }

  /** Keeps the ordering unless it is wider than the best. Accepting an equal width lets the search move on. */
  offer(ordering: Int32Array, width = measureOrdering(this.graph, ordering).width): void {
    if (width > this.width) return;
    const isBetter = width < this.width;
    this.ordering = ordering;
    this.width = width;
    if (isBetter) this.onImproved();
  }

  /** Runs the quick heuristics again with random ties, anneals the best ordering, and refines the result by MSVS. */
  runRound(rotations: number): void {
    const { graph, random } = this;
    const { budget } = this.context;
    const n = vertexCount(graph);
    const turn = this.rounds++;
    const ties = { ties: 'random', seed: Math.floor(random() * 2 ** 31) } as const;
    const methods = [
      () => greedyOrdering(graph, ties, byDegree, budget),
      () => greedyOrdering(graph, ties, byFill, budget),
      () =>
        n * edgeCount(graph) <= MAX_WORK_FOR_LEX_M
          ? searchOnce(lexM, graph, Math.floor(random() * n))
          : this.ordering,
      () => {
        const tree = new EliminationTree(graph, this.ordering);
        const { base, hot } = SCHEDULES[turn % SCHEDULES.length];
        anneal(tree, new WidthObjective(tree, base, this), {
          hot,
          cold: hot / 10,
          rotations,
          random,
          budget,
        });
        return tree.ordering();
      },
      () => (n <= MAX_VERTICES_FOR_MSVS ? this.refineByMsvs() : this.ordering),
    ];
    for (const method of methods) {
      if (this.meetsLowerBound) return;
      budget.check();
      this.offer(method());
    }
  }

  /** Removes the fill edges that are not needed, and then splits the largest bags for as long as possible. */
  private refineByMsvs(): Int32Array {
    const { graph, context } = this;
    const minimalOrdering = minimalTriangulation(
      graph,
      this.ordering,
      context.budget,
    ).triangulation.ordering();
    const tree = new Refinement(graph, compact(eliminate(graph, minimalOrdering)));
    for (let cut = tree.nextCut(); cut; cut = tree.nextCut()) {
      context.budget.check();
      tree.split(cut);
    }
    return eliminationOrderOf(tree.toDecomposition());
  }
}
