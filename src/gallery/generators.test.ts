import { describe, expect, test } from 'vitest';
import { degree, edgeCount, edges, range, vertexCount, vertices } from '../graph/graph';
import { treewidth } from '../testing/brute-force';
import { corpusRows, hasCorpus, readCorpusGraph } from '../testing/corpus';
import { girth } from '../testing/invariants';
import { generate, GENERATORS } from './generators';

const make = (generator, values, seed = 1) => generate({ generator, values, seed }).graph;

test.each([
  ['grid', [3, 4], 12, 17, 3],
  ['torus', [3, 4], 12, 24, 5],
  ['wall', [1, 1], 6, 6, 2],
  ['wall', [2, 2], 16, 19, 3],
  ['generalised-petersen', [5, 2], 10, 15, 4],
  ['regular', [6, 4], 6, 12, 4],
  ['cycle', [7], 7, 7, 2],
  ['wheel', [6], 7, 12, 3],
  ['complete', [5], 5, 10, 4],
  ['bipartite', [3, 4], 7, 12, 3],
  ['hypercube', [3], 8, 12, 3],
  ['tree', [12], 12, 11, 1],
  ['partial-k-tree', [12, 3, 1], 12, 30, 3],
  ['gnp', [6, 1], 6, 15, 5],
  ['geometric', [6, 0], 6, 0, 0],
  ['queen', [3, 3], 9, 28, 6],
  ['mycielski', [3], 11, 20, 5],
])('%s %j has %i vertices, %i edges and treewidth %i', (id, values, ...expected) => {
  const graph = make(id, values);
  expect([vertexCount(graph), edgeCount(graph), treewidth(graph)]).toEqual(expected);
});

test.each(GENERATORS.filter(({ seeded }) => seeded))(
  '$name depends on its seed alone',
  ({ id, parameters }) => {
    const values = parameters.map(({ value }) => value);
    expect(make(id, values, 5)).toEqual(make(id, values, 5));
    expect(make(id, values, 5)).not.toEqual(make(id, values, 6));
  },
);

test('a random regular graph has its degree at every vertex, for every size and degree that can be', () => {
  for (const n of range(13).slice(1))
    for (const d of range(n).filter((d) => (n * d) % 2 === 0)) {
      const graph = make('regular', [n, d], n + d);
      expect(vertices(graph).map((v) => degree(graph, v))).toEqual(Array(n).fill(d));
    }
});

test('of the 70 cubic graphs on 6 numbered vertices, each is drawn, and the 10 copies of K3,3 about as often as they should be', () => {
  const graphs = range(1400).map((seed) => make('regular', [6, 3], seed));
  expect(new Set(graphs.map((graph) => String(graph.targets))).size).toBe(70);
  expect(Math.abs(graphs.filter((graph) => girth(graph) === 4).length - 200)).toBeLessThan(45);
});

test.each([
  [3, 4],
  [4, 3],
])(
  'a wall of %i rows of %i bricks has that many faces, no short cycle, and degrees 2 and 3',
  (rows, bricks) => {
    const graph = make('wall', [rows, bricks]);
    expect([edgeCount(graph) - vertexCount(graph) + 1, girth(graph)]).toEqual([rows * bricks, 6]);
    expect(new Set(vertices(graph).map((v) => degree(graph, v)))).toEqual(new Set([2, 3]));
  },
);

test.each([
  ['regular', [7, 3], 'the number of vertices or the degree must be even'],
  ['regular', [4, 4], 'With 4 vertices, the degree can be at most 3.'],
  ['generalised-petersen', [8, 4], 'With 8 outer vertices, it can be at most 3.'],
])('%s %j is impossible, and the error says why', (id, values, message) => {
  expect(() => make(id, values)).toThrow(message);
});

test('a graph past the limits is refused', () => {
  for (const id of ['torus', 'wall'])
    expect(() => make(id, [10_000, 10_000])).toThrow('limit of 10,000 vertices');
  expect(() => make('regular', [10_000, 9000])).toThrow('limit of 1,000,000 edges');
  expect(() => make('grid', [10_000, 10_000])).toThrow('limit of 10,000 vertices');
  expect(() => make('complete', [10_000])).toThrow('limit of 1,000,000 edges');
});

describe.skipIf(!hasCorpus)("the paper's instances", { tags: 'long' }, () => {
  test.each(corpusRows('paper-expected.csv').filter(({ file }) => /queen|myciel/.test(file)))(
    '$file',
    ({ file }) => {
      const graph = make(file.includes('queen') ? 'queen' : 'mycielski', file.match(/\d+/g)!.map(Number));
      expect(edges(graph)).toEqual(edges(readCorpusGraph(file).graph));
    },
  );
});
