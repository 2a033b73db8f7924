import {
  adjacent,
  degree,
  edgeCount,
  edges,
  type Graph,
  neighbours,
  vertexCount,
  vertices,
} from '../graph/graph';
import { InputError } from './error';
import { writeGraph6 } from './graph6';
import { readGraph } from './read';

/** A way to write a graph as text for the clipboard. `editable` is the plainest one that keeps all names. */
export type SnippetKind = 'edges' | 'graph6' | 'networkx' | 'sage' | 'editable';

/** Whether reading the text gives this graph again. The order of the vertices may differ. */
function readsBack(text: string, graph: Graph): boolean {
  let read: Graph;
  try {
    read = readGraph(text).graph;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
  if (vertexCount(read) !== vertexCount(graph) || edgeCount(read) !== edgeCount(graph)) return false;
  const numbers = new Map(read.names.map((name, v) => [name, v]));
  const numberOf = graph.names.map((name) => numbers.get(name) ?? -1);
  return !numberOf.includes(-1) && edges(graph).every(([v, w]) => adjacent(read, numberOf[v], numberOf[w]));
}

/**
 * Writes one edge on each line, and then each isolated vertex on its own line. A plain edge list can be mistaken for a
 * matrix or for a list with a heading, and then CSV is written instead. Returns undefined if both are misread.
 */
function writeEdgeList(graph: Graph): string | undefined {
  const rows = [...edges(graph), ...vertices(graph).flatMap((v) => (degree(graph, v) === 0 ? [[v]] : []))];
  const cells = graph.names.map((name) =>
    /^[\p{L}\p{N}_][\p{L}\p{N}_.+…'-]*$/u.test(name) ? name : `"${name.replaceAll('"', '""')}"`,
  );
  const plain = rows.map((row) => `${row.map((v) => cells[v]).join(' ')}\n`).join('');
  if (!/\t|""/.test(plain) && readsBack(plain, graph)) return plain;
  // An isolated vertex gets an empty first cell, so that its name cannot be mistaken for an edge such as `a-b`.
  const tableRows = rows.map(
    (row) => `${row.length === 1 ? ',' : ''}${row.map((v) => cells[v]).join(',')}\n`,
  );
  const table = `source,target\n${tableRows.join('')}`;
  return readsBack(table, graph) ? table : undefined;
}

/** A dictionary of neighbours, which NetworkX and Sage both accept. It keeps isolated vertices and the vertex order. */
function pythonDictionary(graph: Graph): string {
  const areNumbers = graph.names.every((name) => /^(0|-?[1-9]\d{0,14})$/.test(name));
  // A JSON string is also a valid Python string.
  const keys = graph.names.map((name) => (areNumbers ? name : JSON.stringify(name)));
  const entries = keys.map(
    (key, v) => `${key}: [${Array.from(neighbours(graph, v), (w) => keys[w]).join(', ')}]`,
  );
  return `{${entries.join(', ')}}`;
}

export function writeSnippet(graph: Graph, kind: SnippetKind): string {
  if (kind === 'graph6') return writeGraph6(graph).trimEnd();
  if (kind === 'networkx') return `G = nx.Graph(${pythonDictionary(graph)})`;
  if (kind === 'sage') return `G = Graph(${pythonDictionary(graph)})`;
  const list = writeEdgeList(graph);
  if (list !== undefined) return list;
  if (kind === 'editable') return writeSnippet(graph, 'networkx');
  throw new Error(
    'An edge list cannot hold the names of this graph. Copy the graph for NetworkX or Sage instead.',
  );
}
