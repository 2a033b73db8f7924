import { compact } from './compact';
import type { TreeDecomposition } from './decomposition';
import type { Graph } from './graph';

/** The states of a variable. Any other vertex counts as two: in or out. */
export const stateCount = ({ network }: Graph, v: number): number => network?.states[v].length ?? 2;

/** The entries of a table over these variables. */
export const entriesOver = (graph: Graph, members: readonly number[]): bigint =>
  members.reduce((product, v) => product * BigInt(stateCount(graph, v)), 1n);

/** The entries of a junction tree: of the bags that lie inside no other. */
export const totalTableSize = (graph: Graph, decomposition: TreeDecomposition): bigint =>
  compact(decomposition).bags.reduce((sum, bag) => sum + entriesOver(graph, bag), 0n);

export const NO_PROBABILITIES =
  'This network has no probabilities. Open a BIF, XMLBIF, GeNIe, Hugin, DSC or UAI file that has its tables.';
