// Quick sweeps of a connected graph, from which the search starts.
import { parentsOf } from '../../graph/decomposition';
import { distancesFrom } from '../../graph/distances';
import { type Graph, range, vertices } from '../../graph/graph';
import { eliminate } from '../elimination/eliminate';
import { EliminationGraph } from '../elimination/elimination-graph';
import type { Budget } from '../budget';

/** Visits the vertices by their distance from a peripheral vertex. This suits grids and other long, even shapes. */
export function breadthFirstSweep(graph: Graph): Int32Array {
  const byDistanceFrom = (source: number) => {
    const distances = distancesFrom(graph, source);
    return vertices(graph).sort((v, w) => distances[v] - distances[w]);
  };
  return Int32Array.from(byDistanceFrom(byDistanceFrom(0).at(-1) ?? 0));
}

/**
 * Visits the vertices depth first down the elimination tree of the minimum degree heuristic, with the largest branch
 * last. This suits tree-like graphs: with bags of k vertices, the width is at most k log₂ n. Returns undefined as soon
 * as a bag has more than `maxBagSize` vertices.
 */
export function sweepDownTree(graph: Graph, maxBagSize: number, budget: Budget): Int32Array | undefined {
  const remaining = new EliminationGraph(graph);
  const ordering = new Int32Array(remaining.size);
  for (let i = 0; i < ordering.length; i++) {
    budget.tick();
    ordering[i] = remaining.vertexWithMinScore(remaining.degrees);
    if (remaining.degrees[ordering[i]] >= maxBagSize) return undefined;
    remaining.eliminate(ordering[i]);
  }
  const parents = parentsOf(eliminate(graph, ordering));
  const children = parents.map((): number[] => []);
  const sizes = parents.map(() => 1);
  // Each bag comes before its parent, and the last one is the root.
  for (const bag of range(parents.length - 1)) {
    children[parents[bag]].push(bag);
    sizes[parents[bag]] += sizes[bag];
  }
  const stack = [parents.length - 1];
  return ordering.map(() => {
    const bag = stack.pop() ?? 0;
    for (const child of children[bag].sort((a, b) => sizes[b] - sizes[a])) stack.push(child);
    return ordering[bag];
  });
}
