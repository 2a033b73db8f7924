import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../algorithms/params';
import { chromaticNumber, treewidth } from '../testing/brute-force';
import { automorphismCount, girth } from '../testing/invariants';
import { solve } from '../testing/solve';
import { degree, edgeCount, vertexCount, vertices } from './graph';
import { NAMED_GRAPHS } from './named-graphs';

/** Vertices, edges, degrees, girth, chromatic number, automorphisms and treewidth. */
const INVARIANTS = {
  k5: [5, 10, [4], 3, 5, 120, 4],
  octahedron: [6, 12, [4], 3, 3, 48, 4],
  wagner: [8, 12, [3], 4, 3, 16, 4],
  'pentagonal-prism': [10, 15, [3], 4, 3, 20, 4],
  k4: [4, 6, [3], 3, 4, 24, 3],
  cube: [8, 12, [3], 4, 2, 48, 3],
  dodecahedron: [20, 30, [3], 5, 3, 120, 6],
  icosahedron: [12, 30, [5], 3, 4, 120, 6],
  k33: [6, 9, [3], 4, 2, 72, 3],
  petersen: [10, 15, [3], 5, 3, 120, 4],
  heawood: [14, 21, [3], 6, 2, 336, 5],
  mcgee: [24, 36, [3], 7, 3, 32, 7],
  'tutte-coxeter': [30, 45, [3], 8, 2, 1440, 8],
  groetzsch: [11, 20, [3, 4, 5], 4, 4, 10, 5],
  chvatal: [12, 24, [4], 4, 4, 8, 6],
  'moser-spindle': [7, 11, [3, 4], 3, 4, 8, 3],
  'goldner-harary': [11, 27, [3, 6, 8], 3, 4, 12, 3],
  herschel: [11, 18, [3, 4], 4, 2, 12, 3],
  hajos: [6, 9, [2, 4], 3, 3, 6, 2],
  'triangular-prism': [6, 9, [3], 3, 3, 12, 3],
  frucht: [12, 18, [3], 3, 3, 1, 3],
  franklin: [12, 18, [3], 4, 2, 48, 4],
  duerer: [12, 18, [3], 3, 3, 12, 4],
  'moebius-kantor': [16, 24, [3], 6, 2, 96, 5],
  pappus: [18, 27, [3], 6, 2, 216, 6],
  desargues: [20, 30, [3], 6, 2, 240, 6],
  tesseract: [16, 32, [4], 4, 2, 384, 6],
  'paley-13': [13, 39, [6], 3, 5, 78, 8],
};

test.each(NAMED_GRAPHS)('$name has its known invariants', ({ id, graph }) => {
  expect([
    vertexCount(graph),
    edgeCount(graph),
    [...new Set(vertices(graph).map((v) => degree(graph, v)))].sort(),
    girth(graph),
    chromaticNumber(graph),
    automorphismCount(graph),
    vertexCount(graph) <= 14 ? treewidth(graph) : solve('exact', graph, DEFAULT_OPTIONS).value,
  ]).toEqual(INVARIANTS[id]);
});

test('the invariants tell the graphs apart, so no graph has two entries', () => {
  expect(new Set(NAMED_GRAPHS.map(({ id }) => String(INVARIANTS[id]))).size).toBe(NAMED_GRAPHS.length);
});
