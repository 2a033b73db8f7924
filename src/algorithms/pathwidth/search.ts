// The pathwidth is the vertex separation number (Kinnersley, 1992): the least width of any sweep.
import {
  ascending,
  connectedComponents,
  type Graph,
  inducedSubgraph,
  invert,
  range,
} from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { measureSweep } from '../../graph/sweep';
import type { Context } from '../algorithm';
import { peel } from '../mmd';
import { type Outcome, outcomeOfSweep } from '../outcome';
import { DEFAULT_OPTIONS, type Options } from '../params';
import { untilLimitReached, Budget } from '../budget';
import { BeamSearch } from './beam';
import { breadthFirstSweep, sweepDownTree } from './first-sweeps';

/** A connected component, and the narrowest sweep of it so far. A sweep is replaced only by a narrower one. */
class ComponentSweep {
  readonly graph: Graph;
  sweep: Int32Array;
  width: number;
  private search?: BeamSearch;
  private beamWidth = 1;

  /**
   * `position` has the position of each vertex of the whole graph in a known sweep, from which the search continues.
   */
  constructor(
    whole: Graph,
    readonly members: readonly number[],
    position?: Int32Array,
  ) {
    this.graph = inducedSubgraph(whole, members);
    this.sweep = position
      ? Int32Array.from(range(members.length).sort((a, b) => position[members[a]] - position[members[b]]))
      : breadthFirstSweep(this.graph);
    this.width = measureSweep(this.graph, this.sweep).width;
  }

  /** Makes one more attempt to find a narrower sweep. Returns false if it has proved that there is none. */
  improve(random: () => number, budget: Budget): boolean {
    if (!this.search) {
      this.keepIfNarrower(sweepDownTree(this.graph, this.width, budget));
      this.search = new BeamSearch(this.graph, random, budget);
      return true;
    }
    const found = this.search.find(this.width - 1, this.beamWidth);
    if (found === 'none') return false;
    if (found === 'unknown') this.beamWidth *= 2;
    else this.keepIfNarrower(found);
    return true;
  }

  private keepIfNarrower(sweep: Int32Array | undefined): void {
    const width = sweep ? measureSweep(this.graph, sweep).width : Infinity;
    if (!sweep || width >= this.width) return;
    this.sweep = sweep;
    this.width = width;
  }
}

/**
 * Isolated vertices are kept apart, because `inducedSubgraph` takes time in proportion to the whole graph for each component.
 */
function splitIntoComponents(
  graph: Graph,
  known?: Int32Array,
): { isolated: number[]; components: ComponentSweep[] } {
  const all = connectedComponents(graph);
  const position = known && invert(known);
  return {
    isolated: all.filter((members) => members.length === 1).flat(),
    components: all
      .filter((members) => members.length > 1)
      .map((members) => new ComponentSweep(graph, members.sort(ascending), position)),
  };
}

/** Improves the sweep of the widest component until it is proved optimal. No choice depends on the clock. */
export function findSweep(graph: Graph, options: Options<'seed'>, { report }: Context): Outcome {
  const { seed, timeLimit, memoryLimit, known } = options;
  const budget: Budget = new Budget(timeLimit, memoryLimit, () =>
    report(() => outcomeOfSweep(graph, bestSweep(), 'time'), budget.fractionUsed),
  );
  const { isolated, components } = splitIntoComponents(graph, known?.ordering);
  const bestSweep = () =>
    Int32Array.from([
      ...components.flatMap(({ sweep, members }) => Array.from(sweep, (v) => members[v])),
      ...isolated,
    ]);
  // A lower bound on the treewidth holds for the pathwidth too. The reverse is false, so this search never reports a
  // lower bound.
  const lower = Math.max(peel(graph, DEFAULT_OPTIONS).bound, known?.lower ?? 0, known?.proved ?? 0);
  const random = seededRandom(seed);
  const limit = untilLimitReached(() => {
    while (components.length > 0) {
      const widest = components.reduce((a, b) => (b.width > a.width ? b : a));
      if (widest.width <= lower) return;
      budget.check();
      if (!widest.improve(random, budget)) return;
    }
  });
  return outcomeOfSweep(graph, bestSweep(), limit);
}
