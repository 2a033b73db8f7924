import type { Graph } from '../../graph/graph';

/** Is called when a vertex is numbered. `raised` has the unnumbered vertices whose labels grow as a result. */
export type Observer = (vertex: number, raised: readonly number[]) => void;

/**
 * Does the setup for one graph, and returns a function that numbers the vertices from position n down to 1, beginning
 * at `start`. Ties go to the lowest vertex. The result is the elimination ordering, so its first entry is the vertex
 * that was numbered last.
 */
export type Search = (graph: Graph) => (start: number, observe?: Observer) => Int32Array;
