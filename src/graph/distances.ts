import { type Graph, neighbours, vertexCount } from './graph';

/** The length of a shortest path from the source to each vertex, or −1 if there is no path. */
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
