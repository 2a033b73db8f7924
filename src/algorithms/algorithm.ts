import type { Graph } from '../graph/graph';
import type { Recorder } from '../trace/recorder';
import type { CodeBlock } from '../trace/step';
import type { AlgorithmKind } from './kinds';
import type { Outcome } from './outcome';
import type { Options, ParamName } from './params';
import type { Purpose } from './purposes';

export interface Context {
  /**
   * Reports the best outcome so far, and the fraction of the work that is done, if that is known. It is cheap to call
   * often, because `best` is called only when a report is due.
   */
  readonly report: (best: () => Outcome, share?: number) => void;
  /** The result that this run builds on, if `basis` named one. */
  readonly basis?: Outcome;
}

/** Anything that the user can step through. It need not give a bound. */
export interface Walkthrough<K extends ParamName = ParamName> {
  readonly id: string;
  readonly name: string;
  /** One line that tells a newcomer what it does. */
  readonly title: string;
  /** Leave it out if no feature needs to treat the algorithm in a special way. */
  readonly kind?: AlgorithmKind;
  /** Its group in the menu. Without it, the group follows from `bound`. */
  readonly purpose?: Purpose;
  readonly bound?: 'lower' | 'upper';
  /** The parameters that it reads. It is run again when one of them changes. */
  readonly takes: readonly K[];
  readonly code: readonly CodeBlock[];
  /** Set if it can leave bags that are subsets of neighbouring bags. The run then ends with a step that merges them. */
  readonly endsCompact?: true;
  /**
   * The name of the graph parameter that a finished run computes, such as the pathwidth, if that parameter is only an
   * upper bound on the treewidth.
   */
  readonly computes?: string;
  /** Loads code that the first screen does not need. It must have finished before `solve` or `narrate` is called. */
  prepare?(): Promise<void>;
  /** Whether it can run on this graph. If this is left out, it can run on every graph. */
  applies?(graph: Graph): boolean;
  /** The id of the algorithm, maybe this one, whose result `narrate` builds on. */
  basis?(options: Options<K>): string | undefined;
  /** Records the steps of one run on a graph with at least one vertex. */
  narrate(graph: Graph, options: Options<K>, recorder: Recorder, basis?: Outcome): void;
}

/** A walkthrough that bounds the treewidth. */
export interface Algorithm<K extends ParamName = ParamName> extends Walkthrough<K> {
  readonly bound: 'lower' | 'upper';
  /** Set if it may run until the time limit. The app starts the quicker algorithms first. */
  readonly openEnded?: true;
  /** If this is set, the app runs it automatically only on graphs with at most this many vertices. */
  readonly automaticUpTo?: number;
  /** Above `automaticUpTo`, the app still gives it a short automatic try on graphs with at most this many vertices. */
  readonly triedUpTo?: number;
  /** Set if it uses the numbers of states of the variables. The app then offers it only for a Bayesian network. */
  readonly isForNetworks?: true;
  /** Set if it works on the lower bound as well. */
  readonly closesGap?: true;
  /**
   * Only for an algorithm that checks or runs the user's work: whether the options hold all that it needs to give a
   * bound.
   */
  isReady?(this: void, graph: Graph, options: Options<K>): boolean;
  /**
   * Rebuilds the outcome from a vertex order that it found earlier. If this is left out, the order is read as an
   * elimination ordering.
   */
  outcomeOf?(this: void, graph: Graph, order: Int32Array): Outcome;
  /** Computes the bound and records nothing. */
  solve(graph: Graph, options: Options<K>, context: Context): Outcome;
}

/**
 * Runs an open-ended algorithm with a time limit of 0. This gives an outcome to narrate when a run was stopped before
 * it had a result.
 */
export const solveAtOnce = <K extends ParamName>(
  algorithm: Algorithm<K>,
  graph: Graph,
  options: Options<K>,
): Outcome => algorithm.solve(graph, { ...options, timeLimit: 0 }, { report() {} });

/** A module that is loaded by `prepare`, and can then be used without waiting. */
export function lazyModule<Module>(load: () => Promise<Module>): {
  prepare: () => Promise<void>;
  get: () => Module;
} {
  let loaded: Module | undefined;
  return {
    prepare: async () => void (loaded ??= await load()),
    get() {
      if (!loaded) throw new Error('This algorithm has not been prepared.');
      return loaded;
    },
  };
}
