import { type Edge, type Graph, graphFromEnds, vertexCount, vertices } from '../../graph/graph';

/** One of the three ways to make a minor. A contraction merges the first end of its edge into the second. */
export type MinorOperation =
  | { readonly kind: 'remove'; readonly vertices: readonly number[] }
  | { readonly kind: 'delete' | 'contract'; readonly edge: Edge };

/**
 * The graph after an operation. A removed or merged vertex stays as an isolated vertex, so that all vertices keep their
 * numbers. Isolated vertices do not change a treewidth of 1 or more.
 */
export function applyOperation(graph: Graph, operation: MinorOperation): Graph {
  const { names, offsets, targets } = graph;
  // The vertex that each vertex becomes, or −1 if it is removed.
  const image = vertices(graph);
  if (operation.kind === 'remove') for (const v of operation.vertices) image[v] = -1;
  if (operation.kind === 'contract') image[operation.edge[0]] = operation.edge[1];
  const deleted: readonly number[] = operation.kind === 'delete' ? operation.edge : [];
  const ends: number[] = [];
  for (let v = 0; v < vertexCount(graph); v++) {
    for (let arc = offsets[v]; arc < offsets[v + 1] && image[v] >= 0; arc++) {
      const w = targets[arc];
      const isDeleted = deleted.includes(v) && deleted.includes(w);
      if (v < w && image[w] >= 0 && !isDeleted) ends.push(image[v], image[w]);
    }
  }
  return graphFromEnds(names, ends);
}

/**
 * Offers the items to `take` in order, in groups. The group size doubles when `take` accepts and halves when it
 * refuses. An item is skipped only when it is refused alone. So thousands of items need few calls, if few are refused.
 */
export function takeInGroups(items: readonly number[], take: (group: number[]) => boolean): void {
  let size = 1;
  for (let next = 0; next < items.length;) {
    const group = items.slice(next, next + size);
    const isTaken = take(group);
    if (isTaken || group.length === 1) next += group.length;
    size = isTaken ? 2 * size : Math.ceil(group.length / 2);
  }
}
