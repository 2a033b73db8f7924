import type { TreeDecomposition } from '../graph/decomposition';
import type { Graph } from '../graph/graph';
import { measureSweep, pathOfSweep } from '../graph/sweep';
import { totalTableSize } from '../graph/table-size';
import { eliminate } from './elimination/eliminate';
import { measureOrdering } from './elimination/measure';

type VertexList = readonly number[];

/** The two bounds of a search, `ms` milliseconds after its start. */
export interface BoundsSnapshot {
  readonly ms: number;
  readonly lower: number;
  readonly upper: number;
}

type Limit = 'time' | 'memory';

/** What a run has found besides its value: evidence for a bound, or details of how the run went. */
export type Finding =
  /**
   * For an upper bound: an elimination ordering, which starts with the vertex that is eliminated first, or a
   * decomposition.
   */
  | { kind: 'ordering'; ordering: Int32Array; fill: number }
  | { kind: 'decomposition'; decomposition: TreeDecomposition; fill: number }
  /**
   * For an upper bound: the order of a sweep, whose decomposition is a path. `limit` is the limit that ended the
   * search.
   */
  | { kind: 'sweep'; ordering: Int32Array; fill: number; limit?: Limit }
  /** For an upper bound on a network: the total number of entries in its junction tree, as decimal digits. */
  | { kind: 'tables'; size: string }
  /**
   * For a lower bound: a subgraph, or a minor. Each branch set is a connected set that contracts to one vertex of the
   * minor.
   */
  | { kind: 'subgraph'; witness: VertexList }
  | { kind: 'minor'; branchSets: readonly VertexList[] }
  /** For a lower bound: a minor on which exhaustive search has ruled out every width below the bound. */
  | { kind: 'searched'; branchSets: readonly VertexList[] }
  /** A bramble whose order is the value plus 1. If `isTight` is set, no bramble has a higher order. */
  | { kind: 'bramble'; sets: readonly VertexList[]; isTight: boolean }
  /** Vertices that meet every set of the user's bramble. If the search has finished, no smaller set does that. */
  | { kind: 'hitting-set'; vertices: VertexList }
  | { kind: 'colouring'; classes: readonly VertexList[] }
  /** The start vertex that gave the value, and the width from each start vertex that was tried, in vertex order. */
  | { kind: 'starts'; start?: number; widths: readonly number[] }
  /**
   * For a search that works on both bounds: its lower bound, the history of both bounds, and the limit that ended it.
   */
  | { kind: 'gap'; lower: number; history: readonly BoundsSnapshot[]; limit?: Limit };

/** A true bound on the treewidth, whether or not the algorithm ran to its end. */
export interface Outcome {
  readonly value: number;
  readonly finished: boolean;
  readonly findings: readonly Finding[];
}

export interface Result extends Outcome {
  readonly algorithm: string;
  readonly ms: number;
}

export const findingOf = <K extends Finding['kind']>(
  outcome: Outcome | undefined,
  kind: K,
): (Finding & { kind: K }) | undefined =>
  outcome?.findings.find((finding): finding is Finding & { kind: K } => finding.kind === kind);

/** The elimination ordering or the sweep, from which the algorithm that found it can go on. */
export const orderFoundBy = (outcome: Outcome | undefined): Int32Array | undefined =>
  (findingOf(outcome, 'ordering') ?? findingOf(outcome, 'sweep'))?.ordering;

export const fillCountOf = (outcome: Outcome | undefined): number | undefined =>
  (findingOf(outcome, 'ordering') ?? findingOf(outcome, 'sweep') ?? findingOf(outcome, 'decomposition'))
    ?.fill;

/** The limit that ended a search, if its findings record one. */
export const limitReachedBy = (outcome: Outcome | undefined): Limit | undefined =>
  (findingOf(outcome, 'gap') ?? findingOf(outcome, 'sweep'))?.limit;

/**
 * The decomposition that proves an upper bound. If the outcome holds only an ordering, the decomposition is built now.
 */
export function decompositionOf(graph: Graph, outcome: Outcome): TreeDecomposition | undefined {
  const sweep = findingOf(outcome, 'sweep');
  if (sweep) return pathOfSweep(graph, sweep.ordering);
  const found = findingOf(outcome, 'ordering');
  return found ? eliminate(graph, found.ordering) : findingOf(outcome, 'decomposition')?.decomposition;
}

/** The upper bound that an ordering gives. */
export function outcomeOfOrdering(graph: Graph, ordering: Int32Array): Outcome {
  const { width, fill } = measureOrdering(graph, ordering);
  return { value: width, finished: true, findings: [{ kind: 'ordering', ordering, fill }] };
}

/** The upper bound that a sweep gives. Without a `limit`, the search for it has finished. */
export function outcomeOfSweep(graph: Graph, ordering: Int32Array, limit?: Limit): Outcome {
  const { width, fill } = measureSweep(graph, ordering);
  return { value: width, finished: !limit, findings: [{ kind: 'sweep', ordering, fill, limit }] };
}

/** Adds the total table size to the findings, if the graph is a network and the outcome has a decomposition. */
export function withTableSize(graph: Graph, outcome: Outcome): Outcome {
  const decomposition = graph.network && decompositionOf(graph, outcome);
  if (!decomposition) return outcome;
  return {
    ...outcome,
    findings: [...outcome.findings, { kind: 'tables', size: String(totalTableSize(graph, decomposition)) }],
  };
}
