import type { Label } from '../../trace/label';
import type { EliminationGraph } from '../elimination/elimination-graph';
import type { Budget } from '../budget';

export interface Scoring {
  readonly scores: ArrayLike<number>;
  /** The scores as they are shown, if they are more than numbers. */
  readonly labels?: readonly Label[];
  eliminate(v: number): void;
  /** What has been printed since the last elimination: during it, and then while scoring. */
  readonly output?: { readonly eliminating: readonly string[]; readonly scoring: readonly string[] };
}

/** Scores the vertices of an elimination graph, and keeps the scores true as it eliminates them. `original` undoes the tie rule's renumbering. */
export type Scorer = (graph: EliminationGraph, budget: Budget, original: readonly number[]) => Scoring;

/** A scorer failed on a vertex. The run up to there stands. */
export class ScoringError extends Error {
  constructor(
    message: string,
    readonly vertex: number,
    readonly output: readonly string[],
  ) {
    super(message);
  }
}
