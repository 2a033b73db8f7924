import { ascending, type Edge, range } from '../../graph/graph';
import { EliminationGraph } from '../elimination/elimination-graph';

/** A minor in the making, with the best lower bound that it has shown so far. */
export class Minor extends EliminationGraph {
  bound = -1;
  /** Each vertex that has gone, with the one that it was contracted into or −1. */
  private readonly merges: Edge[] = [];
  private best: { merges: number; kept?: readonly number[] } = { merges: 0 };

  /** Notes that the graph as it now is, or its part on `kept`, has minimum degree `bound`. */
  prove(bound: number, kept?: readonly number[]): void {
    if (bound > this.bound) {
      this.bound = bound;
      this.best = { merges: this.merges.length, kept };
    }
  }

  /** As `prove`, but of two minors with one bound it keeps the later, which is smaller and so the simpler proof. */
  proveSmaller(bound: number): void {
    if (bound >= this.bound) {
      this.bound = bound;
      this.best = { merges: this.merges.length };
    }
  }

  /** Contracts v into a neighbour, or removes it if that is −1. Returns the vertices that the neighbour gains. */
  merge(v: number, into: number): number[] {
    this.merges.push([v, into]);
    if (into >= 0) return this.contract(v, into);
    this.remove(v);
    return [];
  }

  /** The evidence for the bound: disjoint connected sets, each adjacent to at least that many others. */
  branchSets(): number[][] {
    return this.setsAt(this.best);
  }

  /** The branch set of each vertex that is left, in their order. */
  presentSets(): number[][] {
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

/** Branch sets of a renumbered graph, in the original numbers and in a fixed order. */
export const restoreSets = (sets: readonly number[][], original: readonly number[]): number[][] =>
  sets.map((set) => set.map((v) => original[v]).sort(ascending)).sort((a, b) => a[0] - b[0]);
