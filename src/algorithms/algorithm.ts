import type { Graph } from '../graph/graph';
import type { Recorder } from '../trace/recorder';
import type { CodeBlock } from '../trace/step';
import type { AlgorithmKind } from './kinds';
import type { Outcome } from './outcome';
import type { Options, ParamName } from './params';
import type { Purpose } from './purposes';

export interface Context {
  /** Takes the best so far, and the share of the work done where that is known. Cheap to call often. */
  readonly report: (best: () => Outcome, share?: number) => void;
  /** The result that this run builds on, if `basis` named one. */
  readonly basis?: Outcome;
}

/** Something to step through. */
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
  /** Set if it leaves bags inside their neighbours, so that its run ends by merging them. */
  readonly endsCompact?: true;
  /** Set if its finished value is this parameter of the graph, which only bounds the treewidth from above. */
  readonly computes?: string;
  /** Loads code that the first screen does without. It must have ended before `solve` or `narrate` is called. */
  prepare?(): Promise<void>;
  /** Without it, it applies to every graph. */
  applies?(graph: Graph): boolean;
  /** The id of the algorithm, maybe this one, whose result `narrate` builds on. */
  basis?(options: Options<K>): string | undefined;
  /** Records the steps of one run on a graph with at least one vertex. */
  narrate(graph: Graph, options: Options<K>, recorder: Recorder, basis?: Outcome): void;
}

/** A walkthrough that bounds the treewidth. */
export interface Algorithm<K extends ParamName = ParamName> extends Walkthrough<K> {
  readonly bound: 'lower' | 'upper';
  /** Set if it may run into the time limit, so that quicker ones can go first. */
  readonly openEnded?: true;
  /** Set if the app should run it unasked only on graphs of up to so many vertices. */
  readonly automaticUpTo?: number;
  /** Set if the app gives it a short try, unasked, on larger graphs of up to so many vertices. */
  readonly triedUpTo?: number;
  /** Set if it goes by the variables' states, so that the app offers it only for a network. */
  readonly isForNetworks?: true;
  /** Set if it works on the lower bound as well. */
  readonly closesGap?: true;
  /** For the user's own: whether the options hold what it needs to give a bound. */
  isReady?(this: void, graph: Graph, options: Options<K>): boolean;
  /** The bound from an order that it found earlier. Without it, the order is an elimination ordering. */
  outcomeOf?(this: void, graph: Graph, order: Int32Array): Outcome;
  /** Computes the bound and records nothing. */
  solve(graph: Graph, options: Options<K>, context: Context): Outcome;
}

/** What an open-ended algorithm finds with no time to spare: for a run that was stopped before it had a result. */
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
