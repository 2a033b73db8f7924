import { adjacencyRows, type Bits, bitsOf, lowestBit, remove } from '../../graph/bits';
import { ascending, type Graph, inducedSubgraph, neighbours, range, vertexCount } from '../../graph/graph';
import { peel } from '../mmd';

/** Calling `keepGoing` more often would stop the search sooner, but slow it down. */
const BRANCHES_PER_CHECK = 256;

/**
 * Finds a maximum clique by branch and bound. A greedy colouring of the candidates bounds how many of them can join the
 * clique (Tomita and Seki, 2003). `keepGoing` is called regularly with the best clique so far. If it returns false, the
 * search ends unfinished.
 */
export function findClique(
  graph: Graph,
  keepGoing: (best: number[]) => boolean,
): { clique: number[]; finished: boolean } {
  // Renumber the vertices so that the densest part comes first. Greedy colouring then needs few colours.
  const original = peel(graph, { ties: 'lowest', seed: 0 }).order.reverse();
  const ranked = inducedSubgraph(graph, original);
  const n = vertexCount(graph);
  const rows = adjacencyRows(ranked);
  const current: number[] = [];
  let best = n > 0 ? [original[0]] : [];
  let branches = 0;
  let stopped = false;

  function extend(candidates: Bits): void {
    if (current.length > best.length) best = current.map((v) => original[v]).sort(ascending);
    if (++branches % BRANCHES_PER_CHECK === 0 && !keepGoing(best)) stopped = true;
    const coloured = colourCandidates(rows, candidates, best.length - current.length);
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

  // Each clique is found from its highest vertex v, among the neighbours of v that are lower than v.
  for (const v of range(n)) {
    if (stopped) break;
    current[0] = v;
    const lower = neighbours(ranked, v).filter((w) => w < v);
    if (lower.length >= best.length) extend(bitsOf(v, lower));
  }
  return { clique: best, finished: !stopped };
}

/**
 * Colours the candidates greedily with the colours 1, 2, …. Returns a flat list of pairs (vertex, colour), in ascending
 * order of colour. It leaves out the first `skippedColours` colours, because those vertices alone cannot give a larger
 * clique.
 */
function colourCandidates(rows: Bits[], candidates: Bits, skippedColours: number): number[] {
  const words = candidates.length;
  const uncoloured = candidates.slice();
  const free = new Int32Array(words);
  const coloured: number[] = [];
  for (let colour = 1, isUsed = true; isUsed; colour++) {
    isUsed = false;
    for (let k = 0; k < words; k++) free[k] = uncoloured[k];
    for (let k = 0; k < words; k++) {
      while (free[k] !== 0) {
        const v = (k << 5) + lowestBit(free[k]);
        const row = rows[v];
        isUsed = true;
        remove(free, v);
        remove(uncoloured, v);
        for (let j = k; j < words; j++) free[j] &= ~row[j];
        if (colour > skippedColours) coloured.push(v, colour);
      }
    }
  }
  return coloured;
}
