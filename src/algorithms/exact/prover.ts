import { type Graph, vertexCount, vertices } from '../../graph/graph';
import { orderingOfBags } from '../elimination/triangulation';
import type { Standings } from '../race/improver';
import { Decision } from './decide';
import { Ladder, type Verdict } from './ladder';

/**
 * Asks whether a connected graph has treewidth at most k in two ways at once: on contractions, and directly.
 * Either can be the quicker by far, and nothing tells which in advance.
 */
export class Prover {
  work = 0;
  private readonly ladder: Ladder;
  private direct?: Decision;
  private k = -1;
  /** The work that the direct search has earned at this k. */
  private earned = 0;

  /** `share` is the work of the direct search for each unit on the ladder. */
  constructor(
    private readonly graph: Graph,
    private readonly race: Standings,
    private readonly share: number,
  ) {
    this.ladder = new Ladder(graph, race);
  }

  step(k: number): Verdict | undefined {
    const {
      graph,
      ladder,
      race: { watch },
    } = this;
    if (k !== this.k) [this.k, this.direct, this.earned] = [k, undefined, 0];
    if (this.earned <= (this.direct?.work ?? vertexCount(graph))) {
      const before = ladder.work;
      watch.heldElsewhere = this.direct?.bytes ?? 0;
      const verdict = ladder.step(k);
      this.work += (1 + this.share) * (ladder.work - before);
      this.earned += this.share * (ladder.work - before);
      return verdict;
    }
    watch.heldElsewhere = ladder.bytes;
    const direct = (this.direct ??= new Decision(graph, k, watch));
    if (!direct.run(this.earned)) return undefined;
    return direct.bags
      ? { ordering: orderingOfBags(graph, direct.bags) }
      : { branchSets: vertices(graph).map((v) => [v]) };
  }
}
