import { adjacencyRows, type Bits, bitsOf, lowestBit, remove } from '../../graph/bits';
import { ascending, type Graph, induced, neighbours, range, vertexCount } from '../../graph/graph';
import { peel } from '../mmd';

const BRANCHES_PER_CHECK = 256;

/**
 * A maximum clique by branch and bound. A greedy colouring of the candidates bounds how many more can join
 * (Tomita and Seki, 2003). `keepGoing` is asked now and then, with the best so far; if it says no, the
 * search ends unfinished.
 */
export function findClique(
  graph: Graph,
  keepGoing: (best: number[]) => boolean,
): { clique: number[]; finished: boolean } {
  // The densest part comes first: greedy colouring then needs few colours.
  const original = peel(graph, { ties: 'lowest', seed: 0 }).order.reverse();
  const ranked = induced(graph, original);
  const n = vertexCount(graph);
  const rows = adjacencyRows(ranked);
  const current: number[] = [];
  let best = n > 0 ? [original[0]] : [];
  let branches = 0;
  let stopped = false;

  function extend(candidates: Bits): void {
    if (current.length > best.length) best = current.map((v) => original[v]).sort(ascending);
    if (++branches % BRANCHES_PER_CHECK === 0 && !keepGoing(best)) stopped = true;
    const coloured = colourBeyond(rows, candidates, best.length - current.length);
    for (let i = coloured.length - 2; i >= 0 && !stopped; i -= 2) {
      const v = coloured[i];
      if (current.length + coloured[i + 1] <= best.length) return;
      const next = candidates.slice();
      for (let k = 0; k < next.length; k++) next[k] &= rows[v][k];
      current.push(v);
      extend(next);
      current.pop();
      remove(candidates, v);
    }
  }

  // Each clique is looked for at its highest vertex, among that one's lower neighbours.
  for (const v of range(n)) {
    if (stopped) break;
    current[0] = v;
    const lower = neighbours(ranked, v).filter((w) => w < v);
    if (lower.length >= best.length) extend(bitsOf(v, lower));
  }
  return { clique: best, finished: !stopped };
}

/** Colours the candidates 1, 2, …, and lists vertex and colour for those whose colour exceeds `enough`. */
function colourBeyond(rows: Bits[], candidates: Bits, enough: number): number[] {
  const words = candidates.length;
  const uncoloured = candidates.slice();
  const free = new Int32Array(words);
  const coloured: number[] = [];
  for (let colour = 1, any = true; any; colour++) {
    any = false;
    for (let k = 0; k < words; k++) free[k] = uncoloured[k];
    for (let k = 0; k < words; k++) {
      while (free[k] !== 0) {
        const v = (k << 5) + lowestBit(free[k]);
        const row = rows[v];
        any = true;
        remove(free, v);
        remove(uncoloured, v);
        for (let j = k; j < words; j++) free[j] &= ~row[j];
        if (colour > enough) coloured.push(v, colour);
      }
    }
  }
  return coloured;
}
