import { GraphBuilder } from '../formats/builder';
import type { Reading } from '../formats/read';
import { edges, type Graph } from '../graph/graph';
import { isCollection, kindOf } from './arguments';

import type * as Api from './api';

/**
 * A caller's graph in the internal form. `names` has each vertex's name as the caller gave it: a string or a number.
 */
export interface GraphWithNames<V> {
  readonly graph: Graph;
  readonly names: readonly V[];
}

/**
 * The internal graph behind each result of `readGraph`. It has data that the public graph lacks, such as a network's
 * states.
 */
const internalGraphs = new WeakMap<object, Graph>();

export function toPublicGraph({ graph, format, warnings, guessedAs }: Reading): Api.Graph {
  let list: (readonly [string, string])[] | undefined;
  const publicGraph = {
    vertices: Object.freeze([...graph.names]),
    get edges() {
      return Object.freeze((list ??= edges(graph).map(([v, w]) => [graph.names[v], graph.names[w]])));
    },
    format,
    warnings,
    guessed: guessedAs !== undefined,
  };
  internalGraphs.set(publicGraph, graph);
  return Object.freeze(publicGraph);
}

function verticesAndEdgesOf<V extends Api.Name>(
  input: Api.GraphInput<V>,
): [vertices: readonly unknown[], edges: readonly unknown[]] {
  if (typeof input === 'object' && input !== null) {
    if ('vertices' in input) {
      for (const part of ['vertices', 'edges'] as const)
        if (!isCollection(input[part]))
          throw new TypeError(`The graph's ${part} must be an array, not ${kindOf(input[part])}.`);
      return [input.vertices, input.edges];
    }
    if ('extremities' in input) return [input.nodes(), input.edges().map((edge) => input.extremities(edge))];
    if ('nodes' in input && typeof input.nodes === 'function')
      return [
        input
          .nodes()
          .toArray()
          .map((node) => node.id()),
        input
          .edges()
          .toArray()
          .map((edge) => [edge.source().id(), edge.target().id()]),
      ];
    if (Array.isArray(input)) return [[], input];
  }
  throw new TypeError(
    'A graph is a list of edges, { vertices, edges }, a graphology graph or a Cytoscape instance. For a text, call readGraph first.',
  );
}

export function toInternalGraph<V extends Api.Name>(input: Api.GraphInput<V>): GraphWithNames<V> {
  const known = internalGraphs.get(input);
  if (known) return { graph: known, names: known.names as readonly V[] };
  const [listed, pairs] = verticesAndEdgesOf(input);
  const builder = new GraphBuilder();
  const given = new Map<string, V>();
  const vertexOf = (name: unknown) => {
    if (typeof name !== 'string' && typeof name !== 'number')
      throw new TypeError(`A vertex is a string or a number, not ${JSON.stringify(name)}.`);
    given.set(String(name), name as V);
    return builder.vertex(String(name));
  };
  listed.forEach(vertexOf);
  for (const pair of pairs) {
    if (!Array.isArray(pair) || pair.length !== 2)
      throw new TypeError(`An edge is a pair of vertices, not ${JSON.stringify(pair)}.`);
    builder.join(vertexOf(pair[0]), vertexOf(pair[1]));
  }
  const { graph } = builder.finish();
  return { graph, names: graph.names.flatMap((name) => given.get(name) ?? []) };
}
