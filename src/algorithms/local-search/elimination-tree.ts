import { adjacencyMatrix, bitsOf, lowestBit, popCount, remove, wordsFor } from '../../graph/bits';
import { type Graph, invert, range } from '../../graph/graph';
import { eliminationTree } from '../elimination/measure';

/**
 * An elimination tree that can be rearranged by rotations. Each vertex is eliminated after all its descendants.
 * `sizes[v]` is the number of neighbours that v has at that time, which is the size of its bag minus 1. A rotation
 * changes the sizes of only two vertices.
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
  /**
   * Row v is the *border* of v: the neighbours of v's subtree. They are all ancestors of v, and with v they form its
   * bag.
   */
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
      this.computeBorder(v, later, 0);
      if (parents[i] < n) this.attach(v, ordering[parents[i]]);
    });
  }

  /**
   * Makes v the parent of its parent p. The subtrees of v that are adjacent to p (here B) become subtrees of p.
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
    const grandparent = parent[p];
    this.detach(v);
    for (let child = this.firstChild[v], next; child >= 0; child = next) {
      next = this.nextSibling[child];
      if ((borders[child * words + (p >> 5)] & (1 << p)) === 0) continue;
      this.detach(child);
      this.attach(child, p);
    }
    if (grandparent >= 0) {
      this.detach(p);
      this.attach(v, grandparent);
    }
    this.attach(p, v);
    for (let k = 0; k < words; k++) borders[v * words + k] = borders[p * words + k];
    sizes[v] = sizes[p];
    borders[p * words + (v >> 5)] |= 1 << v;
    this.computeBorder(p, borders, p * words);
  }

  /** The product of `factors[w]` over the vertices w of v's bag. */
  productOver(v: number, factors: Float64Array): number {
    const { words, borders } = this;
    let product = factors[v];
    for (let k = 0; k < words; k++)
      for (let word = borders[v * words + k]; word !== 0; word &= word - 1)
        product *= factors[(k << 5) + lowestBit(word)];
    return product;
  }

  /** Whether v's bag is a subset of no other bag. */
  isMaximal(v: number): boolean {
    const { sizes, nextSibling } = this;
    for (let child = this.firstChild[v]; child >= 0; child = nextSibling[child])
      if (sizes[child] > sizes[v]) return false;
    return true;
  }

  /** An elimination ordering with this tree: each vertex comes after all its descendants. */
  ordering(): Int32Array {
    const downwards = range(this.parent.length).filter((v) => this.parent[v] < 0);
    for (const v of downwards)
      for (let child = this.firstChild[v]; child >= 0; child = this.nextSibling[child]) downwards.push(child);
    return Int32Array.from(downwards.reverse());
  }

  /**
   * Computes v's border from its neighbours and its children's borders. Only the members of one bit set are kept, which
   * starts at index `at` in `within`.
   */
  private computeBorder(v: number, within: Int32Array, at: number): void {
    const { words, borders, matrix, nextSibling } = this;
    const first = this.firstChild[v];
    let size = 0;
    for (let k = 0; k < words; k++) {
      const allowed = within[at + k];
      let word = matrix[v * words + k] & allowed;
      for (let child = first; child >= 0 && word !== allowed; child = nextSibling[child])
        word |= borders[child * words + k] & allowed;
      borders[v * words + k] = word;
      size += popCount(word);
    }
    this.sizes[v] = size;
  }

  private attach(v: number, parent: number): void {
    const next = this.firstChild[parent];
    this.parent[v] = parent;
    this.previousSibling[v] = -1;
    this.nextSibling[v] = next;
    if (next >= 0) this.previousSibling[next] = v;
    this.firstChild[parent] = v;
  }

  private detach(v: number): void {
    const before = this.previousSibling[v];
    const after = this.nextSibling[v];
    if (before >= 0) this.nextSibling[before] = after;
    else this.firstChild[this.parent[v]] = after;
    if (after >= 0) this.previousSibling[after] = before;
    this.parent[v] = -1;
  }
}
