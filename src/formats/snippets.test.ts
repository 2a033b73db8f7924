import { expect, test } from 'vitest';
import { createGraph, edges, type Graph } from '../graph/graph';
import { forAllGraphs, graphOf } from '../testing/graphs';
import { writeSnippet } from './snippets';

const contentOf = (graph: Graph) => ({
  names: graph.names.toSorted(),
  edges: edges(graph)
    .map((edge) => JSON.stringify(edge.map((v) => graph.names[v]).sort()))
    .sort(),
});

const AWKWARD = [
  'New York',
  '007',
  'a,b',
  'say "hi"',
  "it's",
  '#1',
  'a-b',
  'C:\\n',
  '=1+1',
  'Köln',
  '"]); x(',
  'None',
];
const NAMINGS: Record<string, (v: number) => string> = {
  'numbers from 0': String,
  'numbers from 1': (v) => String(v + 1),
  letters: (v) => 'abcdefghijkl'[v],
  'merged names': (v) => (v % 3 === 0 ? `${v}+${v + 20}${v % 2 ? '+…' : ''}` : String(v)),
  'awkward names': (v) => AWKWARD[v],
};

test.each(Object.keys(NAMINGS))('a copied graph with %s is read back whole', { tags: 'long' }, (naming) => {
  forAllGraphs(12, 25, (plain) => {
    if (plain.names.length === 0) return;
    const graph = { ...plain, names: plain.names.map((_, v) => NAMINGS[naming](v)) };
    for (const kind of ['edges', 'networkx', 'sage', 'editable'] as const) {
      const text = writeSnippet(graph, kind);
      expect(contentOf(graphOf(text)), text).toEqual(contentOf(graph));
    }
    expect(edges(graphOf(writeSnippet(graph, 'graph6')))).toEqual(edges(graph));
  });
});

test('each notation is the usual one, with numbers as numbers and other names as strings', () => {
  const graph = createGraph(
    ['1', '2', '3', '4'],
    [
      [0, 1],
      [1, 2],
    ],
  );
  expect(writeSnippet(graph, 'sage')).toBe('G = Graph({1: [2], 2: [1, 3], 3: [2], 4: []})');
  expect(writeSnippet(graph, 'graph6')).toBe('Cg');
  expect(writeSnippet(graphOf('a-b-c-a, d'), 'edges')).toMatch(/^a b\na c\n/);
  expect(writeSnippet(createGraph(['1', '007'], [[0, 1]]), 'networkx')).toBe(
    'G = nx.Graph({"1": ["007"], "007": ["1"]})',
  );
});

test('a name that no edge list can hold is refused there, and is edited as Python', () => {
  const graph = createGraph(['1.0', 'b'], [[0, 1]]);
  expect(() => writeSnippet(graph, 'edges')).toThrow('cannot hold the names');
  expect(contentOf(graphOf(writeSnippet(graph, 'editable')))).toEqual(contentOf(graph));
});
