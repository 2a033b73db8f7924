// Invariants by which well-known graphs are recognised.
import { adjacent, connectedComponents, type Graph, neighbours, vertices } from '../graph/graph';

/** The length of a shortest cycle, by a breadth-first search from each vertex. */
export function girth(graph: Graph): number {
  let shortest = Infinity;
  for (const root of vertices(graph)) {
    const depths = new Map([[root, 0]]);
    for (const [v, depth] of depths) {
      for (const w of neighbours(graph, v)) {
        const other = depths.get(w);
        if (other === undefined) depths.set(w, depth + 1);
        else if (other >= depth) shortest = Math.min(shortest, depth + other + 1);
      }
    }
  }
  return shortest;
}

/**
 * Of a connected graph, by the orbit-stabiliser theorem: the product, over the vertices, of the number of places
 * to which each can go while all vertices before it stay where they are.
 */
export function automorphismCount(graph: Graph): number {
  const [order] = connectedComponents(graph);
  const keepsEdges = (images: number[], image: number) =>
    images.every(
      (w, i) => w !== image && adjacent(graph, w, image) === adjacent(graph, order[i], order[images.length]),
    );
  const canBeCompleted = (images: number[]): boolean =>
    images.length === order.length || order.some((image) => fits(images, image));
  const fits = (images: number[], image: number) =>
    keepsEdges(images, image) && canBeCompleted([...images, image]);
  return order.reduce(
    (count, _, i) => count * order.filter((image) => fits(order.slice(0, i), image)).length,
    1,
  );
}
