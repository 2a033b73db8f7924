import { type Graph, neighbours, vertexCount, vertices } from '../../graph/graph';
import { WeightUnits } from './units';

/** The result of dynamic programming on a forest. Weights are in `units`. Each tree is rooted at its first vertex. */
export interface SolvedForest {
  readonly units: WeightUnits;
  readonly roots: readonly number[];
  /** −1 for a root. */
  readonly parents: readonly number[];
  readonly children: readonly (readonly number[])[];
  /** The vertices in postorder: each vertex comes right after the rest of its subtree. */
  readonly order: readonly number[];
  /** The largest weight of an independent set in the subtree of a vertex, with that vertex and without it. */
  readonly withVertex: readonly number[];
  readonly withoutVertex: readonly number[];
  /** Whether each vertex is in the optimal set that was found. */
  readonly isChosen: readonly boolean[];
  /** The weight of that set. */
  readonly best: number;
}

/** A maximum-weight independent set of a forest. */
export function solveForest(graph: Graph): SolvedForest {
  const units = new WeightUnits(graph);
  const parents = Array<number>(vertexCount(graph)).fill(-1);
  const children: number[][] = [];
  const roots: number[] = [];
  const order: number[] = [];
  for (const root of vertices(graph)) {
    if (parents[root] >= 0) continue;
    roots.push(root);
    const downwards: number[] = [];
    const stack = [root];
    for (let v = stack.pop(); v !== undefined; v = stack.pop()) {
      const parent = parents[v];
      if (v in children) throw new Error('This graph has a cycle, so it is not a tree.');
      downwards.push(v);
      children[v] = [...neighbours(graph, v)].filter((w) => w !== parent);
      for (const child of children[v]) parents[child] = v;
      stack.push(...children[v]);
    }
    order.push(...downwards.reverse());
  }

  const withVertex = [...units.ofVertex];
  const withoutVertex = withVertex.map(() => 0);
  const bestAt = (v: number) => Math.max(withVertex[v], withoutVertex[v]);
  for (const v of order)
    for (const child of children[v]) {
      withVertex[v] += withoutVertex[child];
      withoutVertex[v] += bestAt(child);
    }

  const isChosen = withVertex.map(() => false);
  for (const v of order.toReversed()) isChosen[v] = !isChosen[parents[v]] && withVertex[v] > withoutVertex[v];
  const best = roots.reduce((sum, root) => sum + bestAt(root), 0);
  return { units, roots, parents, children, order, withVertex, withoutVertex, isChosen, best };
}
