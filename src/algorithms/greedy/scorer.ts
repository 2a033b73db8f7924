import type { Label } from '../../trace/label';
import type { Budget } from '../budget';
import type { EliminationGraph } from '../elimination/elimination-graph';

export interface Scoring {
  readonly scores: ArrayLike<number>;
  /** The scores as they are shown, if they are not plain numbers. */
  readonly labels?: readonly Label[];
  /** Eliminates v from the graph, and updates the scores. */
  eliminate(v: number): void;
  /** What the user's code printed during the last elimination, and during the scoring that followed it. */
  readonly output?: { readonly eliminating: readonly string[]; readonly scoring: readonly string[] };
}

/**
 * Scores the vertices of a graph, and keeps the scores up to date as vertices are eliminated. The graph is renumbered
 * by the tie rule: its vertex v is the vertex `original[v]` of the input.
 */
export type Scorer = (graph: EliminationGraph, budget: Budget, original: readonly number[]) => Scoring;

/** A scorer failed on a vertex. The steps before the failure are still shown. */
export class ScoringError extends Error {
  constructor(
    message: string,
    readonly vertex: number,
    readonly output: readonly string[],
  ) {
    super(message);
  }
}
