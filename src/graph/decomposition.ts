import { type Edge, edgeCount, type Graph } from './graph';

/** Bags of vertices, and the tree edges between them as pairs of indices into `bags`. */
export interface TreeDecomposition {
  readonly bags: readonly (readonly number[])[];
  readonly edges: readonly Edge[];
}

export const widthOf = ({ bags }: TreeDecomposition): number =>
  bags.reduce((size, bag) => Math.max(size, bag.length), 0) - 1;

/** The vertices of a that are also in b. */
export function commonVertices(a: readonly number[], b: readonly number[]): number[] {
  const inB = new Set(b);
  return a.filter((v) => inB.has(v));
}

const pairsAmong = (count: number): number => (count * (count - 1)) / 2;

/** The number of edges that making every bag a clique adds. The decomposition must be valid. */
export function countFillEdges(graph: Graph, { bags, edges }: TreeDecomposition): number {
  let pairs = 0;
  for (const bag of bags) pairs += pairsAmong(bag.length);
  for (const [a, b] of edges) pairs -= pairsAmong(commonVertices(bags[a], bags[b]).length);
  return pairs - edgeCount(graph);
}

/**
 * The parent of each bag, with the last bag as the root. The root has −1, and a bag with no path to the root has −2.
 */
export function parentsOf(decomposition: TreeDecomposition): number[] {
  const parents = parentsFrom(treeAdjacencyOf(decomposition), decomposition.bags.length - 1);
  return decomposition.bags.map((_, id) => parents.get(id) ?? -2);
}

export const edgesToParents = (parents: readonly number[]): Edge[] =>
  parents.flatMap((parent, bag): Edge[] => (parent < 0 ? [] : [[bag, parent]]));

/**
 * An elimination ordering whose width is at most that of the decomposition. It works from the leaves to the root, and
 * eliminates each vertex at the highest bag that contains it.
 */
export function eliminationOrderOf(decomposition: TreeDecomposition): Int32Array {
  const { bags } = decomposition;
  const children = bags.map((): number[] => []);
  parentsOf(decomposition).forEach((parent, child) => children[parent]?.push(child));
  const seen = new Set<number>();
  const queue = bags.length > 0 ? [bags.length - 1] : [];
  for (const bag of queue) {
    for (const v of bags[bag]) seen.add(v);
    for (const child of children[bag]) queue.push(child);
  }
  return Int32Array.from(seen).reverse();
}

/** The parent of each bag that can be reached from `root`, in breadth-first order. The parent of the root is −1. */
export function parentsFrom(adjacency: ReadonlyMap<number, number[]>, root: number): Map<number, number> {
  const parents = new Map([[root, -1]]);
  for (const [id] of parents)
    for (const next of adjacency.get(id) ?? []) if (!parents.has(next)) parents.set(next, id);
  return parents;
}

/** The centre of a tree: the middle bag of a longest path, which two breadth-first searches find. */
export function centreOfTree(adjacency: ReadonlyMap<number, number[]>): number {
  const farthest = (parents: Map<number, number>) => [...parents.keys()][parents.size - 1];
  const [first = -1] = adjacency.keys();
  const fromEnd = parentsFrom(adjacency, farthest(parentsFrom(adjacency, first)));
  const path: number[] = [];
  for (let id = farthest(fromEnd); id >= 0; id = fromEnd.get(id) ?? -1) path.push(id);
  return path[path.length >> 1] ?? -1;
}

/** The adjacency lists of the tree: the neighbouring bags of each bag. */
export function treeAdjacencyOf({ bags, edges }: TreeDecomposition): Map<number, number[]> {
  const adjacency = new Map(bags.map((_, id): [number, number[]] => [id, []]));
  for (const [a, b] of edges) {
    adjacency.get(a)?.push(b);
    adjacency.get(b)?.push(a);
  }
  return adjacency;
}
