import { compact } from './compact';
import type { TreeDecomposition } from './decomposition';
import type { Graph } from './graph';

/**
 * The number of states of a variable. In a graph that is not a network, a vertex has two states: in or out of a set.
 */
export const stateCount = ({ network }: Graph, v: number): number => network?.states[v].length ?? 2;

/** The number of entries in a table over these variables. */
export const tableEntriesOver = (graph: Graph, members: readonly number[]): bigint =>
  members.reduce((product, v) => product * BigInt(stateCount(graph, v)), 1n);

/** The total number of table entries of a junction tree. A bag that is a subset of another bag is not counted. */
export const totalTableSize = (graph: Graph, decomposition: TreeDecomposition): bigint =>
  compact(decomposition).bags.reduce((sum, bag) => sum + tableEntriesOver(graph, bag), 0n);

export const NO_PROBABILITIES =
  'This network has no probabilities. Open a BIF, XMLBIF, GeNIe, Hugin, DSC or UAI file that has its tables.';
