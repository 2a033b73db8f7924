import { edgesToParents, type TreeDecomposition } from '../../graph/decomposition';
import { ascending, type Graph, invert, neighbours } from '../../graph/graph';

/**
 * The decomposition of an elimination ordering. Bag i is the vertex at index i with the neighbours that
 * remain when it is eliminated; it hangs from the bag of the first of those to go. The bag that ends a
 * component hangs from the last bag, so that there is always one tree.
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
    // Fill at v comes only from the bags that hang from its own.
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
