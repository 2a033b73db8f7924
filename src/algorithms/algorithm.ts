import type { TreeDecomposition } from '../graph/decomposition';
import type { Graph } from '../graph/graph';
import type { TreeShape } from '../graph/nice';
import type { Recorder } from '../trace/recorder';
import type { CodeBlock } from '../trace/step';
import type { Scorer } from './greedy/scorer';
import type { Ties } from './ties';

export interface Options extends Ties {
  /** A search's first vertex. Without it, every vertex is tried. */
  readonly start?: number;
  /** Seconds that an open-ended algorithm may take. */
  readonly timeLimit: number;
  /** Megabytes that the tables of an exhaustive search may take. */
  readonly memoryLimit: number;
  /** The id of the heuristic whose decomposition is to be improved. Without it: the single bag. */
  readonly from?: string;
  /** What an earlier run has established, for a search that works on both bounds to go on from. */
  readonly known?: { readonly lower?: number; readonly ordering?: Int32Array };
  /** Such a search may end once its lower bound is this high. */
  readonly enough?: number;
  /** A last step shows the decomposition in this shape. */
  readonly shape?: TreeShape;
  /** The separators of a run's first splits, as the user has steered them. */
  readonly cuts?: readonly (readonly number[])[];
  /** The user's own ordering, which may be unfinished, and own decomposition, which may be invalid. */
  readonly hand?: readonly number[];
  readonly given?: TreeDecomposition;
  /** The user's heuristic, and what runs it once a sandbox is loaded. */
  readonly code?: string;
  readonly scorer?: (graph: Graph) => Scorer;
}

export const DEFAULT_OPTIONS: Options = { ties: 'lowest', seed: 1, timeLimit: 10, memoryLimit: 512 };

export interface Moment {
  readonly ms: number;
  readonly lower: number;
  readonly upper: number;
}

/** A true bound on the treewidth, whether or not the algorithm ran to its end. */
export interface Outcome {
  readonly value: number;
  readonly finished: boolean;
  readonly fill?: number;
  /** For a search: the start vertex that gave `value`, and the width from each one tried, in vertex order. */
  readonly start?: number;
  readonly widths?: readonly number[];
  /** Evidence for an upper bound: an elimination ordering, first eliminated first, or a decomposition. */
  readonly ordering?: Int32Array;
  readonly decomposition?: TreeDecomposition;
  /** Evidence for a lower bound: the vertices of a subgraph. */
  readonly witness?: readonly number[];
  /** Or a minor: disjoint connected sets, each of which stands for one of its vertices. */
  readonly branchSets?: readonly (readonly number[])[];
  /** For a search that works on both bounds: the lower one, how the two moved, and the limit that ended it. */
  readonly lower?: number;
  readonly history?: readonly Moment[];
  readonly limit?: 'time' | 'memory';
  /** The colour classes of a colouring. */
  readonly classes?: readonly (readonly number[])[];
}

export interface Result extends Outcome {
  readonly algorithm: string;
  readonly ms: number;
}

export interface Context {
  /** Takes the best so far, and the share of the work done where that is known. Cheap to call often. */
  readonly report: (best: () => Outcome, share?: number) => void;
  /** The result that this run builds on, if `basis` named one. */
  readonly basis?: Outcome;
}

/** Something to step through. */
export interface Walkthrough {
  readonly id: string;
  readonly name: string;
  readonly title: string;
  readonly bound?: 'lower' | 'upper';
  /** The options that change its result. */
  readonly takes: readonly ('start' | 'ties' | 'from' | 'hand' | 'given' | 'code')[];
  readonly code: readonly CodeBlock[];
  /** Without it, it applies to every graph. */
  applies?(graph: Graph): boolean;
  /** The id of the algorithm, maybe this one, whose result `narrate` builds on. */
  basis?(options: Options): string | undefined;
  /** Records the steps of one run on a graph with at least one vertex. */
  narrate(graph: Graph, options: Options, recorder: Recorder, basis?: Outcome): void;
}

/** A walkthrough that bounds the treewidth. */
export interface Algorithm extends Walkthrough {
  readonly bound: 'lower' | 'upper';
  /** Set if it may run into the time limit, so that quicker ones can go first. */
  readonly openEnded?: true;
  /** Set if the app should run it unasked only on graphs of up to so many vertices. */
  readonly automaticUpTo?: number;
  /** Set if it works on the lower bound as well. */
  readonly closesGap?: true;
  /** For the user's own: whether the options hold what it needs to give a bound. */
  readonly isReady?: (graph: Graph, options: Options) => boolean;
  /** Computes the bound and records nothing. */
  solve(graph: Graph, options: Options, context: Context): Outcome;
}

/** What an open-ended algorithm finds with no time to spare: for a run that was stopped before it had a result. */
export const solveAtOnce = (algorithm: Algorithm, graph: Graph, options: Options): Outcome =>
  algorithm.solve(graph, { ...options, timeLimit: 0 }, { report() {} });
