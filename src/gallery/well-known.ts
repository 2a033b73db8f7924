import { NAMED_GRAPHS, type NamedGraphId } from '../graph/named-graphs';
import { type Example, EXAMPLES } from './examples';
import { NAMED_DRAWINGS } from './named-drawings';
import { roundPoints } from './sketch';

/** A graph with a name, as the gallery shows it. */
export interface WellKnownExample extends Example {
  readonly otherNames: readonly string[];
}

const FORBIDDEN = 'One of the four forbidden minors for treewidth 3.';

/** What each graph is known for, and its treewidth. A test checks each treewidth with the exact search. */
const FACTS: Record<NamedGraphId, [fact: string, treewidth: number]> = {
  k5: [FORBIDDEN, 4],
  octahedron: ['A Platonic solid, and one of the forbidden minors for treewidth 3.', 4],
  wagner: [FORBIDDEN, 4],
  'pentagonal-prism': [FORBIDDEN, 4],
  k4: ['The tetrahedron: a Platonic solid, and the forbidden minor for treewidth 2.', 3],
  cube: ['A Platonic solid.', 3],
  dodecahedron: ['A Platonic solid.', 6],
  icosahedron: ['A Platonic solid.', 6],
  k33: ['This graph and K5 are the two forbidden minors for planar graphs.', 3],
  petersen: ['The smallest cubic graph of girth 5.', 4],
  heawood: ['The smallest cubic graph of girth 6.', 5],
  mcgee: ['The smallest cubic graph of girth 7.', 7],
  'tutte-coxeter': ['The smallest cubic graph of girth 8.', 8],
  groetzsch: ['It has no triangle, but needs 4 colours.', 5],
  chvatal: ['It is 4-regular and has no triangle, but needs 4 colours.', 6],
  'moser-spindle': [
    'It can be drawn in the plane with all edges of equal length, and it needs 4 colours.',
    3,
  ],
  'goldner-harary': ['A planar 3-tree with no Hamiltonian cycle.', 3],
  herschel: ['The smallest polyhedron with no Hamiltonian cycle.', 3],
  hajos: ['It is chordal, but not an interval graph.', 2],
  'triangular-prism': ['Two triangles, with an edge between each pair of matching corners.', 3],
  frucht: ['A cubic graph with no symmetry.', 3],
  franklin: ['It divides the Klein bottle into a map that needs 6 colours.', 4],
  duerer: ["The solid in Dürer's engraving Melencolia I.", 4],
  'moebius-kantor': ['The generalised Petersen graph G(8, 3).', 5],
  pappus: ["The points and lines of Pappus's theorem.", 6],
  desargues: ["The points and lines of Desargues's theorem.", 6],
  tesseract: ['The hypercube of dimension 4.', 6],
  'paley-13': ['It is isomorphic to its complement.', 8],
};

/**
 * If `EXAMPLES` has an entry with the same id, its fields take precedence, so that a graph has the same title
 * everywhere.
 */
export const WELL_KNOWN: readonly WellKnownExample[] = NAMED_GRAPHS.map(
  ({ id, name, otherNames, graph }) => ({
    id,
    title: name,
    otherNames,
    lesson: `${FACTS[id][0]} Its treewidth is ${FACTS[id][1]}.`,
    algorithm: 'exact',
    drawing: { graph, positions: roundPoints(NAMED_DRAWINGS[id]) },
    ...EXAMPLES.find((example) => example.id === id),
  }),
);
