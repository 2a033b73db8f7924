type Vertices = readonly number[];

/** A run's pick of a vertex, among the candidates on show. Turns count from 0. */
export interface Choice {
  readonly turn: number;
  readonly vertex: number;
  /** Set if the user overruled the tie rule. */
  readonly isUsers: boolean;
  readonly isTie: boolean;
  /** Set if the user overruled the scores. */
  readonly isForced?: true;
}

/** A position of cops and robber. A cop at −1 is not on the graph yet. */
export interface Turn {
  readonly kind: 'turn';
  readonly side: 'robber' | 'few-cops' | 'enough-cops';
  /** The rounds that led here. */
  readonly rounds: readonly (readonly [number, number, number])[];
  readonly cops: Vertices;
  readonly robber: number;
  readonly isOver: boolean;
  /** The move that the cops have announced, or one that would win for them. */
  readonly flight?: Flight;
  readonly hint?: Flight & { readonly bag: number };
}

export interface Flight {
  readonly from: number;
  readonly to: number;
}

/**
 * What a step means. Steering, predicting and the debugger go by this alone, so they work for any algorithm
 * that says what it does. An event may take several steps, which `stage` tells apart.
 */
export type StepEvent =
  /** At a `free` pick any vertex would do; a `tie` shows the candidates before the pick is `made`. */
  | ({ kind: 'pick'; stage: 'free' | 'tie' | 'made' } & Choice)
  | { kind: 'eliminate'; stage: 'begin' | 'fill' | 'end'; vertex: number; neighbours: Vertices }
  /** A bag is cut, with each of the `cliques` kept together. The `proof` comes before the separator is named. */
  | {
      kind: 'separate';
      stage: 'proof' | 'made';
      separator: Vertices;
      bag: Vertices;
      cliques: readonly Vertices[];
    }
  /** With `into` −1, the vertex is only removed. */
  | { kind: 'contract'; vertex: number; into: number }
  /** A table is filled in. The first figure of this row is worth asking for. */
  | { kind: 'tabulate'; row: number }
  | Turn;

export const eventOf = <K extends StepEvent['kind']>(
  step: { readonly event?: StepEvent } | undefined,
  kind: K,
): (StepEvent & { kind: K }) | undefined =>
  step?.event?.kind === kind ? (step.event as StepEvent & { kind: K }) : undefined;
