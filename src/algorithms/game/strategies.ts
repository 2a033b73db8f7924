import { widthOf } from '../../graph/decomposition';
import { connectedComponents, type Graph, induced, invert } from '../../graph/graph';
import type { Flight } from '../../trace/events';
import { eliminate } from '../elimination/eliminate';

/** Cops who walk down the decomposition of an ordering. One more than its width always catch the robber. */
export class Pursuit {
  readonly width: number;
  /** For each vertex: its later neighbours, which cut it off with all below it, and the first of them. */
  private readonly borders: number[][] = [];
  private readonly parents: number[] = [];
  private readonly places: Int32Array;

  constructor(graph: Graph, ordering: Int32Array) {
    const places = (this.places = invert(ordering));
    const tree = eliminate(graph, ordering);
    this.width = widthOf(tree);
    for (const bag of tree.bags) {
      const [v, ...border] = bag.toSorted((a, b) => places[a] - places[b]);
      this.borders[v] = border;
      this.parents[v] = border[0] ?? -1;
    }
  }

  bagOf = (v: number): number[] => [v, ...this.borders[v]];

  /** From any position: to the lowest vertex above the robber's region whose border is held. A cop at −1 is free. */
  flightAgainst(cops: readonly number[], region: readonly number[]): Flight {
    let to = region.reduce((a, b) => (this.places[b] > this.places[a] ? b : a));
    while (!this.borders[to].every((v) => cops.includes(v))) to = this.parents[to];
    const spare = cops.filter((v) => !this.borders[to].includes(v));
    return { from: spare.includes(-1) ? -1 : spare[0], to };
  }
}

/**
 * Where the robber runs, within `region`, as the `cops` are about to be complete: into a set of the bramble that has
 * no cop. Without one, into the largest piece that is left. At −1, there is no way out.
 */
export function refuge(
  graph: Graph,
  robber: number,
  region: readonly number[],
  cops: readonly number[],
  bramble: readonly (readonly number[])[],
): number {
  const free = region.filter((v) => !cops.includes(v));
  const within = new Set(free);
  const sets = bramble.filter((set) => set.every((v) => within.has(v)));
  const pieces = () =>
    connectedComponents(induced(graph, free))
      .map((piece) => piece.map((i) => free[i]))
      .sort((a, b) => b.length - a.length);
  const home = sets.find((set) => set.includes(robber)) ?? sets.at(0) ?? pieces().at(0) ?? [];
  return home.includes(robber) ? robber : (home.at(0) ?? -1);
}
