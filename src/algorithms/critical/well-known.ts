import { edgeCount, type Graph, vertexCount } from '../../graph/graph';
import { findIsomorphism } from '../../graph/isomorphism';
import { NAMED_GRAPHS, type NamedGraph } from '../../graph/named-graphs';

/** The name of a graph, if it is complete or is isomorphic to one in the catalogue. */
export function findWellKnownGraph(graph: Graph): Pick<NamedGraph, 'name' | 'phrase'> | undefined {
  const n = vertexCount(graph);
  if (n > 0 && edgeCount(graph) === (n * (n - 1)) / 2)
    return { name: `K${n}`, phrase: `the complete graph K${n}` };
  return NAMED_GRAPHS.find((named) => findIsomorphism(graph, named.graph));
}
