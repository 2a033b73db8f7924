import { add, type Bits, emptyBits, has, listCommon, lowestBit, popCount } from '../../graph/bits';
import { type Graph, neighbours, vertexCount } from '../../graph/graph';

/**
 * A flood fill over the unnumbered vertices, for LEX_M and MCS-M. The flood *reaches* each neighbour of a vertex that
 * it spreads from. It spreads on by itself only through the vertices that the caller has *opened*.
 */
export class Flood {
  /**
   * The non-zero words of the bit set of each neighbourhood, as pairs of an index and a word. The pairs of v start at
   * `offsets[v]`.
   */
  private readonly words: Int32Array;
  private readonly offsets: Int32Array;
  private readonly unreached: Bits;
  private readonly opened: Bits;
  private readonly stack: Int32Array;
  /** The number of unnumbered vertices that are neither reached nor opened. */
  private pendingCount = 0;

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

  /** Starts a new flood at `source`. `count` is the size of the set `unnumbered`. */
  begin(source: number, unnumbered: Bits, count: number): void {
    this.unreached.set(unnumbered);
    this.opened.fill(0);
    this.pendingCount = count;
    this.spreadFrom(source);
  }

  /** Whether the flood has reached every vertex that is not opened. */
  get hasReachedAll(): boolean {
    return this.pendingCount === 0;
  }

  /** The members of a set that have not been opened. */
  unopenedAmong(set: Bits): number[] {
    return listCommon(
      set,
      this.opened.map((word) => ~word),
    );
  }

  hasReached(v: number): boolean {
    return !has(this.unreached, v);
  }

  /** Lets the flood pass through v when it gets there. The flood must not have reached v yet. */
  open(v: number): void {
    add(this.opened, v);
    this.pendingCount--;
  }

  spreadFrom(source: number): void {
    const { words, offsets, unreached, opened, stack } = this;
    let size = 0;
    stack[size++] = source;
    while (size > 0 && this.pendingCount > 0) {
      const v = stack[--size];
      for (let at = offsets[v]; at < offsets[v + 1]; at += 2) {
        const k = words[at];
        const fresh = words[at + 1] & unreached[k];
        if (fresh === 0) continue;
        unreached[k] ^= fresh;
        this.pendingCount -= popCount(fresh & ~opened[k]);
        for (let word = fresh & opened[k]; word !== 0; word &= word - 1)
          stack[size++] = (k << 5) + lowestBit(word);
      }
    }
  }
}
