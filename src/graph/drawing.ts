import {
  adjacent,
  canonicalOrder,
  createGraph,
  type Edge,
  edges,
  type Graph,
  inducedSubgraph,
  isInteger,
  vertexCount,
  vertices,
  withWeights,
} from './graph';
import { quoted } from './words';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A graph with a position for each vertex. Every edit returns a new drawing, with its vertices in `canonicalOrder`. */
export interface Drawing {
  readonly graph: Graph;
  readonly positions: readonly Point[];
}

/** The distance at which neighbouring vertices and their labels have room, in the units of positions. */
export const SPACING = 80;

export const EMPTY_DRAWING: Drawing = { graph: createGraph([], []), positions: [] };

function inducedDrawing({ graph, positions }: Drawing, kept: readonly number[]): Drawing {
  return { graph: inducedSubgraph(graph, kept), positions: kept.map((v) => positions[v]) };
}

/**
 * Puts the vertices into canonical order. If they are in that order already, the drawing is returned unchanged, so that
 * its graph keeps its `network` and `arcs`. Renumbering drops both.
 */
function inCanonicalOrder(drawing: Drawing): Drawing {
  const order = canonicalOrder(drawing.graph.names);
  return order.every((v, i) => v === i) ? drawing : inducedDrawing(drawing, order);
}

/** a, b, …, z, aa, ab, … */
export function letterName(index: number): string {
  const letter = String.fromCharCode(97 + (index % 26));
  return index < 26 ? letter : letterName(Math.floor(index / 26) - 1) + letter;
}

/** A, B, … as names for the components of H − S. The letters H and S are skipped, since they are taken. */
export const componentName = (index: number): string =>
  'ABCDEFGIJKLMNOPQRTUVWXYZ'[index] ?? letterName(index + 2).toUpperCase();

/**
 * The first unused name: a number if all names are integers, and otherwise letters. A merged name such as "a+b" counts
 * as a use of both a and b.
 */
export function freshName({ names }: Graph): string {
  const taken = new Set(names.flatMap((name) => name.replace(/(\+.*?)'+$/, '$1').split('+')));
  const nameAt = names.length > 0 && names.every(isInteger) ? (i: number) => String(i + 1) : letterName;
  let index = 0;
  while (taken.has(nameAt(index))) index++;
  return nameAt(index);
}

/** Adds a vertex, joined to `neighbour` if one is given. */
export function addVertex({ graph, positions }: Drawing, at: Point, neighbour?: number): Drawing {
  const added: Edge[] = neighbour === undefined ? [] : [[neighbour, vertexCount(graph)]];
  const grown = createGraph([...graph.names, freshName(graph)], [...edges(graph), ...added]);
  return inCanonicalOrder({
    graph: withWeights(grown, graph.weights?.concat(1)),
    positions: [...positions, at],
  });
}

export function removeVertices(drawing: Drawing, removed: readonly number[]): Drawing {
  const gone = new Set(removed);
  return inCanonicalOrder(
    inducedDrawing(
      drawing,
      vertices(drawing.graph).filter((v) => !gone.has(v)),
    ),
  );
}

const withEdges = ({ names, weights }: Graph, list: readonly Edge[]) =>
  withWeights(createGraph(names, list), weights);

export function addEdge(drawing: Drawing, [v, w]: Edge): Drawing {
  const { graph, positions } = drawing;
  if (v === w || adjacent(graph, v, w)) return drawing;
  return { graph: withEdges(graph, [...edges(graph), [v, w]]), positions };
}

export function removeEdge({ graph, positions }: Drawing, edge: Edge): Drawing {
  const others = edges(graph).filter(([v, w]) => !(edge.includes(v) && edge.includes(w)));
  return { graph: withEdges(graph, others), positions };
}

export function moveVertices({ graph, positions }: Drawing, moved: readonly number[], by: Point): Drawing {
  const to = [...positions];
  for (const v of moved) to[v] = { x: Math.round(to[v].x + by.x), y: Math.round(to[v].y + by.y) };
  return { graph, positions: to };
}

/** Says why v cannot take this name, or returns undefined if it can. */
export function nameProblem({ names }: Graph, v: number, name: string): string | undefined {
  if (name === '') return 'A vertex needs a name.';
  const holder = names.indexOf(name);
  return holder >= 0 && holder !== v ? `There is already a vertex named ${quoted(name)}.` : undefined;
}

export function renameVertex(drawing: Drawing, v: number, name: string): Drawing {
  const { graph, positions } = drawing;
  if (graph.names[v] === name) return drawing;
  return inCanonicalOrder({ graph: { ...graph, names: graph.names.with(v, name) }, positions });
}
