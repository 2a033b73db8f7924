import { expect, test } from 'vitest';
import { namedEdges } from '../../testing/graphs';
import { readGraph } from '../read';

test.each([
  ['G.add_edges_from([(1, 2)] + [(2, 3)])', '+'],
  ['G.add_edges_from({(1, 2)} | {(2, 3)})', '|'],
  ['G.add_edges_from({(1, 2), (2, 3)} - {(2, 3)})', '-'],
  ['E = [(1, 2)]\nF = [(2, 3)]\nG.add_edges_from(E + F)', '+'],
  ['G.add_edge(0, n + 1)', '+'],
  ['G.add_edges_from([(0, 2 * n)])', '*'],
  ['G.add_edge(1, 2)\nG.add_node(1 + 2)', '+'],
  ["nx.Graph([('a', 'b')] + [('b', 'c')])", '+'],
  ['Graph([1, 2, 3], [(1, 2)] + [(2, 3)])', '+'],
  ['Graph(edges=[(1, 2)] + [(2, 3)])', '+'],
])('%s is refused, and is not read in part', (code, operator) => {
  expect(() => readGraph(code)).toThrow(`only running "${operator}"`);
});

test.each([
  'G.add_edge(1, 2, weight=2 * 3)\nG.add_edge(2, 3, 4 * 5)',
  'G.add_edges_from([(1, 2), (2, 3)], weight=2 * 3)',
  'graph([1 2], [2 3], [1 1] + [4 5])',
  "A = [0 1 0; 0 0 1; 0 0 0]\nG = graph(A + A')",
])('%s is read, because the operator changes no edge', (code) => {
  expect(namedEdges(readGraph(code).graph)).toEqual(['1 | 2', '2 | 3']);
});
