import type { Graph } from '../../graph/graph';

/** Told of each vertex as it is numbered, with the unnumbered vertices whose labels grow by it. */
export type Observer = (vertex: number, raised: readonly number[]) => void;

/**
 * Prepares for a graph, then numbers its vertices from position n down, beginning at `start`. Ties go to
 * the lowest vertex. The result is the elimination ordering: its first entry is the vertex numbered last.
 */
export type Search = (graph: Graph) => (start: number, observe?: Observer) => Int32Array;
