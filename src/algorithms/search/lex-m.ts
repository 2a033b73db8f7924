import { add, type Bits, bitsOf, emptyBits, has, lowestBit, remove } from '../../graph/bits';
import { type Graph, neighbours, vertexCount, vertices } from '../../graph/graph';
import { defineSearch } from './define';
import { LabelPartition } from './partition';
import type { Search } from './search';

/**
 * LEX_M (Rose, Tarjan and Lueker, 1976), in O(nm). The label of w grows when a path from u leads to it
 * through smaller labels. So flood out from u, opening one class of labels after another from the smallest
 * up: the members of a class that the flood has reached before the class is opened are those that grow.
 */
const search: Search = (graph) => {
  const n = vertexCount(graph);
  const labels = new LabelPartition(n);
  const flood = new Flood(graph);
  const raised = new Int32Array(n);

  return (start, observe) => {
    const ordering = new Int32Array(n);
    const unnumbered = bitsOf(n, vertices(graph));
    labels.fill();
    for (let i = n - 1; i >= 0; i--) {
      const u = i === n - 1 ? start : labels.best;
      ordering[i] = u;
      labels.take(u);
      remove(unnumbered, u);

      let count = 0;
      flood.begin(u, unnumbered, i);
      for (let c = labels.larger[0]; c !== 0; c = labels.larger[c]) {
        const first = count;
        for (let w = labels.firstVertex[c]; w >= 0; w = labels.nextVertex[w]) {
          if (flood.hasReached(w)) raised[count++] = w;
          else flood.open(w);
        }
        for (let j = first; j < count; j++) flood.spreadFrom(raised[j]);
      }
      for (let j = 0; j < count; j++) labels.raise(raised[j]);
      observe?.(u, [...raised.subarray(0, count)]);
    }
    return ordering;
  };
};

/** A search through the unnumbered vertices that reaches any of them, but passes only through opened ones. */
class Flood {
  /** Each neighbourhood as the non-zero words of its bit set: index, then word. */
  private readonly words: Int32Array;
  private readonly offsets: Int32Array;
  private readonly unreached: Bits;
  private readonly opened: Bits;
  private readonly stack: Int32Array;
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

  hasReached(v: number): boolean {
    return !has(this.unreached, v);
  }

  open(v: number): void {
    add(this.opened, v);
  }

  spreadFrom(source: number): void {
    const { words, offsets, unreached, opened, stack } = this;
    let size = 0;
    stack[size++] = source;
    while (size > 0 && this.left > 0) {
      const v = stack[--size];
      for (let at = offsets[v]; at < offsets[v + 1]; at += 2) {
        const k = words[at];
        let fresh = words[at + 1] & unreached[k];
        unreached[k] ^= fresh;
        for (; fresh !== 0; fresh &= fresh - 1) {
          this.left--;
          if (fresh & -fresh & opened[k]) stack[size++] = (k << 5) + lowestBit(fresh);
        }
      }
    }
  }
}

export const lexM = defineSearch({
  id: 'lex-m',
  name: 'LEX_M',
  title: 'Lexicographic search with minimal fill',
  labels: 'lexicographic',
  followsPaths: true,
  search,
});
