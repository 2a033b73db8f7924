import { EliminationGraph } from '../elimination/elimination-graph';
import { Watch } from '../race/watch';

/** Scores the vertices of an elimination graph, and keeps the scores true as it eliminates them. `original` undoes the tie rule's renumbering. */
export type Scorer = (
  graph: EliminationGraph,
  watch: Watch,
  original: readonly number[],
) => { readonly scores: ArrayLike<number>; eliminate(v: number): void };
