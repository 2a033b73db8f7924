import { edgeCount, type Graph, invert } from '../../graph/graph';

/**
 * The width and the number of fill edges of an elimination ordering, in near-linear time, without building the fill
 * edges. The bag sizes are the column counts of a sparse Cholesky factor (Gilbert, Ng and Peyton, 1994).
 *
 * The bags that contain a vertex u form a subtree of the elimination tree: the union of the paths from u's earlier
 * neighbours up to u. Put +1 on each of these neighbours, −1 where the paths of two consecutive neighbours (in
 * postorder) join, and −1 on the parent of u. If u has no earlier neighbour, put +1 on u. The sum over the subtree of a
 * bag is then 1 if the bag contains u, and 0 otherwise. `size` adds up these numbers for all u at once.
 */
export function measureOrdering(graph: Graph, ordering: Int32Array): { width: number; fill: number } {
  const { offsets, targets } = graph;
  const n = ordering.length;
  const position = invert(ordering);
  const parent = eliminationTree(graph, ordering, position);

  const size = new Int32Array(n + 1);
  const previous = new Int32Array(n).fill(-1);
  // A union-find structure, in which each finished bag links to its parent. Following the links from a finished bag
  // leads to its lowest common ancestor with the current bag.
  const link = new Int32Array(n + 1);
  for (let i = 0; i <= n; i++) link[i] = i;

  let largest = 0;
  let total = 0;
  for (const i of postorder(parent)) {
    const v = ordering[i];
    if (previous[i] < 0) size[i]++;
    size[parent[i]]--;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const u = position[targets[arc]];
      if (u < i) continue;
      size[i]++;
      let join = previous[u];
      previous[u] = i;
      if (join < 0) continue;
      while (link[join] !== join) join = link[join] = link[link[join]];
      size[join]--;
    }
    link[i] = parent[i];
    size[parent[i]] += size[i];
    largest = Math.max(largest, size[i]);
    total += size[i] - 1;
  }
  return { width: largest - 1, fill: total - edgeCount(graph) };
}

/**
 * The elimination tree (Liu, 1986): for each position in the ordering, the position of its parent. A root has the
 * parent n.
 */
export function eliminationTree(
  { offsets, targets }: Graph,
  ordering: Int32Array,
  position: Int32Array,
): Int32Array {
  const n = ordering.length;
  const parent = new Int32Array(n).fill(n);
  const ancestor = new Int32Array(n).fill(n);
  for (let i = 0; i < n; i++) {
    const v = ordering[i];
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      for (let j = position[targets[arc]]; j < i;) {
        const next = ancestor[j];
        ancestor[j] = i;
        if (next === n) parent[j] = i;
        j = next;
      }
    }
  }
  return parent;
}

/**
 * The nodes in postorder. Each parent has a larger index than its children, so the subtree sizes give each node its
 * place, and no depth-first search is needed.
 */
function postorder(parent: Int32Array): Int32Array {
  const n = parent.length;
  const size = new Int32Array(n + 1).fill(1);
  for (let i = 0; i < n; i++) size[parent[i]] += size[i];
  const order = new Int32Array(n);
  const end = new Int32Array(n + 1);
  end[n] = n;
  for (let i = n - 1; i >= 0; i--) {
    end[i] = end[parent[i]] - 1;
    end[parent[i]] -= size[i];
    order[end[i]] = i;
  }
  return order;
}
