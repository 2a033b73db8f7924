import { parentsFrom, treeAdjacencyOf, type TreeDecomposition } from '../../graph/decomposition';
import { type Edge, edges, type Graph, range, vertices } from '../../graph/graph';

/** Everything that keeps a sketch from being a tree decomposition. Unlike `validate`, it lists every fault. */
export interface SketchProgress {
  /** The vertices and the edges that are in no bag. */
  readonly missing: readonly number[];
  readonly uncovered: readonly Edge[];
  /** The vertices whose bags are not connected. */
  readonly disconnected: readonly number[];
  /** The number of connected components of the graph of bags and links. */
  readonly componentCount: number;
  /** The links of one cycle, as indices into `edges`. Empty if there is no cycle. */
  readonly cycle: readonly number[];
}

/** The number of connected components that the bags in `among` form, using only the links between them. */
function countComponents(adjacency: ReadonlyMap<number, number[]>, among: readonly number[]): number {
  const unvisited = new Set(among);
  let count = 0;
  for (const first of unvisited) {
    count++;
    const reached = [first];
    unvisited.delete(first);
    for (const bag of reached)
      reached.push(...(adjacency.get(bag) ?? []).filter((next) => unvisited.delete(next)));
  }
  return count;
}

/**
 * Finds the first link that closes a cycle, and returns the links of that cycle. The earlier links form a forest, so
 * the path between the two ends of the link is unique.
 */
function findCycle({ bags, edges: links }: TreeDecomposition): number[] {
  let componentOf = range(bags.length);
  for (const [closing, [a, b]] of links.entries()) {
    const kept = componentOf[a];
    const merged = componentOf[b];
    componentOf = componentOf.map((component) => (component === merged ? kept : component));
    if (kept !== merged) continue;
    const parents = parentsFrom(treeAdjacencyOf({ bags, edges: links.slice(0, closing) }), a);
    const cycle = [closing];
    for (let at = b; at !== a; at = parents.get(at) ?? a)
      cycle.push(links.findIndex((link) => link.includes(at) && link.includes(parents.get(at) ?? a)));
    return cycle;
  }
  return [];
}

export function progressOf(graph: Graph, sketch: TreeDecomposition): SketchProgress {
  const adjacency = treeAdjacencyOf(sketch);
  const bagsOf = graph.names.map(() => new Set<number>());
  sketch.bags.forEach((bag, id) => bag.forEach((v) => bagsOf[v].add(id)));
  return {
    missing: vertices(graph).filter((v) => bagsOf[v].size === 0),
    uncovered: [...edges(graph)].filter(([v, w]) => ![...bagsOf[v]].some((id) => bagsOf[w].has(id))),
    disconnected: vertices(graph).filter((v) => countComponents(adjacency, [...bagsOf[v]]) > 1),
    componentCount: countComponents(adjacency, range(sketch.bags.length)),
    cycle: findCycle(sketch),
  };
}

export const isTree = ({ componentCount, cycle }: SketchProgress): boolean =>
  componentCount <= 1 && cycle.length === 0;

export const isValid = (progress: SketchProgress): boolean =>
  isTree(progress) &&
  progress.missing.length + progress.uncovered.length + progress.disconnected.length === 0;

export const hasNonEmptyBag = ({ bags }: TreeDecomposition): boolean => bags.some((bag) => bag.length > 0);
