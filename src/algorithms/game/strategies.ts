import { widthOf } from '../../graph/decomposition';
import { connectedComponents, type Graph, inducedSubgraph, invert } from '../../graph/graph';
import type { CopMove } from '../../trace/events';
import { eliminate } from '../elimination/eliminate';

/** The cops' winning strategy: walk down the elimination tree of an ordering. It needs width + 1 cops. */
export class CopStrategy {
  readonly width: number;
  /** For each vertex, its later neighbours in the filled graph. They separate its subtree from the other vertices. */
  private readonly separators: number[][] = [];
  /** For each vertex, its parent in the elimination tree (the earliest vertex of its separator), or −1. */
  private readonly parents: number[] = [];
  /** For each vertex, its position in the ordering. */
  private readonly positions: Int32Array;

  constructor(graph: Graph, ordering: Int32Array) {
    const positions = (this.positions = invert(ordering));
    const tree = eliminate(graph, ordering);
    this.width = widthOf(tree);
    for (const bag of tree.bags) {
      const [v, ...separator] = bag.toSorted((a, b) => positions[a] - positions[b]);
      this.separators[v] = separator;
      this.parents[v] = separator[0] ?? -1;
    }
  }

  bagOf = (v: number): number[] => [v, ...this.separators[v]];

  /**
   * A winning move from any position. Start at the highest vertex of the robber's region in the tree, and go up to the
   * first vertex whose whole separator has cops. A cop from outside that separator flies there, if possible a cop who
   * is not on the graph yet (at −1).
   */
  winningFlight(cops: readonly number[], region: readonly number[]): CopMove {
    let to = region.reduce((a, b) => (this.positions[b] > this.positions[a] ? b : a));
    while (!this.separators[to].every((v) => cops.includes(v))) to = this.parents[to];
    const spare = cops.filter((v) => !this.separators[to].includes(v));
    return { from: spare.includes(-1) ? -1 : spare[0], to };
  }
}

/**
 * The vertex of `region` to which the robber runs, where `cops` are the positions after the flying cop has landed. The
 * robber prefers a set of the bramble that has no cop, and otherwise the largest component that is left. Returns −1 if
 * there is no way out.
 */
export function chooseRobberMove(
  graph: Graph,
  robber: number,
  region: readonly number[],
  cops: readonly number[],
  bramble: readonly (readonly number[])[],
): number {
  const free = region.filter((v) => !cops.includes(v));
  const within = new Set(free);
  const sets = bramble.filter((set) => set.every((v) => within.has(v)));
  const components = () =>
    connectedComponents(inducedSubgraph(graph, free))
      .map((component) => component.map((i) => free[i]))
      .sort((a, b) => b.length - a.length);
  const hideout = sets.find((set) => set.includes(robber)) ?? sets.at(0) ?? components().at(0) ?? [];
  return hideout.includes(robber) ? robber : (hideout.at(0) ?? -1);
}
