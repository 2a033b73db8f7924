import type { TreeDecomposition } from '../graph/decomposition';
import type { Graph } from '../graph/graph';
import { measureSweep, pathOfSweep } from '../graph/sweep';
import { totalTableSize } from '../graph/table-size';
import { eliminate } from './elimination/eliminate';
import { measureOrdering } from './elimination/measure';

type Vertices = readonly number[];

export interface Moment {
  readonly ms: number;
  readonly lower: number;
  readonly upper: number;
}

type Limit = 'time' | 'memory';

/** What a run has found beside its value: evidence for a bound, or how the run went. */
export type Finding =
  /** For an upper bound: an elimination ordering, first eliminated first, or a decomposition. */
  | { kind: 'ordering'; ordering: Int32Array; fill: number }
  | { kind: 'decomposition'; decomposition: TreeDecomposition; fill: number }
  /** Or the order of a sweep, whose decomposition is a path, and the limit that ended the search for it. */
  | { kind: 'sweep'; ordering: Int32Array; fill: number; limit?: Limit }
  /** For an upper bound on a network: the entries of its junction tree, in decimal digits. */
  | { kind: 'tables'; size: string }
  /** For a lower bound: a subgraph, or a minor with a connected set for each of its vertices. */
  | { kind: 'subgraph'; witness: Vertices }
  | { kind: 'minor'; branchSets: readonly Vertices[] }
  /** A minor on which exhaustive search has ruled out every smaller width. */
  | { kind: 'searched'; branchSets: readonly Vertices[] }
  /** Its order is the value plus 1. If it `isTight`, no bramble has a higher one. */
  | { kind: 'bramble'; sets: readonly Vertices[]; isTight: boolean }
  /** Vertices that meet every set of the user's bramble. If the search has finished, no fewer do. */
  | { kind: 'hitting-set'; vertices: Vertices }
  | { kind: 'colouring'; classes: readonly Vertices[] }
  /** The start vertex that gave the value, and the width from each one tried, in vertex order. */
  | { kind: 'starts'; start?: number; widths: readonly number[] }
  /** Of a search that works on both bounds: the lower one, how the two moved, and the limit that ended it. */
  | { kind: 'gap'; lower: number; history: readonly Moment[]; limit?: Limit };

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

/** The limit that ended a search, where the search tells. */
export const limitReachedBy = (outcome: Outcome | undefined): Limit | undefined =>
  (findingOf(outcome, 'gap') ?? findingOf(outcome, 'sweep'))?.limit;

/** The decomposition behind an upper bound. An ordering stands in for it until it is asked for. */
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

export function withTableSize(graph: Graph, outcome: Outcome): Outcome {
  const decomposition = graph.network && decompositionOf(graph, outcome);
  if (!decomposition) return outcome;
  return {
    ...outcome,
    findings: [...outcome.findings, { kind: 'tables', size: String(totalTableSize(graph, decomposition)) }],
  };
}
