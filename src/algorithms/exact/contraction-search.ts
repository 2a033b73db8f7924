import { type Edge, edgeCount, type Graph, vertexCount, vertices } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { eliminate } from '../elimination/eliminate';
import { measureOrdering } from '../elimination/measure';
import { minimalTriangulation, orderingOfBags } from '../elimination/triangulation';
import { anneal } from '../local-search/anneal';
import { EliminationTree } from '../local-search/elimination-tree';
import type { SearchContext } from '../local-search/improver';
import { WidthObjective } from '../local-search/width-objective';
import { contractGreedily } from '../minors/contract';
import { DEFAULT_OPTIONS } from '../params';
import { Contraction } from './contraction';
import { Decision } from './decision';

/**
 * The rotations of local search, per vertex. After an edge is uncontracted, a narrow ordering is probably near, so it
 * pays to look for longer. After an edge is contracted, local search usually fails, so the attempt should be cheap.
 */
const ROTATIONS_AFTER_UNCONTRACTING = 200;
const ROTATIONS_AFTER_CONTRACTING = 30;
/**
 * The work of a short run of `Decision`, and the factor by which a long run exceeds the last long run that gave no
 * answer. A larger factor repeats less work, but spends more on a minor that is larger than the proof needs.
 */
const SHORT_SEARCH_WORK = 2000;
const LONG_SEARCH_GROWTH = 2.5;
/** A unit of work is one split of the graph in `Decision`. It takes about as long as this many rotations. */
export const ROTATIONS_PER_WORK = 8;

/** "Yes": an ordering of the graph, of width at most k. "No": the branch sets of a minor with treewidth above k. */
export type ContractionAnswer = { readonly ordering: Int32Array } | { readonly branchSets: number[][] };

/**
 * Decides whether a connected graph G has treewidth at most k, by searching contractions of G. The idea is from Tamaki,
 * "A contraction-recursive algorithm for treewidth" (2023).
 *
 * A *contraction* H of G is the graph that results from contracting some edges of G. It is a minor, so treewidth(H) ≤
 * treewidth(G). Exhaustive search is far quicker on a small graph, so we look for a small H whose treewidth is still
 * above k. The contracted edges form a stack. To *uncontract* is to undo the latest contraction.
 *
 * The search starts from the small H that MMD+ ends with. Each step does one of three things:
 * 1. Local search or `Decision` finds an ordering of H of width at most k. Then H is too small to prove anything, so
 *    uncontract an edge. If there is none, H is G, and the answer is "yes".
 * 2. `Decision` shows that H has no such ordering. Then G has none either, and the answer is "no". This is the only way
 *    to a "no".
 * 3. Neither happens soon. Then H probably has treewidth above k, but is too large to search, so contract another edge.
 *    An edge is not tried again if its contraction is known to give case 1. If no edge is left to try, `Decision` runs
 *    on H to its end, over as many steps as it needs.
 *
 * The search keeps its H when k rises. It counts work and never time, so the same seed gives the same answer.
 */
export class ContractionSearch {
  work = 0;
  private readonly contraction: Contraction;
  private readonly random: () => number;
  /** The narrowest known ordering of H. */
  private ordering: Int32Array;
  private k = -1;
  /** Whether the last change was to uncontract an edge, or to change k. Local search then gets more rotations. */
  private wasUncontracted = true;
  /** The work that the next long run of `Decision` may do. */
  private longSearchWork = SHORT_SEARCH_WORK;
  /** Runs are short until `work` reaches this value. That gives the long runs up to two thirds of all work. */
  private nextLongSearchAt = 0;
  /** A run of `Decision` that is continued until it has an answer, because no edge is left to contract. */
  private finalDecision?: Decision;

  constructor(
    graph: Graph,
    private readonly context: SearchContext,
  ) {
    const merges: Edge[] = [];
    contractGreedily(
      graph,
      DEFAULT_OPTIONS,
      context.budget,
      (v, into) => into >= 0 && merges.push([v, into]),
    );
    this.contraction = new Contraction(graph, merges);
    this.ordering = Int32Array.from(vertices(this.contraction.graph));
    this.random = seededRandom(context.seed);
  }

  /** The memory that the search holds between steps. */
  get bytes(): number {
    return this.finalDecision?.bytes ?? 0;
  }

  /** Takes one step, and returns the answer for k if that step has found it. */
  step(k: number): ContractionAnswer | undefined {
    const { contraction } = this;
    if (k !== this.k) this.startWidth(k);
    this.context.budget.check();
    this.work += vertexCount(contraction.graph) + edgeCount(contraction.graph) / 4;
    if (!this.finalDecision && this.annealToWidth()) return this.uncontract();

    const edge = this.finalDecision ? undefined : contraction.safestEdge();
    // After a contraction, go on contracting without an exhaustive search, for as long as there is an edge to try.
    if (this.wasUncontracted || !edge) {
      const decision = this.finalDecision ?? this.createDecision();
      const isLong = !edge || this.work >= this.nextLongSearchAt;
      const isDecided = this.runDecision(decision, isLong);
      this.finalDecision = isDecided || edge ? undefined : decision;
      if (decision.bags) {
        this.ordering = orderingOfBags(contraction.graph, decision.bags);
        return this.uncontract();
      }
      // The search has ended without a decomposition, so H has treewidth above k.
      if (isDecided) return { branchSets: contraction.branchSets() };
    }
    if (edge) {
      this.ordering = contraction.contract(edge, this.ordering);
      this.wasUncontracted = false;
    }
    return undefined;
  }

  private startWidth(k: number): void {
    this.k = k;
    this.finalDecision = undefined;
    this.wasUncontracted = true;
    this.longSearchWork = Math.max(SHORT_SEARCH_WORK, this.longSearchWork / 2);
    this.nextLongSearchAt = this.work;
    this.contraction.clearExcluded();
  }

  /** Is called when `ordering` has width at most k. Returns the answer "yes" if H is the graph itself. */
  private uncontract(): ContractionAnswer | undefined {
    if (this.contraction.depth === 0) return { ordering: this.ordering };
    this.ordering = this.contraction.uncontract(this.ordering);
    this.wasUncontracted = true;
    return undefined;
  }

  /** Improves `ordering` by local search, and returns whether its width is now at most k. */
  private annealToWidth(): boolean {
    const { k, random } = this;
    const { graph } = this.contraction;
    const { budget } = this.context;
    const { width } = measureOrdering(graph, this.ordering);
    if (width <= k) return true;
    const best = {
      width,
      meetsLowerBound: false,
      offer: (ordering: Int32Array, narrower: number) => {
        this.ordering = ordering;
        best.width = narrower;
        best.meetsLowerBound = narrower <= k;
      },
    };
    const tree = new EliminationTree(graph, this.ordering);
    const perVertex = this.wasUncontracted ? ROTATIONS_AFTER_UNCONTRACTING : ROTATIONS_AFTER_CONTRACTING;
    const rotations = vertexCount(graph) * perVertex;
    anneal(tree, new WidthObjective(tree, 2, best), { hot: 0.1, cold: 0.01, rotations, random, budget });
    if (best.meetsLowerBound) return true;
    this.work += rotations / ROTATIONS_PER_WORK;
    // Keep the changed tree even if it is no narrower, so that the next attempt does not start from the same place.
    if (tree.sizes.every((size) => size <= best.width)) this.ordering = tree.ordering();
    return false;
  }

  /** Most bags of the best known ordering are small enough, so the exhaustive search gets them as hints. */
  private createDecision(): Decision {
    const { graph } = this.contraction;
    const { budget } = this.context;
    const minimalOrdering = minimalTriangulation(graph, this.ordering, budget).triangulation.ordering();
    return new Decision(graph, this.k, budget, eliminate(graph, minimalOrdering).bags);
  }

  /** Continues a `Decision` for a short or a long run, and returns whether it has an answer. */
  private runDecision(decision: Decision, isLong: boolean): boolean {
    const before = decision.work;
    const isDecided = decision.run(before + (isLong ? this.longSearchWork : SHORT_SEARCH_WORK));
    const spent = decision.work - before;
    this.work += spent;
    if (isLong) this.nextLongSearchAt = this.work + spent / 2;
    if (isLong && !isDecided) this.longSearchWork *= LONG_SEARCH_GROWTH;
    return isDecided;
  }
}
