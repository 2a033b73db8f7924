import { adjacencyMatrix, countWord, lowestBit, wordsFor } from '../../graph/bits';
import { edgeCount, type Graph, vertexCount } from '../../graph/graph';
import { measureOrdering } from './measure';

type Measurer = (ordering: Int32Array) => ReturnType<typeof measureOrdering>;

/**
 * `measureOrdering` for many orderings of one graph. Where the graph is dense, bit sets are quicker: a vertex's bag is
 * the border of its component among the eliminated vertices, and each elimination only merges some components.
 */
export function measurerOf(graph: Graph): Measurer {
  const n = vertexCount(graph);
  const words = wordsFor(n);
  if (n * words > 4 * edgeCount(graph)) return (ordering) => measureOrdering(graph, ordering);
  const matrix = adjacencyMatrix(graph);
  // Row v: the component that v was the last to join, with its neighbours. Of those, its members are the eliminated ones.
  const reach = new Int32Array(n * words);
  const gone = new Int32Array(words);
  const unmerged = new Int32Array(words);
  const link = new Int32Array(n);

  return (ordering) => {
    gone.fill(0);
    let width = -1;
    let total = 0;
    for (let i = 0; i < n; i++) {
      const v = ordering[i];
      const own = v * words;
      for (let k = 0; k < words; k++) unmerged[k] = (reach[own + k] = matrix[own + k]) & gone[k];
      gone[v >> 5] |= 1 << v;
      reach[own + (v >> 5)] |= 1 << v;
      link[v] = v;
      for (let first = 0; first < words; first++) {
        while (unmerged[first] !== 0) {
          let last = (first << 5) + lowestBit(unmerged[first]);
          while (link[last] !== last) last = link[last] = link[link[last]];
          link[last] = v;
          for (let k = 0, at = last * words; k < words; k++, at++) {
            reach[own + k] |= reach[at];
            unmerged[k] &= ~reach[at];
          }
        }
      }
      let size = 0;
      for (let k = 0; k < words; k++) size += countWord(reach[own + k] & ~gone[k]);
      width = Math.max(width, size);
      total += size;
      // The rest is now a clique.
      if (size === n - 1 - i) return { width, fill: total + (size * (size - 1)) / 2 - edgeCount(graph) };
    }
    return { width, fill: 0 };
  };
}
