import { adjacencyMatrix, lowestBit, popCount, wordsFor } from '../../graph/bits';
import { edgeCount, type Graph, vertexCount } from '../../graph/graph';
import { measureOrdering } from './measure';

type Measurer = (ordering: Int32Array) => ReturnType<typeof measureOrdering>;

/**
 * Prepares `measureOrdering` for many orderings of one graph. On a dense graph, a method with bit sets is quicker. It
 * keeps the connected components of the eliminated vertices. Eliminating v merges the components next to v, and the bag
 * of v is v with the neighbours of the merged component.
 */
export function createMeasurer(graph: Graph): Measurer {
  const n = vertexCount(graph);
  const words = wordsFor(n);
  if (n * words > 4 * edgeCount(graph)) return (ordering) => measureOrdering(graph, ordering);
  const matrix = adjacencyMatrix(graph);
  // Row v holds the component that eliminating v has formed, and the neighbours of that component. The eliminated
  // vertices in the row are the members of the component.
  const reach = new Int32Array(n * words);
  const eliminated = new Int32Array(words);
  const unmerged = new Int32Array(words);
  // A union-find structure. The root of a component is its last eliminated vertex.
  const link = new Int32Array(n);

  return (ordering) => {
    eliminated.fill(0);
    let width = -1;
    let total = 0;
    for (let i = 0; i < n; i++) {
      const v = ordering[i];
      const rowAt = v * words;
      for (let k = 0; k < words; k++) unmerged[k] = (reach[rowAt + k] = matrix[rowAt + k]) & eliminated[k];
      eliminated[v >> 5] |= 1 << v;
      reach[rowAt + (v >> 5)] |= 1 << v;
      link[v] = v;
      for (let first = 0; first < words; first++) {
        while (unmerged[first] !== 0) {
          let last = (first << 5) + lowestBit(unmerged[first]);
          while (link[last] !== last) last = link[last] = link[link[last]];
          link[last] = v;
          for (let k = 0, at = last * words; k < words; k++, at++) {
            reach[rowAt + k] |= reach[at];
            unmerged[k] &= ~reach[at];
          }
        }
      }
      let size = 0;
      for (let k = 0; k < words; k++) size += popCount(reach[rowAt + k] & ~eliminated[k]);
      width = Math.max(width, size);
      total += size;
      // The remaining vertices now form a clique, so the sizes of their bags are known.
      if (size === n - 1 - i) return { width, fill: total + (size * (size - 1)) / 2 - edgeCount(graph) };
    }
    return { width, fill: 0 };
  };
}
