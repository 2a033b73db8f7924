import {
  connectedComponents,
  createGraph,
  type Edge,
  type Graph,
  inducedSubgraph,
  neighbours,
} from './graph';

export type VertexSets = readonly (readonly number[])[];

/** Why some sets are not the branch sets of a minor, or not a bramble. `sets` holds the indices of the faulty sets. */
export type SetFault =
  /** `parts` are the components of the set, the largest first. */
  | { kind: 'disconnected'; sets: readonly [number]; parts: VertexSets }
  | { kind: 'overlap'; sets: Edge; common: readonly number[] }
  | { kind: 'apart'; sets: Edge };

/**
 * Finds a fault in the sets, if there is one. The branch sets of a minor must be connected and disjoint. The sets of a
 * bramble must be connected, and any two must touch: they share a vertex, or an edge joins them.
 */
export function faultOfSets(
  graph: Graph,
  sets: VertexSets,
  meantAs: 'minor' | 'bramble',
  /** The index of the set to check first. */
  first = 0,
): SetFault | undefined {
  for (const i of new Set(first in sets ? [first, ...sets.keys()] : sets.keys())) {
    const set = sets[i];
    const parts = connectedComponents(inducedSubgraph(graph, set)).map((part) => part.map((v) => set[v]));
    if (parts.length !== 1)
      return { kind: 'disconnected', sets: [i], parts: parts.sort((a, b) => b.length - a.length) };
    if (meantAs === 'minor') {
      const members = new Set(set);
      const j = sets.findIndex((other, k) => k !== i && other.some((v) => members.has(v)));
      if (j >= 0) return { kind: 'overlap', sets: [i, j], common: sets[j].filter((v) => members.has(v)) };
    } else {
      const reach = new Set(set.flatMap((v) => [v, ...neighbours(graph, v)]));
      const j = sets.findIndex((other) => !other.some((v) => reach.has(v)));
      if (j >= 0) return { kind: 'apart', sets: [i, j] };
    }
  }
  return undefined;
}

/**
 * Contracts each set to one vertex, named 1, 2, …. Two of these are adjacent if an edge of the graph joins their sets.
 */
export function contractSets(graph: Graph, sets: VertexSets): Graph {
  const owners = new Map(sets.flatMap((set, i) => set.map((v) => [v, i])));
  return createGraph(
    sets.map((_, i) => String(i + 1)),
    sets.flatMap((set, i) =>
      set.flatMap((v) => Array.from(neighbours(graph, v), (w): Edge => [i, owners.get(w) ?? i])),
    ),
  );
}
