import { edgeCount, type Graph, vertexCount } from '../graph/graph';

/** Past this size, Cytoscape's layouts take many seconds. */
export const suitsCytoscape = (graph: Graph): boolean =>
  vertexCount(graph) > 0 && vertexCount(graph) <= 250 && edgeCount(graph) <= 2000;
