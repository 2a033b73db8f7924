import { adjacencyMatrix, lowestBit } from '../../graph/bits';
import { type Graph, range, vertexCount } from '../../graph/graph';

/** A set of vertices is stored as the bits of one small integer, so a graph may have at most this many vertices. */
export const MAX_MASK_VERTICES = 30;

export const membersOf = (set: number): number[] => range(MAX_MASK_VERTICES).filter((v) => set & (1 << v));

export function binomial(n: number, k: number): number {
  let count = 1;
  for (let i = 1; i <= k; i++) count = (count * (n - k + i)) / i;
  return count;
}

/** The masks of all sets of k among n vertices, in increasing order. Each follows from the last by Gosper's hack. */
export function subsetsOf(n: number, k: number): Int32Array {
  const sets = new Int32Array(binomial(n, k));
  for (let i = 0, set = 2 ** k - 1; i < sets.length; i++) {
    sets[i] = set;
    const carried = set + (set & -set);
    set = carried | (((set ^ carried) >>> 2) >>> lowestBit(set));
  }
  return sets;
}

/** A graph that is small enough for each set of vertices to be one bit mask. */
export class SmallGraph {
  readonly size: number;
  /** The set of all vertices. */
  readonly all: number;
  private readonly rows: Int32Array;

  constructor(graph: Graph) {
    this.size = vertexCount(graph);
    this.all = 2 ** this.size - 1;
    this.rows = adjacencyMatrix(graph);
  }

  /** The set together with its neighbours. Another set touches `set` if and only if it has a vertex in the result. */
  closedNeighbourhood(set: number): number {
    let reach = set;
    for (let rest = set; rest !== 0; rest &= rest - 1) reach |= this.rows[lowestBit(rest)];
    return reach;
  }

  /** Flood fill: the union of those components of `within` that contain a vertex of `seeds`. */
  flood(seeds: number, within: number): number {
    let reached = seeds & within;
    for (let frontier = reached; frontier !== 0 && reached !== within; reached |= frontier)
      frontier = this.closedNeighbourhood(frontier) & within & ~reached;
    return reached;
  }

  componentsOf(set: number): number[] {
    const components: number[] = [];
    for (let rest = set; rest !== 0; rest &= ~components[components.length - 1])
      components.push(this.flood(rest & -rest, rest));
    return components;
  }
}
