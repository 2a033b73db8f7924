import { describe, expect, test } from 'vitest';
import { edgeCount, edges, vertexCount } from '../graph/graph';
import { treewidth } from '../testing/brute-force';
import { corpusRows, hasCorpus, readCorpusGraph } from '../testing/corpus';
import { generate, GENERATORS } from './generators';

const make = (generator, values, seed = 1) => generate({ generator, values, seed }).graph;

test.each([
  ['grid', [3, 4], 12, 17, 3],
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

test('a graph past the limits is refused', () => {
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
