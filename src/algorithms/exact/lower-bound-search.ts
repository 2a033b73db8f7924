import { type Graph, vertexCount, vertices } from '../../graph/graph';
import { orderingOfBags } from '../elimination/triangulation';
import type { SearchContext } from '../local-search/improver';
import { ContractionSearch } from './contraction-search';
import { Decision } from './decision';

/** Either a narrower ordering of the graph, or the branch sets of a minor whose treewidth is at least `lower`. */
export type BoundProgress =
  { readonly ordering: Int32Array } | { readonly branchSets: number[][]; readonly lower: number };

/**
 * On a small graph, local search nearly always finds the optimum, and the contractions are hardly easier than the graph
 * itself. So the direct search skips the widths in between, asks at once for one less than the upper bound, and gets
 * `directRatio` times as much work as the contraction search. That begins after `headStart` units of work, because a
 * small minor is better evidence than the whole graph.
 */
const SMALL_GRAPH = { maxVertices: 64, headStart: 20_000, directRatio: 8 };

/**
 * Raises the lower bound of a connected graph, by asking whether its treewidth is at most k. A "no" proves the lower
 * bound k + 1, and a "yes" gives an ordering of width at most k. Usually k is the current lower bound.
 *
 * Two searches take turns at the question. Either can be far quicker than the other, and we cannot tell which in
 * advance.
 * - The *contraction search* runs `Decision` on small minors of the graph. See `ContractionSearch`.
 * - The *direct search* runs `Decision` on the graph itself.
 */
export class LowerBoundSearch {
  /** The work of the contraction search, plus all the work that has been granted to the direct search. */
  work = 0;
  private readonly contractionSearch: ContractionSearch;
  private direct?: Decision;
  /** The k that the direct search asks about. */
  private directWidth = -1;
  /** The work that the direct search may have done for this k. It grows as the contraction search works. */
  private directWorkLimit = 0;

  /** `directRatio` is the units of work for the direct search, per unit for the contraction search. */
  constructor(
    private readonly graph: Graph,
    private readonly context: SearchContext,
    private readonly directRatio: number,
  ) {
    this.contractionSearch = new ContractionSearch(graph, context);
  }

  /**
   * Gives one of the two searches a short turn, and returns its answer if it has found one. `upper` is the width of a
   * known ordering of this graph. `lower` is the lower bound of the whole problem, which may come from another piece:
   * the treewidth of this graph matters only if it is above `lower`.
   */
  step(lower: number, upper: number): BoundProgress | undefined {
    const { graph, contractionSearch } = this;
    const { budget } = this.context;
    const isSmall = vertexCount(graph) <= SMALL_GRAPH.maxVertices;
    const startsFromUpper = this.directRatio > 0 && isSmall && this.work > SMALL_GRAPH.headStart;
    const directRatio = startsFromUpper ? SMALL_GRAPH.directRatio : this.directRatio;
    const width = startsFromUpper ? upper - 1 : lower;
    if (width !== this.directWidth) {
      this.directWidth = width;
      this.direct = undefined;
      this.directWorkLimit = 0;
    }

    // Setting up a direct search splits the graph up to once per vertex.
    const directWork = this.direct?.work ?? vertexCount(graph);
    if (directWork >= this.directWorkLimit) {
      const before = contractionSearch.work;
      budget.otherBytes = this.direct?.bytes ?? 0;
      const answer = contractionSearch.step(lower);
      this.work += (1 + directRatio) * (contractionSearch.work - before);
      this.directWorkLimit += directRatio * (contractionSearch.work - before);
      if (!answer || 'ordering' in answer) return answer;
      return { ...answer, lower: lower + 1 };
    }
    budget.otherBytes = contractionSearch.bytes;
    const direct = (this.direct ??= new Decision(graph, width, budget));
    if (!direct.run(this.directWorkLimit)) return undefined;
    return direct.bags
      ? { ordering: orderingOfBags(graph, direct.bags) }
      : { branchSets: vertices(graph).map((v) => [v]), lower: width + 1 };
  }
}
