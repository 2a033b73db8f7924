import { type Graph, neighbours, vertexCount } from './graph';

/** The number of edges from the source to each vertex, or −1. */
export function distancesFrom(graph: Graph, source: number): Int32Array {
  const distance = new Int32Array(vertexCount(graph)).fill(-1);
  distance[source] = 0;
  const queue = [source];
  for (const v of queue) {
    for (const w of neighbours(graph, v)) {
      if (distance[w] >= 0) continue;
      distance[w] = distance[v] + 1;
      queue.push(w);
    }
  }
  return distance;
}
