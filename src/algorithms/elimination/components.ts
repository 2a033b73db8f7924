import {
  adjacencyMatrix,
  type Bits,
  bitsOf,
  countCommon,
  emptyBits,
  firstCommon,
  lowestBit,
  popCount,
  wordsFor,
} from '../../graph/bits';
import { type Graph, vertexCount, vertices } from '../../graph/graph';

/**
 * Finds the connected components that are left when a set of vertices is removed from a graph. Each component comes
 * with its *border*: its neighbours, which all lie in the removed set. The exact search spends most of its time here,
 * so one object is reused for set after set. `Decision` in exact/decision.ts defines the other terms.
 */
export class Components {
  count = 0;
  /**
   * The bit set of component i starts at index i × `words`, in both arrays. Components are in the order of their lowest
   * vertices.
   */
  readonly members: Int32Array;
  readonly borders: Int32Array;
  readonly borderSizes: Int32Array;
  readonly sizes: Int32Array;
  private readonly words: number;
  private readonly matrix: Int32Array;
  private readonly allVertices: Bits;
  private readonly unvisited: Bits;
  /** Scratch space, shared by the methods. */
  private readonly reach: Bits;

  constructor(graph: Graph) {
    const n = vertexCount(graph);
    this.words = wordsFor(n);
    this.matrix = adjacencyMatrix(graph);
    this.members = new Int32Array(n * this.words);
    this.borders = new Int32Array(n * this.words);
    this.borderSizes = new Int32Array(n);
    this.sizes = new Int32Array(n);
    this.allVertices = bitsOf(n, vertices(graph));
    this.unvisited = emptyBits(n);
    this.reach = emptyBits(n);
  }

  /** Finds the components of the graph without this set. The other methods describe the result of the last call. */
  splitBy(set: Bits): void {
    const { words, matrix, unvisited, reach, members, borders } = this;
    for (let k = 0; k < words; k++) unvisited[k] = this.allVertices[k] & ~set[k];
    let count = 0;
    for (let first = 0; first < words; first++) {
      while (unvisited[first] !== 0) {
        // Grow a component from the lowest unvisited vertex. `reach` collects its members and their neighbours.
        for (let k = 0; k < words; k++) reach[k] = 0;
        reach[first] = unvisited[first] & -unvisited[first];
        let size = 0;
        for (let grew = true; grew;) {
          grew = false;
          for (let k = first; k < words; k++) {
            let fresh = reach[k] & unvisited[k];
            if (fresh === 0) continue;
            unvisited[k] ^= fresh;
            grew = true;
            // Merge four rows at a time, for speed. If fewer are left, row a is taken again, which does no harm.
            while (fresh !== 0) {
              const a = ((k << 5) + lowestBit(fresh)) * words;
              size++;
              fresh &= fresh - 1;
              let b = a;
              let c = a;
              let d = a;
              if (fresh !== 0) {
                b = ((k << 5) + lowestBit(fresh)) * words;
                fresh &= fresh - 1;
                size++;
              }
              if (fresh !== 0) {
                c = ((k << 5) + lowestBit(fresh)) * words;
                fresh &= fresh - 1;
                size++;
              }
              if (fresh !== 0) {
                d = ((k << 5) + lowestBit(fresh)) * words;
                fresh &= fresh - 1;
                size++;
              }
              for (let j = 0; j < words; j++)
                reach[j] |= matrix[a + j] | matrix[b + j] | matrix[c + j] | matrix[d + j];
            }
          }
        }
        let borderSize = 0;
        for (let k = 0, at = count * words; k < words; k++, at++) {
          members[at] = reach[k] & ~set[k];
          borders[at] = reach[k] & set[k];
          borderSize += popCount(borders[at]);
        }
        this.sizes[count] = size;
        this.borderSizes[count++] = borderSize;
      }
    }
    this.count = count;
  }

  /**
   * The largest component whose border is the whole removed set, or −1 if there is none. `size` is the size of that
   * set. On a tie, the first component wins.
   */
  largestFullComponent(size: number): number {
    let best = -1;
    for (let i = 0; i < this.count; i++)
      if (this.borderSizes[i] === size && (best < 0 || this.sizes[i] > this.sizes[best])) best = i;
    return best;
  }

  /**
   * Whether every two vertices of the removed set are adjacent, or lie in the border of one component. A cliquish set
   * with no full component is a potential maximal clique.
   */
  isCliquish(set: Bits): boolean {
    const { words, matrix, borders, reach } = this;
    for (let k = 0; k < words; k++) {
      for (let word = set[k]; word !== 0; word &= word - 1) {
        const bit = word & -word;
        const row = ((k << 5) + lowestBit(word)) * words;
        for (let j = k; j < words; j++) reach[j] = matrix[row + j];
        reach[k] |= bit;
        for (let at = 0; at < this.count * words; at += words) {
          if (borders[at + k] & bit) for (let j = k; j < words; j++) reach[j] |= borders[at + j];
        }
        for (let j = k; j < words; j++) if (set[j] & ~reach[j]) return false;
      }
    }
    return true;
  }

  /** Whether the border of component i is a subset of the border of component j. */
  isConfined(i: number, j: number): boolean {
    const { words, borders } = this;
    for (let k = 0; k < words; k++) if (borders[i * words + k] & ~borders[j * words + k]) return false;
    return true;
  }

  /**
   * Let S be the border of component j. Writes to `target` all vertices that are neither in S nor in a component whose
   * border is a subset of S. If the removed set is a potential maximal clique, they form the full component of S that
   * contains the rest of that set.
   */
  writeCrib(j: number, target: Bits): void {
    const { words, members } = this;
    for (let k = 0; k < words; k++) target[k] = this.allVertices[k] & ~this.borders[j * words + k];
    for (let i = 0; i < this.count; i++) {
      if (this.isConfined(i, j)) for (let k = 0; k < words; k++) target[k] &= ~members[i * words + k];
    }
  }

  /**
   * The removed set must be a potential maximal clique. Returns a component whose border is the outlet, the separator
   * on the way to the root. Returns −1 if the set is the root.
   *
   * A component leads towards the root if it is larger than the crib on the other side of its border. On a tie, the
   * side with the lowest vertex wins. Of the components that lead towards the root, the one with the largest border is
   * chosen.
   */
  outletComponent(): number {
    const { words, members, sizes, borderSizes, reach: crib } = this;
    let outlet = -1;
    for (let j = 0; j < this.count; j++) {
      if (outlet >= 0 && borderSizes[j] <= borderSizes[outlet]) continue;
      this.writeCrib(j, crib);
      const sizeDifference = sizes[j] - countCommon(crib, crib);
      if (sizeDifference < 0) continue;
      const isOutbound =
        sizeDifference > 0 ||
        firstCommon(members.subarray(j * words, (j + 1) * words), this.allVertices) < firstCommon(crib, crib);
      if (isOutbound) outlet = j;
    }
    return outlet;
  }
}
