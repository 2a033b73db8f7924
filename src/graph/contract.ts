import { addEdge, addVertex, type Drawing, freshName, type Point, removeEdge, SPACING } from './drawing';
import { createGraph, type Edge, edges, type Graph, withWeights } from './graph';
import { compareNames, shorten } from './words';

const ELLIPSIS = '…';
/** A merged name lists more than two original names only if the list has at most this many characters. */
const MAX_LIST_LENGTH = 8;
/** An original name is shortened to this many characters within a merged name. */
const MAX_ORIGIN_LENGTH = 8;

/**
 * The original names in a merged name: a and b for "a+b". A name such as "C++" is not a merged name, and stays whole.
 */
function originsOf(name: string): string[] {
  const parts = name.replace(/'+$/, (primes) => (name.includes('+') ? '' : primes)).split('+');
  return parts.includes('') ? [name] : parts;
}

/**
 * The name for the vertex that replaces the two ends of an edge: "a+b", then "a+b+c", and "a+b+…" when the list
 * would be long. Primes are added until no other vertex has the name.
 */
export function mergedName(names: readonly string[], [v, w]: Edge): string {
  const all = [...originsOf(names[v]), ...originsOf(names[w])];
  const known = all
    .filter((origin) => origin !== ELLIPSIS)
    .sort(compareNames)
    .map((origin) => shorten(origin, MAX_ORIGIN_LENGTH));
  const listsAll =
    known.length === all.length && (all.length === 2 || known.join('+').length <= MAX_LIST_LENGTH);
  let name = (listsAll ? known : [...known.slice(0, 2), ELLIPSIS]).join('+');
  const taken = new Set(names.filter((_, u) => u !== v && u !== w));
  while (taken.has(name)) name += "'";
  return name;
}

/** The number of vertex u after the edge is contracted. The merged vertex takes the lower number of the two ends. */
export function vertexAfterContraction(u: number, edge: Edge): number {
  const higher = Math.max(...edge);
  if (u === higher) return Math.min(...edge);
  return u > higher ? u - 1 : u;
}

/** Merges the two ends of an edge into one vertex, which has the neighbours of both ends and their total weight. */
export function contractEdge(graph: Graph, edge: Edge): Graph {
  const { names, weights } = graph;
  const lower = Math.min(...edge);
  const higher = Math.max(...edge);
  const contracted = createGraph(
    names.with(lower, mergedName(names, edge)).toSpliced(higher, 1),
    edges(graph).map(([v, w]) => [vertexAfterContraction(v, edge), vertexAfterContraction(w, edge)]),
  );
  if (!weights) return contracted;
  // Rounding to 15 digits makes 0.1 + 0.2 equal to 0.3.
  const total = Number((weights[lower] + weights[higher]).toPrecision(15));
  return withWeights(contracted, weights.with(lower, total).toSpliced(higher, 1));
}

/**
 * A point on the line from a to b that is near the middle and clear of the other vertices, or else as clear as can be.
 */
function freePointBetween(a: Point, b: Point, others: readonly Point[]): Point {
  const points = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8].map((t) => ({
    x: Math.round(a.x + t * (b.x - a.x)),
    y: Math.round(a.y + t * (b.y - a.y)),
  }));
  const clearanceAt = ({ x, y }: Point) =>
    others.reduce((least, other) => Math.min(least, Math.hypot(other.x - x, other.y - y)), 0.6 * SPACING);
  return points.reduce((best, point) => (clearanceAt(point) > clearanceAt(best) ? point : best));
}

/** Contracts an edge of a drawing. The two ends meet about halfway, and all other vertices stay where they are. */
export function contractInDrawing({ graph, positions }: Drawing, edge: Edge): Drawing {
  const others = positions.filter((_, u) => !edge.includes(u));
  const meeting = freePointBetween(positions[edge[0]], positions[edge[1]], others);
  return { graph: contractEdge(graph, edge), positions: others.toSpliced(Math.min(...edge), 0, meeting) };
}

/** Puts a new vertex, named by `freshName`, on an edge. */
export function subdivideInDrawing(drawing: Drawing, [v, w]: Edge): Drawing {
  const { graph, positions } = drawing;
  const place = freePointBetween(positions[v], positions[w], positions);
  const grown = addVertex(removeEdge(drawing, [v, w]), place, v);
  const { names } = grown.graph;
  return addEdge(grown, [names.indexOf(freshName(graph)), names.indexOf(graph.names[w])]);
}
