import { distancesFrom } from '../graph/distances';
import type { Point } from '../graph/drawing';
import { type Graph, neighbours, vertexCount, vertices } from '../graph/graph';
import { shuffle } from '../graph/random';

const ROUNDS = 30;
const MAX_PIVOTS = 200;

/**
 * Lays out a connected graph so that distances in the drawing follow distances in the graph. An edge has a length of
 * about 1. The stress is minimised by stochastic gradient descent (Zheng, Pawar and Goodman, 2019). In a large graph,
 * only the distances from a sample of vertices (the pivots) and the lengths of some edges are used.
 */
export function stressLayout(graph: Graph, random: () => number): Point[] {
  const n = vertexCount(graph);
  const pivotCount = graph.targets.length > 200_000 || n > 2000 ? MAX_PIVOTS / 4 : MAX_PIVOTS;
  const pivots = shuffle(vertices(graph), random).slice(0, pivotCount);
  const rows = pivots.map((v) => ({ v, distance: distancesFrom(graph, v) }));
  const diameter = rows.reduce((far, { distance }) => distance.reduce((a, b) => Math.max(a, b), far), 1);
  const x = Float64Array.from({ length: n }, random);
  const y = Float64Array.from({ length: n }, random);

  const relax = (v: number, w: number, ideal: number, rate: number) => {
    const dx = x[v] - x[w];
    const dy = y[v] - y[w];
    const length = Math.sqrt(dx * dx + dy * dy) || 1e-9;
    const pull = (Math.min(1, rate / ideal ** 2) * (length - ideal)) / (2 * length);
    x[v] -= pull * dx;
    y[v] -= pull * dy;
    x[w] += pull * dx;
    y[w] += pull * dy;
  };

  const order = vertices(graph);
  for (let round = 0; round < ROUNDS; round++) {
    const rate = diameter ** 2 * (0.02 / diameter ** 2) ** (round / (ROUNDS - 1));
    shuffle(order, random);
    for (const { v, distance } of shuffle(rows, random))
      for (const w of order) if (w !== v) relax(v, w, distance[w], rate);
    if (pivots.length < n)
      for (const v of order) for (const w of neighbours(graph, v).subarray(0, 8)) relax(v, w, 1, rate);
  }
  return order.map((_, v) => ({ x: x[v], y: y[v] }));
}
