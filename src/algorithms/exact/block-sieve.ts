import { type Bits, has, lowestBit, popCount } from '../../graph/bits';
import { withCapacity } from '../elimination/set-table';

/** Smaller leaves let a query skip more entries, but need more nodes, which cost time and memory. */
const MAX_LEAF_SIZE = 12;

interface SieveNode {
  /**
   * Where the summary of this subtree starts in `summaries`. A summary is three bit sets in a row: the union of the
   * separators, their intersection, and the union of the outbound components.
   */
  readonly summaryAt: number;
  /**
   * The separators that contain this vertex are under `withPivot`, and the others under `withoutPivot`. −1 in a leaf.
   */
  pivot: number;
  withPivot?: SieveNode;
  withoutPivot?: SieveNode;
  /** In a leaf: where each of its entries starts in `separators` and `outbounds`. */
  entries: number[];
}

/**
 * An index for `Decision`, which defines the terms. It stores separators, each with its outbound component, and finds
 * those that a block can be combined with. Tamaki (2017) calls such an index a block sieve.
 *
 * There is a binary tree for each size of separator. A query skips a subtree only when its summary shows that no entry
 * in it can match, so the result is the same as that of a scan of all entries.
 */
export class BlockSieve {
  /** The bit set of entry i starts at index i × `words`, in both arrays. */
  separators = new Int32Array(256);
  outbounds = new Int32Array(256);
  private size = 0;
  private summaries = new Int32Array(256);
  private nodeCount = 0;
  private readonly roots: (SieveNode | undefined)[] = [];
  private readonly stack: SieveNode[] = [];

  constructor(private readonly words: number) {}

  /** An estimate of the memory in use. It counts 160 bytes for a node, and 8 for an entry in a leaf. */
  get bytes(): number {
    return 2 * this.outbounds.byteLength + this.summaries.byteLength + 160 * this.nodeCount + 8 * this.size;
  }

  /** Stores a separator of `size` vertices. Its outbound component is the bit set at `outboundAt` in `source`. */
  add(separator: Bits, size: number, source: Int32Array, outboundAt: number): void {
    const { words } = this;
    const at = this.size++ * words;
    this.separators = withCapacity(this.separators, at + words);
    this.outbounds = withCapacity(this.outbounds, at + words);
    for (let k = 0; k < words; k++) {
      this.separators[at + k] = separator[k];
      this.outbounds[at + k] = source[outboundAt + k];
    }
    let node = (this.roots[size] ??= this.createNode());
    while (node.withPivot && node.withoutPivot) {
      this.addToSummary(node, at);
      node = has(separator, node.pivot) ? node.withPivot : node.withoutPivot;
    }
    this.addToSummary(node, at);
    if (node.entries.push(at) > MAX_LEAF_SIZE) this.splitLeaf(node);
  }

  /**
   * Finds each entry whose outbound component contains the block, and for which |separator ∪ border| ≤ `maxSize`.
   * Returns the indices at which those entries start in `separators`.
   */
  findCompatible(block: Bits, border: Bits, borderSize: number, maxSize: number): number[] {
    const { words, summaries, separators, outbounds, stack } = this;
    const found: number[] = [];
    this.roots.forEach((root, size) => {
      for (let node = root; node; node = stack.pop()) {
        const { summaryAt: at } = node;
        // Two lower bounds on |separator ∪ border| − maxSize in this subtree. The first counts the border vertices that
        // no separator has. The second counts the vertices outside the border that every separator has.
        let excessByBorder = size - maxSize;
        let excessBySeparator = borderSize - maxSize;
        let k = 0;
        for (; k < words && excessByBorder <= 0 && excessBySeparator <= 0; k++) {
          if (block[k] & ~summaries[at + 2 * words + k]) break;
          excessByBorder += popCount(border[k] & ~summaries[at + k]);
          excessBySeparator += popCount(summaries[at + words + k] & ~border[k]);
        }
        if (k < words || excessByBorder > 0 || excessBySeparator > 0) continue;
        if (node.withPivot && node.withoutPivot) stack.push(node.withPivot, node.withoutPivot);
        for (const entry of node.entries) {
          let excess = size - maxSize;
          for (k = 0; k < words && excess <= 0; k++) {
            if (block[k] & ~outbounds[entry + k]) break;
            excess += popCount(border[k] & ~separators[entry + k]);
          }
          if (k === words && excess <= 0) found.push(entry);
        }
      }
    });
    return found;
  }

  private createNode(): SieveNode {
    const at = 3 * this.words * this.nodeCount++;
    this.summaries = withCapacity(this.summaries, at + 3 * this.words);
    this.summaries.fill(-1, at + this.words, at + 2 * this.words);
    return { summaryAt: at, pivot: -1, withPivot: undefined, withoutPivot: undefined, entries: [] };
  }

  private addToSummary({ summaryAt: at }: SieveNode, entry: number): void {
    const { words, summaries, separators, outbounds } = this;
    for (let k = 0; k < words; k++) {
      summaries[at + k] |= separators[entry + k];
      summaries[at + words + k] &= separators[entry + k];
      summaries[at + 2 * words + k] |= outbounds[entry + k];
    }
  }

  /** Splits a leaf in two. The pivot is the vertex that comes nearest to being in half of its separators. */
  private splitLeaf(node: SieveNode): void {
    const { words, summaries, separators } = this;
    const contains = (entry: number, v: number) => (separators[entry + (v >> 5)] >>> v) & 1;
    let imbalance = Infinity;
    for (let k = 0; k < words; k++) {
      const inSomeButNotAll = summaries[node.summaryAt + k] & ~summaries[node.summaryAt + words + k];
      for (let word = inSomeButNotAll; word !== 0; word &= word - 1) {
        const v = (k << 5) + lowestBit(word);
        let count = 0;
        for (const entry of node.entries) count += contains(entry, v);
        const distance = Math.abs(2 * count - node.entries.length);
        if (distance < imbalance) {
          node.pivot = v;
          imbalance = distance;
        }
      }
    }
    const withoutPivot = this.createNode();
    const withPivot = this.createNode();
    for (const entry of node.entries) {
      const child = contains(entry, node.pivot) ? withPivot : withoutPivot;
      child.entries.push(entry);
      this.addToSummary(child, entry);
    }
    node.withPivot = withPivot;
    node.withoutPivot = withoutPivot;
    node.entries = [];
  }
}
