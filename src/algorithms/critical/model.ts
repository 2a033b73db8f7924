import { type Graph, neighbours, vertexCount } from '../../graph/graph';
import { contractSets, type VertexSets } from '../../graph/vertex-sets';
import type { MinorOperation } from './operations';

/** A minor, and where it lies in a graph. */
export interface MinorModel {
  readonly minor: Graph;
  /** For each vertex of the graph, the number of its branch set, or −1 if it is in none. */
  readonly branchSetOf: Int32Array;
}

export function modelOf(graph: Graph, branchSets: VertexSets): MinorModel {
  const branchSetOf = new Int32Array(vertexCount(graph)).fill(-1);
  branchSets.forEach((set, i) => set.forEach((v) => (branchSetOf[v] = i)));
  return { branchSetOf, minor: contractSets(graph, branchSets) };
}

/** The model after an operation on the graph. It may no longer be a valid model: `isIntact` checks that. */
export function modelAfter(
  { minor, branchSetOf: before }: MinorModel,
  operation: MinorOperation,
): MinorModel {
  const branchSetOf = before.slice();
  if (operation.kind === 'remove') for (const v of operation.vertices) branchSetOf[v] = -1;
  if (operation.kind === 'contract') {
    const [v, into] = operation.edge;
    if (branchSetOf[into] < 0) branchSetOf[into] = branchSetOf[v];
    branchSetOf[v] = -1;
  }
  return { minor, branchSetOf };
}

/** Whether each branch set is non-empty and connected, and each edge of the minor has an edge between its two sets. */
export function isIntact(graph: Graph, { minor, branchSetOf }: MinorModel): boolean {
  const count = vertexCount(minor);
  const roots = new Int32Array(count).fill(-1);
  branchSetOf.forEach((set, v) => {
    if (set >= 0) roots[set] = v;
  });
  if (roots.includes(-1)) return false;

  // Search each branch set from one of its vertices, and note the sets that it touches.
  const isReached = new Uint8Array(branchSetOf.length);
  const touchedBy = new Int32Array(count).fill(-1);
  const isJoined = roots.every((root, set) => {
    const queue = [root];
    isReached[root] = 1;
    for (const v of queue) {
      for (let arc = graph.offsets[v]; arc < graph.offsets[v + 1]; arc++) {
        const w = graph.targets[arc];
        if (branchSetOf[w] >= 0) touchedBy[branchSetOf[w]] = set;
        if (branchSetOf[w] !== set || isReached[w]) continue;
        isReached[w] = 1;
        queue.push(w);
      }
    }
    return neighbours(minor, set).every((other) => touchedBy[other] === set);
  });
  return isJoined && branchSetOf.every((set, v) => set < 0 || isReached[v]);
}
