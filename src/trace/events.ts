import type { Vertices } from '../graph/graph';

/** The vertex that a run picks from the candidates in one turn. Turns count from 0. */
export interface Choice {
  readonly turn: number;
  readonly vertex: number;
  /** Set if the user overruled the tie rule. */
  readonly isUsers: boolean;
  readonly isTie: boolean;
  /** Set if the user overruled the scores. */
  readonly isForced?: true;
}

/** A position in the game of cops and robber. `cops` and `robber` are vertices, or −1 if not on the graph yet. */
export interface GamePosition {
  readonly kind: 'turn';
  readonly side: 'robber' | 'few-cops' | 'enough-cops';
  /** The rounds played so far. Each is [where a cop left, where that cop landed, where the robber went]. */
  readonly rounds: readonly (readonly [number, number, number])[];
  readonly cops: Vertices;
  readonly robber: number;
  readonly isOver: boolean;
  /** If the user plays the robber: the move that the cops have announced. */
  readonly flight?: CopMove;
  /** If the user plays the cops: a winning move, and the bag that it works towards. */
  readonly hint?: CopMove & { readonly bag: number };
}

/** A cop's move from one vertex to another. `from` is −1 for a cop that enters the graph. */
export interface CopMove {
  readonly from: number;
  readonly to: number;
}

/**
 * What a step means, in a form that code can read. Steering, predicting and the debugger rely only on these events, so
 * they work for any algorithm that records them. An event may span several steps, each with its own `stage`.
 */
export type StepEvent =
  /** In the stage `free`, any vertex may be picked. The stage `tie` shows the candidates, and `made` the pick. */
  | ({ kind: 'pick'; stage: 'free' | 'tie' | 'made' } & Choice)
  | { kind: 'eliminate'; stage: 'begin' | 'fill' | 'end'; vertex: number; neighbours: Vertices }
  /**
   * A bag is split at a separator, and none of the `cliques` may be cut. The stage `proof` comes first, and `made` then
   * names the separator.
   */
  | {
      kind: 'separate';
      stage: 'proof' | 'made';
      separator: Vertices;
      bag: Vertices;
      cliques: readonly Vertices[];
    }
  /** The vertex is contracted into a neighbour. If `into` is −1, the vertex is only removed. */
  | { kind: 'contract'; vertex: number; into: number }
  /** A table is filled in. `row` is a row whose first value makes a good question for the user. */
  | { kind: 'tabulate'; row: number }
  | GamePosition;

/** The step's event if it is of this kind, and otherwise undefined. */
export const eventOf = <K extends StepEvent['kind']>(
  step: { readonly event?: StepEvent } | undefined,
  kind: K,
): (StepEvent & { kind: K }) | undefined =>
  step?.event?.kind === kind ? (step.event as StepEvent & { kind: K }) : undefined;
