import { edgeCount, type Graph, vertexCount } from '../graph/graph';

/** Whether Cytoscape's layouts can be used. On a larger graph, they take many seconds. */
export const suitsCytoscape = (graph: Graph): boolean =>
  vertexCount(graph) > 0 && vertexCount(graph) <= 250 && edgeCount(graph) <= 2000;
