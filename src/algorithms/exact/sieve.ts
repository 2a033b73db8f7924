import { type Bits, countWord, has, lowestBit } from '../../graph/bits';
import { withRoom } from '../elimination/set-table';

const LEAF_SIZE = 12;

interface Node {
  /** Where its summary starts: the vertices in some of its separators, in all of them, and in some open side. */
  readonly at: number;
  /** The vertex by which its separators are parted, unless it is a leaf. */
  pivot: number;
  holding?: Node;
  lacking?: Node;
  entries: number[];
}

/**
 * Separators, each with an open side, that can be searched for those that a block fits into. There is a
 * tree for each size of separator, and a branch is skipped when its summary shows that nothing in it fits.
 */
export class Sieve {
  /** Entry i is the words from i × `words` on, in both arrays. */
  separators = new Int32Array(256);
  sides = new Int32Array(256);
  private size = 0;
  private summaries = new Int32Array(256);
  private nodes = 0;
  private readonly roots: (Node | undefined)[] = [];
  private readonly stack: Node[] = [];

  constructor(private readonly words: number) {}

  get bytes(): number {
    return 2 * this.sides.byteLength + this.summaries.byteLength + 160 * this.nodes + 8 * this.size;
  }

  add(separator: Bits, size: number, source: Int32Array, sideAt: number): void {
    const { words } = this;
    const at = this.size++ * words;
    this.separators = withRoom(this.separators, at + words);
    this.sides = withRoom(this.sides, at + words);
    for (let k = 0; k < words; k++) {
      this.separators[at + k] = separator[k];
      this.sides[at + k] = source[sideAt + k];
    }
    let node = (this.roots[size] ??= this.createNode());
    for (; node.holding && node.lacking; node = has(separator, node.pivot) ? node.holding : node.lacking)
      this.summarise(node, at);
    this.summarise(node, at);
    if (node.entries.push(at) > LEAF_SIZE) this.split(node);
  }

  /** Where the entries start whose open side holds the block, and whose separator has at most `most` vertices with its border. */
  fitting(block: Bits, border: Bits, borderSize: number, most: number): number[] {
    const { words, summaries, separators, sides, stack } = this;
    const found: number[] = [];
    this.roots.forEach((root, size) => {
      for (let node = root; node; node = stack.pop()) {
        const { at } = node;
        let lacked = size - most;
        let extra = borderSize - most;
        let k = 0;
        for (; k < words && lacked <= 0 && extra <= 0; k++) {
          if (block[k] & ~summaries[at + 2 * words + k]) break;
          lacked += countWord(border[k] & ~summaries[at + k]);
          extra += countWord(summaries[at + words + k] & ~border[k]);
        }
        if (k < words || lacked > 0 || extra > 0) continue;
        if (node.holding && node.lacking) stack.push(node.holding, node.lacking);
        for (const entry of node.entries) {
          for (
            lacked = size - most, k = 0;
            k < words && lacked <= 0 && !(block[k] & ~sides[entry + k]);
            k++
          ) {
            lacked += countWord(border[k] & ~separators[entry + k]);
          }
          if (k === words && lacked <= 0) found.push(entry);
        }
      }
    });
    return found;
  }

  private createNode(): Node {
    const at = 3 * this.words * this.nodes++;
    this.summaries = withRoom(this.summaries, at + 3 * this.words);
    this.summaries.fill(-1, at + this.words, at + 2 * this.words);
    return { at, pivot: -1, holding: undefined, lacking: undefined, entries: [] };
  }

  private summarise({ at }: Node, entry: number): void {
    const { words, summaries, separators, sides } = this;
    for (let k = 0; k < words; k++) {
      summaries[at + k] |= separators[entry + k];
      summaries[at + words + k] &= separators[entry + k];
      summaries[at + 2 * words + k] |= sides[entry + k];
    }
  }

  /** Parts a leaf by the vertex that is nearest to being in half of its separators. */
  private split(node: Node): void {
    const { words, summaries, separators } = this;
    const holds = (entry: number, v: number) => (separators[entry + (v >> 5)] >>> v) & 1;
    let imbalance = Infinity;
    for (let k = 0; k < words; k++) {
      for (
        let word = summaries[node.at + k] & ~summaries[node.at + words + k];
        word !== 0;
        word &= word - 1
      ) {
        const v = (k << 5) + lowestBit(word);
        let count = 0;
        for (const entry of node.entries) count += holds(entry, v);
        const distance = Math.abs(2 * count - node.entries.length);
        if (distance < imbalance) {
          node.pivot = v;
          imbalance = distance;
        }
      }
    }
    const lacking = this.createNode();
    const holding = this.createNode();
    for (const entry of node.entries) {
      const child = holds(entry, node.pivot) ? holding : lacking;
      child.entries.push(entry);
      this.summarise(child, entry);
    }
    Object.assign(node, { holding, lacking, entries: [] });
  }
}
