import { adjacencyMatrix, bitsOf, countWord, lowestBit, remove, wordsFor } from '../../graph/bits';
import { type Graph, invert, range } from '../../graph/graph';
import { eliminationTree } from '../elimination/measure';

/**
 * An elimination tree that can be rearranged by rotations. A vertex is eliminated after all below it, and
 * `sizes` has the number of neighbours that it then has. A rotation changes the sizes of two vertices only.
 */
export class EliminationTree {
  /** −1 for the root of a component. */
  readonly parent: Int32Array;
  readonly firstChild: Int32Array;
  readonly nextSibling: Int32Array;
  readonly sizes: Int32Array;
  private readonly previousSibling: Int32Array;
  private readonly words: number;
  private readonly matrix: Int32Array;
  /** Row v: the neighbours of v's subtree, which are all above v. */
  private readonly borders: Int32Array;

  constructor(graph: Graph, ordering: Int32Array) {
    const n = ordering.length;
    const none = () => new Int32Array(n).fill(-1);
    const words = (this.words = wordsFor(n));
    this.parent = none();
    this.firstChild = none();
    this.nextSibling = none();
    this.previousSibling = none();
    this.sizes = new Int32Array(n);
    this.matrix = adjacencyMatrix(graph);
    this.borders = new Int32Array(n * words);
    const position = invert(ordering);
    const parents = eliminationTree(graph, ordering, position);
    const later = bitsOf(n, ordering);
    ordering.forEach((v, i) => {
      remove(later, v);
      this.gather(v, later, 0);
      if (parents[i] < n) this.hang(v, ordering[parents[i]]);
    });
  }

  /**
   * Makes v the parent of its parent p. Those of v's subtrees that border on p go with p.
   *
   *        p             v
   *       / \           / \
   *      v   C    →    A   p
   *     / \               / \
   *    A   B             B   C
   */
  rotate(v: number): void {
    const { words, borders, parent, sizes } = this;
    const p = parent[v];
    const above = parent[p];
    this.unhang(v);
    for (let child = this.firstChild[v], next; child >= 0; child = next) {
      next = this.nextSibling[child];
      if ((borders[child * words + (p >> 5)] & (1 << p)) === 0) continue;
      this.unhang(child);
      this.hang(child, p);
    }
    if (above >= 0) {
      this.unhang(p);
      this.hang(v, above);
    }
    this.hang(p, v);
    for (let k = 0; k < words; k++) borders[v * words + k] = borders[p * words + k];
    sizes[v] = sizes[p];
    borders[p * words + (v >> 5)] |= 1 << v;
    this.gather(p, borders, p * words);
  }

  /** The product of a number for each vertex of v's bag. */
  productOver(v: number, factors: Float64Array): number {
    const { words, borders } = this;
    let product = factors[v];
    for (let k = 0; k < words; k++)
      for (let word = borders[v * words + k]; word !== 0; word &= word - 1)
        product *= factors[(k << 5) + lowestBit(word)];
    return product;
  }

  /** Whether v's bag lies inside no other. */
  isMaximal(v: number): boolean {
    const { sizes, nextSibling } = this;
    for (let child = this.firstChild[v]; child >= 0; child = nextSibling[child])
      if (sizes[child] > sizes[v]) return false;
    return true;
  }

  /** An ordering in which each vertex comes after all below it. */
  ordering(): Int32Array {
    const downwards = range(this.parent.length).filter((v) => this.parent[v] < 0);
    for (const v of downwards)
      for (let child = this.firstChild[v]; child >= 0; child = this.nextSibling[child]) downwards.push(child);
    return Int32Array.from(downwards.reverse());
  }

  /** Sets v's border from its neighbours and its children's borders, within the set that starts at `at` in `within`. */
  private gather(v: number, within: Int32Array, at: number): void {
    const { words, borders, matrix, nextSibling } = this;
    const first = this.firstChild[v];
    let size = 0;
    for (let k = 0; k < words; k++) {
      const allowed = within[at + k];
      let word = matrix[v * words + k] & allowed;
      for (let child = first; child >= 0 && word !== allowed; child = nextSibling[child])
        word |= borders[child * words + k] & allowed;
      borders[v * words + k] = word;
      size += countWord(word);
    }
    this.sizes[v] = size;
  }

  private hang(v: number, from: number): void {
    const next = this.firstChild[from];
    this.parent[v] = from;
    this.previousSibling[v] = -1;
    this.nextSibling[v] = next;
    if (next >= 0) this.previousSibling[next] = v;
    this.firstChild[from] = v;
  }

  private unhang(v: number): void {
    const before = this.previousSibling[v];
    const after = this.nextSibling[v];
    if (before >= 0) this.nextSibling[before] = after;
    else this.firstChild[this.parent[v]] = after;
    if (after >= 0) this.previousSibling[after] = before;
    this.parent[v] = -1;
  }
}
