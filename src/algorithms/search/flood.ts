import { add, type Bits, countWord, emptyBits, has, listCommon, lowestBit } from '../../graph/bits';
import { type Graph, neighbours, vertexCount } from '../../graph/graph';

/** A search through the unnumbered vertices that reaches any of them, but passes only through opened ones. */
export class Flood {
  /** Each neighbourhood as the non-zero words of its bit set: index, then word. */
  private readonly words: Int32Array;
  private readonly offsets: Int32Array;
  private readonly unreached: Bits;
  private readonly opened: Bits;
  private readonly stack: Int32Array;
  /** The vertices that are neither reached nor opened. */
  private left = 0;

  constructor(graph: Graph) {
    const n = vertexCount(graph);
    const words: number[] = [];
    this.offsets = new Int32Array(n + 1);
    for (let v = 0; v < n; v++) {
      for (const w of neighbours(graph, v)) {
        if (words.length === this.offsets[v] || words.at(-2) !== w >> 5) words.push(w >> 5, 0);
        words[words.length - 1] |= 1 << w;
      }
      this.offsets[v + 1] = words.length;
    }
    this.words = Int32Array.from(words);
    this.unreached = emptyBits(n);
    this.opened = emptyBits(n);
    this.stack = new Int32Array(n);
  }

  begin(source: number, unnumbered: Bits, count: number): void {
    this.unreached.set(unnumbered);
    this.opened.fill(0);
    this.left = count;
    this.spreadFrom(source);
  }

  /** Whether every vertex that is yet to be opened has been reached. */
  get isOver(): boolean {
    return this.left === 0;
  }

  /** The members of a set that have not been opened. */
  closedAmong(set: Bits): number[] {
    return listCommon(
      set,
      this.opened.map((word) => ~word),
    );
  }

  hasReached(v: number): boolean {
    return !has(this.unreached, v);
  }

  /** The vertex must not have been reached. */
  open(v: number): void {
    add(this.opened, v);
    this.left--;
  }

  spreadFrom(source: number): void {
    const { words, offsets, unreached, opened, stack } = this;
    let size = 0;
    stack[size++] = source;
    while (size > 0 && this.left > 0) {
      const v = stack[--size];
      for (let at = offsets[v]; at < offsets[v + 1]; at += 2) {
        const k = words[at];
        const fresh = words[at + 1] & unreached[k];
        if (fresh === 0) continue;
        unreached[k] ^= fresh;
        this.left -= countWord(fresh & ~opened[k]);
        for (let word = fresh & opened[k]; word !== 0; word &= word - 1)
          stack[size++] = (k << 5) + lowestBit(word);
      }
    }
  }
}
