import {
  adjacencyRows,
  type Bits,
  popCount,
  firstCommon,
  listCommon,
  lowestBit,
  makeClique,
  remove,
} from './bits';
import type { Graph } from './graph';

/**
 * An adjacency matrix of bit sets that also lists the non-zero words of each row, so that sparse rows are quick to
 * scan.
 */
export class SparseBitMatrix {
  readonly bits: Bits[];
  /** For each row, the indices of its non-zero words, in increasing order. */
  readonly used: number[][];

  constructor(graph: Graph) {
    this.bits = adjacencyRows(graph);
    this.used = this.bits.map(nonZeroWordsOf);
  }

  makeClique(members: readonly number[]): void {
    makeClique(this.bits, members);
    for (const v of members)
      if (this.used[v].length < this.bits[v].length) this.used[v] = nonZeroWordsOf(this.bits[v]);
  }

  /** How many neighbours v has in a set. */
  countIn(v: number, set: Bits): number {
    const row = this.bits[v];
    const used = this.used[v];
    let count = 0;
    for (let i = 0; i < used.length; i++) count += popCount(row[used[i]] & set[used[i]]);
    return count;
  }

  /** The connected components of the subgraph on `within` minus the separator. Each lists its vertices in order. */
  componentsWithout(within: Bits, separator: readonly number[]): number[][] {
    const unseen = within.slice();
    for (const v of separator) remove(unseen, v);
    const components: number[][] = [];
    for (let root; (root = firstCommon(unseen, unseen)) >= 0;) {
      const before = unseen.slice();
      remove(unseen, root);
      for (const stack = [root]; stack.length > 0;) {
        const v = stack.pop() ?? root;
        const row = this.bits[v];
        for (const k of this.used[v]) {
          for (let word = row[k] & unseen[k]; word !== 0; word &= word - 1)
            stack.push((k << 5) + lowestBit(word));
          unseen[k] &= ~row[k];
        }
      }
      // The component consists of the vertices that were unseen before this search, and are seen now.
      for (let k = 0; k < before.length; k++) before[k] ^= unseen[k];
      components.push(listCommon(before, before));
    }
    return components;
  }
}

function nonZeroWordsOf(row: Bits): number[] {
  const used: number[] = [];
  for (let k = 0; k < row.length; k++) if (row[k] !== 0) used.push(k);
  return used;
}
