import { type Edge, edgeCount, type Graph, vertexCount, vertices } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { eliminate } from '../elimination/eliminate';
import { measureOrdering } from '../elimination/measure';
import { minimalTriangulation, orderingOfBags } from '../elimination/triangulation';
import { contractGreedily } from '../minors/contract';
import { DEFAULT_OPTIONS } from '../params';
import { anneal } from '../local-search/anneal';
import { EliminationTree } from '../local-search/elimination-tree';
import type { Standings } from '../local-search/improver';
import { Narrowing } from '../local-search/narrowing';
import { Contraction } from './contraction';
import { Decision } from './decide';

/**
 * Rotations of local search for each vertex. After a contraction is taken back, a narrow ordering is probably near, so
 * it pays to look for longer. After a new contraction, a failure is the usual case, and should be cheap.
 */
const ROTATIONS_UP = 200;
const ROTATIONS_DOWN = 30;
/**
 * The work of a short exhaustive search, and the factor by which each long one exceeds the last that failed. A larger
 * factor repeats less work, but spends more on a minor that is larger than the proof needs.
 */
const SHORT = 2000;
const GROWTH = 2.5;
/** A unit of work is one split of the graph in `Decision`. About so many rotations take as long. */
export const ROTATIONS_PER_WORK = 8;

/** An ordering of the whole graph within the width, or a minor that has none. */
export type LadderAnswer = { readonly ordering: Int32Array } | { readonly branchSets: number[][] };

/**
 * Decides whether a connected graph has treewidth at most k, on the smallest contraction that can tell (after
 * Tamaki, 2023). It moves along a ladder of contractions, with the graph itself at the top:
 *
 * - If this rung has an ordering of width k, take back the last contraction, and try to mend the ordering.
 * - If exhaustive search shows that it has none, then the graph has none.
 * - If neither is found soon, it is probably too wide, so contract another edge: that makes the proof cheaper.
 *
 * It keeps its place when k rises, and counts work and never time.
 */
export class Ladder {
  work = 0;
  private readonly rung: Contraction;
  private readonly random: () => number;
  /** The narrowest that is known of this rung. */
  private ordering: Int32Array;
  private k = -1;
  private hasClimbed = true;
  /** The effort of the next long search, and the work at which it is due. They take most of it. */
  private effort = SHORT;
  private due = 0;
  /** A search that must be finished, since no edge is left to contract. */
  private last?: Decision;

  constructor(
    graph: Graph,
    private readonly tracker: Standings,
  ) {
    const merges: Edge[] = [];
    contractGreedily(
      graph,
      DEFAULT_OPTIONS,
      tracker.budget,
      (v, into) => into >= 0 && merges.push([v, into]),
    );
    this.rung = new Contraction(graph, merges);
    this.ordering = Int32Array.from(vertices(this.rung.graph));
    this.random = seededRandom(tracker.seed);
  }

  /** What it holds between steps. */
  get bytes(): number {
    return this.last?.bytes ?? 0;
  }

  step(k: number): LadderAnswer | undefined {
    const { rung } = this;
    if (k !== this.k) this.turnTo(k);
    this.tracker.budget.check();
    this.work += vertexCount(rung.graph) + edgeCount(rung.graph) / 4;
    if (!this.last && this.isNarrowedByAnnealing()) return this.climb();

    const edge = this.last ? undefined : rung.safestEdge();
    if (this.hasClimbed || !edge) {
      const decision = this.last ?? this.seededDecision();
      const isKnown = this.search(decision, !edge || this.work >= this.due);
      this.last = isKnown || edge ? undefined : decision;
      if (decision.bags) this.ordering = orderingOfBags(rung.graph, decision.bags);
      if (isKnown) return decision.bags ? this.climb() : { branchSets: rung.branchSets() };
    }
    if (edge) {
      this.ordering = rung.contract(edge, this.ordering);
      this.hasClimbed = false;
    }
    return undefined;
  }

  private turnTo(k: number): void {
    this.k = k;
    this.last = undefined;
    this.hasClimbed = true;
    this.effort = Math.max(SHORT, this.effort / 2);
    this.due = this.work;
    this.rung.forget();
  }

  private climb(): LadderAnswer | undefined {
    if (this.rung.depth === 0) return { ordering: this.ordering };
    this.ordering = this.rung.uncontract(this.ordering);
    this.hasClimbed = true;
    return undefined;
  }

  private isNarrowedByAnnealing(): boolean {
    const {
      k,
      random,
      rung: { graph },
      tracker: { budget },
    } = this;
    const { width } = measureOrdering(graph, this.ordering);
    if (width <= k) return true;
    const best = {
      width,
      isSettled: false,
      offer: (ordering: Int32Array, narrower: number) => {
        this.ordering = ordering;
        best.width = narrower;
        best.isSettled = narrower <= k;
      },
    };
    const tree = new EliminationTree(graph, this.ordering);
    const rotations = vertexCount(graph) * (this.hasClimbed ? ROTATIONS_UP : ROTATIONS_DOWN);
    anneal(tree, new Narrowing(tree, 2, best), { hot: 0.1, cold: 0.01, rotations, random, budget });
    if (best.isSettled) return true;
    this.work += rotations / ROTATIONS_PER_WORK;
    if (tree.sizes.every((size) => size <= best.width)) this.ordering = tree.ordering();
    return false;
  }

  /** Most bags of the ordering are small enough, so the search begins with those. */
  private seededDecision(): Decision {
    const {
      rung: { graph },
      tracker: { budget },
    } = this;
    const lean = minimalTriangulation(graph, this.ordering, budget).triangulation.ordering();
    return new Decision(graph, this.k, budget, eliminate(graph, lean).bags);
  }

  private search(decision: Decision, isLong: boolean): boolean {
    const before = decision.work;
    const isKnown = decision.run(before + (isLong ? this.effort : SHORT));
    const spent = decision.work - before;
    this.work += spent;
    if (isLong) this.due = this.work + spent / 2;
    if (isLong && !isKnown) this.effort *= GROWTH;
    return isKnown;
  }
}
