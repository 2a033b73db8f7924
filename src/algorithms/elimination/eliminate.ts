import { edgesToParents, type TreeDecomposition } from '../../graph/decomposition';
import { ascending, type Graph, invert, neighbours } from '../../graph/graph';

/**
 * The tree decomposition of an elimination ordering. Bag i holds the vertex at index i, and the neighbours that remain
 * when that vertex is eliminated. Its parent is the bag of the first of those neighbours to be eliminated. If no
 * neighbour remains, its parent is the last bag, so that a disconnected graph also gives one tree.
 */
export function eliminate(graph: Graph, ordering: Int32Array): TreeDecomposition {
  const n = ordering.length;
  const position = invert(ordering);
  const bags: number[][] = [];
  const parents: number[] = [];
  const children = Array.from(ordering, (): number[] => []);
  const seenAt = new Int32Array(n).fill(-1);

  ordering.forEach((v, i) => {
    const bag = [v];
    let parent = n - 1;
    // Each fill edge at v leads to a vertex in the bag of one of its children.
    for (const source of [neighbours(graph, v), ...children[i].map((child) => bags[child])]) {
      for (const w of source) {
        if (position[w] <= i || seenAt[w] === i) continue;
        seenAt[w] = i;
        bag.push(w);
        parent = Math.min(parent, position[w]);
      }
    }
    bags.push(bag.sort(ascending));
    parents.push(i < n - 1 ? parent : -1);
    children[parent].push(i);
  });
  return { bags, edges: edgesToParents(parents) };
}
