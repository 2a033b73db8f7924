import { ascending, type Edge, range } from '../../graph/graph';
import { EliminationGraph } from '../elimination/elimination-graph';

/**
 * A graph that shrinks by contractions and removals. It remembers the best lower bound so far, and the minor that
 * proves it.
 */
export class Minor extends EliminationGraph {
  bound = -1;
  /** Each vertex that has left the graph, with the vertex that it was contracted into, or −1 if it was removed. */
  private readonly merges: Edge[] = [];
  /** The minor that proves `bound`: the graph after this many merges, restricted to `kept` if that is set. */
  private best: { merges: number; kept?: readonly number[] } = { merges: 0 };

  /** Records that the current graph, or its subgraph on `kept`, has minimum degree `bound`. */
  recordBound(bound: number, kept?: readonly number[]): void {
    if (bound > this.bound) {
      this.bound = bound;
      this.best = { merges: this.merges.length, kept };
    }
  }

  /** Like `recordBound`, but on a tie it keeps the later minor, which is smaller and so gives a simpler proof. */
  recordBoundOrTie(bound: number): void {
    if (bound >= this.bound) {
      this.bound = bound;
      this.best = { merges: this.merges.length };
    }
  }

  /**
   * Contracts v into the neighbour `into`, or removes v if `into` is −1. Returns the new neighbours that `into` gains.
   */
  merge(v: number, into: number): number[] {
    this.merges.push([v, into]);
    if (into >= 0) return this.contract(v, into);
    this.remove(v);
    return [];
  }

  /** The evidence for `bound`: disjoint connected sets, each adjacent to at least `bound` of the others. */
  bestBranchSets(): number[][] {
    return this.setsAt(this.best);
  }

  /** The branch set of each vertex that is left, in the order of those vertices. */
  currentBranchSets(): number[][] {
    return this.setsAt({ merges: this.merges.length });
  }

  private setsAt({ merges, kept }: Minor['best']): number[][] {
    const owner = range(this.rows.length);
    for (const [v, into] of this.merges.slice(0, merges).reverse()) owner[v] = into < 0 ? -1 : owner[into];
    const sets = new Map(
      (kept ?? owner.filter((root, v) => root === v)).map((root): [number, number[]] => [root, []]),
    );
    owner.forEach((root, v) => sets.get(root)?.push(v));
    return [...sets.values()];
  }
}

/** Translates the branch sets of a renumbered graph to the original vertices, and sorts them. */
export const toOriginalSets = (sets: readonly number[][], original: readonly number[]): number[][] =>
  sets.map((set) => set.map((v) => original[v]).sort(ascending)).sort((a, b) => a[0] - b[0]);
