import type { Objective } from './anneal';
import { EliminationTree } from './elimination-tree';

/** Is offered each ordering that is narrower than its best. */
interface Keeper {
  readonly width: number;
  readonly isSettled: boolean;
  offer(ordering: Int32Array, width: number): void;
}

/** The width alone is flat almost everywhere, so this is a total weight in which large bags dominate. */
export class Narrowing implements Objective {
  total = 0;
  private tooWide = 0;
  private toBeat: number;
  /** By size, and relative to the present width. */
  private readonly weights: Float64Array;

  /** A bag with one more vertex weighs `base` times as much. */
  constructor(
    private readonly tree: EliminationTree,
    private readonly base: number,
    private readonly best: Keeper,
  ) {
    this.toBeat = best.width;
    this.weights = new Float64Array(tree.sizes.length + 1);
  }

  reweigh(): void {
    const {
      tree: { sizes },
      weights,
      toBeat,
    } = this;
    const width = sizes.reduce((a, b) => Math.max(a, b));
    for (let size = 0; size < weights.length; size++) weights[size] = this.base ** Math.min(size - width, 40);
    this.total = sizes.reduce((sum, size) => sum + weights[size], 0);
    this.tooWide = sizes.reduce((count, size) => count + (size >= toBeat ? 1 : 0), 0);
  }

  rotate(v: number): void {
    const { tree, weights, toBeat } = this;
    const p = tree.parent[v];
    const before = tree.sizes[v];
    tree.rotate(v);
    const after = tree.sizes[p];
    this.total += weights[after] - weights[before];
    this.tooWide += (after >= toBeat ? 1 : 0) - (before >= toBeat ? 1 : 0);
  }

  review(): boolean {
    if (this.tooWide > 0) return false;
    this.toBeat = this.tree.sizes.reduce((a, b) => Math.max(a, b));
    this.best.offer(this.tree.ordering(), this.toBeat);
    this.reweigh();
    return this.best.isSettled;
  }
}
