import type { Objective } from './anneal';
import { EliminationTree } from './elimination-tree';

/** Holds the best ordering so far, and is offered each narrower one. */
interface OrderingHolder {
  readonly width: number;
  readonly meetsLowerBound: boolean;
  offer(ordering: Int32Array, width: number): void;
}

/**
 * The objective for lowering the width. Most rotations do not change the width itself, so it cannot guide a search. The
 * total is therefore a sum of weights over all bags, in which the large bags dominate.
 */
export class WidthObjective implements Objective {
  total = 0;
  /** The number of bags whose width is at least `widthToBeat`. At 0, the tree is narrower than the best so far. */
  private wideBagCount = 0;
  private widthToBeat: number;
  /** The weight of a bag, indexed by its entry in `tree.sizes`. The largest bags weighed 1 at the last `recomputeTotal`. */
  private readonly weights: Float64Array;

  /** A bag with one more vertex weighs `base` times as much. */
  constructor(
    private readonly tree: EliminationTree,
    private readonly base: number,
    private readonly best: OrderingHolder,
  ) {
    this.widthToBeat = best.width;
    this.weights = new Float64Array(tree.sizes.length + 1);
  }

  recomputeTotal(): void {
    const { weights, widthToBeat } = this;
    const { sizes } = this.tree;
    const width = sizes.reduce((a, b) => Math.max(a, b));
    for (let size = 0; size < weights.length; size++) weights[size] = this.base ** Math.min(size - width, 40);
    this.total = sizes.reduce((sum, size) => sum + weights[size], 0);
    this.wideBagCount = sizes.reduce((count, size) => count + (size >= widthToBeat ? 1 : 0), 0);
  }

  rotate(v: number): void {
    const { tree, weights, widthToBeat } = this;
    const p = tree.parent[v];
    const before = tree.sizes[v];
    tree.rotate(v);
    const after = tree.sizes[p];
    this.total += weights[after] - weights[before];
    this.wideBagCount += (after >= widthToBeat ? 1 : 0) - (before >= widthToBeat ? 1 : 0);
  }

  afterMove(): boolean {
    if (this.wideBagCount > 0) return false;
    this.widthToBeat = this.tree.sizes.reduce((a, b) => Math.max(a, b));
    this.best.offer(this.tree.ordering(), this.widthToBeat);
    this.recomputeTotal();
    return this.best.meetsLowerBound;
  }
}
