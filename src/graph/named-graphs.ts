// Well-known graphs, built from their definitions. `gallery/named-drawings.ts` places their vertices by number.
import { letterName } from './drawing';
import { cycleEdges, type Edges, generalisedPetersenEdges, hypercubeEdges, pairsWhere } from './families';
import { createGraph, type Edge, type Graph, range } from './graph';

export interface NamedGraph<Id extends string = string> {
  readonly id: Id;
  /** The name as a title: "Wagner graph", "Octahedron", "K5". */
  readonly name: string;
  /** The name within a sentence: "the Wagner graph", "the octahedron", "K5". */
  readonly phrase: string;
  readonly otherNames: readonly string[];
  readonly graph: Graph;
}

function defineGraph<Id extends string>(
  id: Id,
  phrase: string,
  edges: Edges,
  ...otherNames: string[]
): NamedGraph<Id> {
  const list = [...edges];
  const name = phrase.replace(/^the (.)/, (_, initial: string) => initial.toUpperCase());
  const graph = createGraph(range(Math.max(...list.flat()) + 1).map(letterName), list);
  return { id, name, phrase, otherNames, graph };
}

const star = (centre: number, ...leaves: number[]): Edge[] => leaves.map((leaf) => [centre, leaf]);
const complete = (n: number): Edges => pairsWhere(n, () => true);

/**
 * A graph in LCF notation: a cycle, and a chord from each vertex v to v + jumps[v], where the list of jumps repeats.
 */
function lcf(jumps: readonly number[], repeats: number): Edge[] {
  const n = jumps.length * repeats;
  return [...cycleEdges(n), ...range(n).map((v): Edge => [v, (v + n + jumps[v % jumps.length]) % n])];
}

/** Adds a vertex for each face, numbered from `first`, and joins it to the corners of that face. */
const stackOnFaces = (first: number, faces: readonly number[][]): Edge[] =>
  faces.flatMap((face, i) => star(first + i, ...face));

const triangleSides = cycleEdges(3).map((side) => [...side]);

/** A triangle, with a triangle on each of its sides. */
const hajos = (): Edge[] => [...cycleEdges(3), ...stackOnFaces(3, triangleSides)];

/** Two triangles, and a band of six triangles between them. */
const octahedron = (): Edge[] => [...hajos(), ...cycleEdges(3).map(([v, w]): Edge => [3 + v, 3 + w])];

/**
 * The vertices are numbered by distance from one face: that triangle is 0..2, then the hexagon 3..8, then the opposite
 * triangle 9..11.
 */
function icosahedron(): Edge[] {
  const hexagon = (i: number) => 3 + (i % 6);
  return range(3).flatMap((i) => [
    ...star(i, (i + 1) % 3, hexagon(2 * i + 5), hexagon(2 * i), hexagon(2 * i + 1)),
    ...star(hexagon(2 * i + 1), hexagon(2 * i), hexagon(2 * i + 2)),
    ...star(9 + i, 9 + ((i + 1) % 3), hexagon(2 * i), hexagon(2 * i + 1), hexagon(2 * i + 2)),
  ]);
}

/** Mycielski's construction on the 5-cycle: a twin for each vertex, and a hub for the twins. */
const groetzsch = (): Edge[] => [
  ...cycleEdges(5),
  ...range(5).flatMap((v) => star(5 + v, (v + 1) % 5, (v + 4) % 5, 10)),
];

/** The bipyramid over the triangle 0..2 with the tips 3 and 4, and a new vertex in each of its six faces. */
function goldnerHarary(): Edge[] {
  const faces = [3, 4].flatMap((tip) => triangleSides.map((side) => [...side, tip]));
  return [...cycleEdges(3), ...star(3, 0, 1, 2), ...star(4, 0, 1, 2), ...stackOnFaces(5, faces)];
}

/** Two rhombi of two triangles each. They share the tip 0, and their other tips are joined. */
function moserSpindle(): Edge[] {
  const rhombus = (v: number): Edge[] => [[v, v + 1], ...star(0, v, v + 1), ...star(v + 2, v, v + 1)];
  return [...rhombus(1), ...rhombus(4), [3, 6]];
}

/**
 * The corners 0..5 of a triangular prism. A vertex for each of its five faces is joined to the corners of that face.
 */
const herschel = (): Edge[] =>
  stackOnFaces(6, [[0, 1, 2], [3, 4, 5], ...cycleEdges(3).map(([v, w]) => [v, w, 3 + v, 3 + w])]);

/** The Wagner graph on 0..7, inside the square 8..11. Each corner is joined to two vertices of the Wagner graph. */
const chvatal = (): Edge[] => [
  ...lcf([4], 8),
  ...range(4).flatMap((i) => star(8 + i, 8 + ((i + 1) % 4), (2 * i + 7) % 8, (2 * i + 2) % 8)),
];

/** A Halin graph: a tree with the inner vertices 7..11, and a cycle through its seven leaves. */
const frucht = (): Edge[] => [
  ...cycleEdges(7),
  ...stackOnFaces(7, [[0, 1], [2], [3, 4, 8], [5, 6], [7, 8, 10]]),
];

/** Two numbers are joined if their difference is a square modulo the prime. */
const paley = (prime: number): Edges =>
  pairsWhere(prime, (v, w) => range(prime).some((root) => root ** 2 % prime === w - v));

/** No two of these graphs are isomorphic. */
export const NAMED_GRAPHS = [
  defineGraph('k5', 'K5', complete(5), 'Complete graph K5', 'Pentatope'),
  defineGraph('octahedron', 'the octahedron', octahedron(), 'Octahedral graph', 'K2,2,2'),
  defineGraph('wagner', 'the Wagner graph', lcf([4], 8), 'Möbius ladder M8', 'V8'),
  defineGraph('pentagonal-prism', 'the pentagonal prism', generalisedPetersenEdges(5, 1), '5-prism'),
  defineGraph('k4', 'K4', complete(4), 'Tetrahedron', 'Tetrahedral graph', 'Complete graph K4'),
  defineGraph('cube', 'the cube', generalisedPetersenEdges(4, 1), 'Cubical graph', 'Hexahedron', 'Q3'),
  defineGraph('dodecahedron', 'the dodecahedron', generalisedPetersenEdges(10, 2), 'Dodecahedral graph'),
  defineGraph('icosahedron', 'the icosahedron', icosahedron(), 'Icosahedral graph'),
  defineGraph(
    'k33',
    'K3,3',
    pairsWhere(6, (v, w) => v < 3 && w >= 3),
    'Utility graph',
    'Thomsen graph',
  ),
  defineGraph('petersen', 'the Petersen graph', generalisedPetersenEdges(5, 2)),
  defineGraph('heawood', 'the Heawood graph', lcf([5, -5], 7)),
  defineGraph('mcgee', 'the McGee graph', lcf([12, 7, -7], 8)),
  defineGraph(
    'tutte-coxeter',
    'the Tutte–Coxeter graph',
    lcf([-13, -9, 7, -7, 9, 13], 5),
    'Tutte 8-cage',
    'Tutte eight-cage',
  ),
  defineGraph('groetzsch', 'the Grötzsch graph', groetzsch(), 'Groetzsch graph'),
  defineGraph('chvatal', 'the Chvátal graph', chvatal()),
  defineGraph('moser-spindle', 'the Moser spindle', moserSpindle(), 'Moser graph'),
  defineGraph('goldner-harary', 'the Goldner–Harary graph', goldnerHarary()),
  defineGraph('herschel', 'the Herschel graph', herschel()),
  defineGraph('hajos', 'the Hajós graph', hajos(), '3-sun'),
  defineGraph('triangular-prism', 'the triangular prism', generalisedPetersenEdges(3, 1), '3-prism'),
  defineGraph('frucht', 'the Frucht graph', frucht()),
  defineGraph('franklin', 'the Franklin graph', lcf([5, -5], 6)),
  defineGraph('duerer', 'the Dürer graph', generalisedPetersenEdges(6, 2), 'Duerer graph'),
  defineGraph(
    'moebius-kantor',
    'the Möbius–Kantor graph',
    generalisedPetersenEdges(8, 3),
    'Moebius–Kantor graph',
  ),
  defineGraph('pappus', 'the Pappus graph', lcf([5, 7, -7, 7, -7, -5], 3)),
  defineGraph('desargues', 'the Desargues graph', generalisedPetersenEdges(10, 3)),
  defineGraph('tesseract', 'the tesseract', hypercubeEdges(4), '4-cube', 'Q4'),
  defineGraph('paley-13', 'the Paley graph of order 13', paley(13), 'Paley 13'),
] as const;

export type NamedGraphId = (typeof NAMED_GRAPHS)[number]['id'];
