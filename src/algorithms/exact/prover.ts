import { type Graph, vertexCount, vertices } from '../../graph/graph';
import { orderingOfBags } from '../elimination/triangulation';
import type { Standings } from '../local-search/improver';
import { Decision } from './decide';
import { Ladder } from './ladder';

/** A narrower ordering of the whole graph, or a minor whose treewidth is at least `lower`. */
export type Progress =
  { readonly ordering: Int32Array } | { readonly branchSets: number[][]; readonly lower: number };

/**
 * On a small graph, local search nearly always finds the optimum, and its contractions are hardly easier than the
 * graph itself. So the direct search skips the widths in between, asks at once for one less than the upper bound, and
 * gets most of the work. The ladder has a head start, because a small minor is better evidence than the whole graph.
 */
const SMALL_GRAPH = { mostVertices: 64, headStart: 20_000, share: 8 };

/**
 * Closes the gap of a connected graph in two ways at once: on contractions, and directly.
 * Either can be the quicker by far, and nothing tells which in advance.
 */
export class Prover {
  work = 0;
  private readonly ladder: Ladder;
  private direct?: Decision;
  /** The width that the direct search asks for, and the work that it has earned for that width. */
  private directWidth = -1;
  private earned = 0;

  /** `share` is the work of the direct search for each unit on the ladder. */
  constructor(
    private readonly graph: Graph,
    private readonly tracker: Standings,
    private readonly share: number,
  ) {
    this.ladder = new Ladder(graph, tracker);
  }

  /** Works for a moment. The graph's treewidth is at most `upper`, and only matters if it is above `lower`. */
  step(lower: number, upper: number): Progress | undefined {
    const { graph, ladder } = this;
    const { budget } = this.tracker;
    const aimsHigh =
      this.share > 0 && vertexCount(graph) <= SMALL_GRAPH.mostVertices && this.work > SMALL_GRAPH.headStart;
    const share = aimsHigh ? SMALL_GRAPH.share : this.share;
    const width = aimsHigh ? upper - 1 : lower;
    if (width !== this.directWidth) {
      this.directWidth = width;
      this.direct = undefined;
      this.earned = 0;
    }

    if (this.earned <= (this.direct?.work ?? vertexCount(graph))) {
      const before = ladder.work;
      budget.heldElsewhere = this.direct?.bytes ?? 0;
      const verdict = ladder.step(lower);
      this.work += (1 + share) * (ladder.work - before);
      this.earned += share * (ladder.work - before);
      return verdict && ('ordering' in verdict ? verdict : { ...verdict, lower: lower + 1 });
    }
    budget.heldElsewhere = ladder.bytes;
    const direct = (this.direct ??= new Decision(graph, width, budget));
    if (!direct.run(this.earned)) return undefined;
    return direct.bags
      ? { ordering: orderingOfBags(graph, direct.bags) }
      : { branchSets: vertices(graph).map((v) => [v]), lower: width + 1 };
  }
}
