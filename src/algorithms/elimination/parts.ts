import {
  adjacencyMatrix,
  type Bits,
  bitsOf,
  countCommon,
  countWord,
  emptyBits,
  firstCommon,
  lowestBit,
  wordsFor,
} from '../../graph/bits';
import { type Graph, vertexCount, vertices } from '../../graph/graph';

/**
 * The components that a set of vertices leaves of a graph, each with its border: its neighbours, which all
 * lie in the set. One object serves for set after set, since this is where the search spends its time.
 */
export class Parts {
  count = 0;
  /** Part i has the words from i × `words` on, in both arrays. Parts come in the order of their lowest vertices. */
  readonly members: Int32Array;
  readonly borders: Int32Array;
  readonly borderSizes: Int32Array;
  readonly sizes: Int32Array;
  private readonly words: number;
  private readonly matrix: Int32Array;
  private readonly everything: Bits;
  private readonly left: Bits;
  private readonly reach: Bits;

  constructor(graph: Graph) {
    const n = vertexCount(graph);
    this.words = wordsFor(n);
    this.matrix = adjacencyMatrix(graph);
    this.members = new Int32Array(n * this.words);
    this.borders = new Int32Array(n * this.words);
    this.borderSizes = new Int32Array(n);
    this.sizes = new Int32Array(n);
    this.everything = bitsOf(n, vertices(graph));
    this.left = emptyBits(n);
    this.reach = emptyBits(n);
  }

  splitBy(set: Bits): void {
    const { words, matrix, left, reach, members, borders } = this;
    for (let k = 0; k < words; k++) left[k] = this.everything[k] & ~set[k];
    let count = 0;
    for (let first = 0; first < words; first++) {
      while (left[first] !== 0) {
        for (let k = 0; k < words; k++) reach[k] = 0;
        reach[first] = left[first] & -left[first];
        let size = 0;
        for (let grew = true; grew;) {
          grew = false;
          for (let k = first; k < words; k++) {
            let fresh = reach[k] & left[k];
            if (fresh === 0) continue;
            left[k] ^= fresh;
            grew = true;
            // Four rows at a time: a row may be taken twice, which does no harm.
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
          borderSize += countWord(borders[at]);
        }
        this.sizes[count] = size;
        this.borderSizes[count++] = borderSize;
      }
    }
    this.count = count;
  }

  /** The largest component whose border is the whole set, which has this size. On a tie it is the first, and without one −1. */
  largestFullComponent(size: number): number {
    let best = -1;
    for (let i = 0; i < this.count; i++)
      if (this.borderSizes[i] === size && (best < 0 || this.sizes[i] > this.sizes[best])) best = i;
    return best;
  }

  /** Whether every two vertices of the set are adjacent, or on the border of one part. */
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

  /** Whether the border of part i lies within that of part j. */
  isConfined(i: number, j: number): boolean {
    const { words, borders } = this;
    for (let k = 0; k < words; k++) if (borders[i * words + k] & ~borders[j * words + k]) return false;
    return true;
  }

  /** Writes to `target` all that lies across the border of part j from it and the parts that it confines. */
  across(j: number, target: Bits): void {
    const { words, members } = this;
    for (let k = 0; k < words; k++) target[k] = this.everything[k] & ~this.borders[j * words + k];
    for (let i = 0; i < this.count; i++) {
      if (this.isConfined(i, j)) for (let k = 0; k < words; k++) target[k] &= ~members[i * words + k];
    }
  }

  /**
   * For a potential maximal clique: the part on the way to the root, or −1 if this is the root. Of the full
   * components of a separator, the root lies in the largest, or else the one with the lowest vertex.
   */
  outlet(): number {
    const { words, members, sizes, borderSizes, reach: other } = this;
    let outlet = -1;
    for (let j = 0; j < this.count; j++) {
      if (outlet >= 0 && borderSizes[j] <= borderSizes[outlet]) continue;
      this.across(j, other);
      const lead = sizes[j] - countCommon(other, other);
      if (
        lead > 0 ||
        (lead === 0 &&
          firstCommon(members.subarray(j * words, (j + 1) * words), this.everything) <
            firstCommon(other, other))
      )
        outlet = j;
    }
    return outlet;
  }
}
