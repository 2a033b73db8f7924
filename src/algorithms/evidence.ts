import type { TreeDecomposition } from '../graph/decomposition';
import type { Graph } from '../graph/graph';
import type { Outcome } from './algorithm';
import { eliminate } from './elimination/eliminate';

/** The decomposition behind an upper bound. An ordering stands in for it until it is asked for. */
export const decompositionOf = (graph: Graph, outcome: Outcome): TreeDecomposition | undefined =>
  outcome.decomposition ?? (outcome.ordering && eliminate(graph, outcome.ordering));
