import { expect, test } from 'vitest';
import { treewidth } from '../testing/brute-force';
import { forAllGraphs, graphOf, randomGraph } from '../testing/graphs';
import { contractEdge, contractInDrawing, mergedName, subdivideInDrawing } from './contract';
import { createGraph, edgeCount, edges } from './graph';

const sortedEdges = (graph) =>
  edges(graph)
    .map((edge) =>
      edge
        .map((v) => graph.names[v])
        .sort()
        .join(' '),
    )
    .sort();

test.each([
  [['b', 'a'], 'a+b'],
  [['10', '9'], '9+10'],
  [['a+c', 'b'], 'a+b+c'],
  [['a+b+c+d', 'e'], 'a+b+…'],
  [['b+c+…', 'a'], 'a+b+…'],
  [['HYPOVOLEMIA', 'CVP'], 'CVP+HYPOVOL…'],
  [['C++', 'Go'], 'C+++Go'],
  [['a', 'b', 'a+b', "a+b'"], "a+b''"],
])('the first two of %j merge into %s', (names, name) => {
  expect(mergedName(names, [0, 1])).toBe(name);
});

test('a contraction renames both ends in every edge, and lowers the treewidth by at most 1', () => {
  forAllGraphs(8, 60, (graph) => {
    for (const edge of edges(graph).slice(0, 4)) {
      const name = (v: number) => (edge.includes(v) ? mergedName(graph.names, edge) : graph.names[v]);
      const pairs = edges(graph).filter(([v, w]) => name(v) !== name(w));
      const expected = new Set(pairs.map((pair) => pair.map(name).sort().join(' ')));
      const minor = contractEdge(graph, edge);
      expect(sortedEdges(minor)).toEqual([...expected].sort());
      expect([0, 1]).toContain(treewidth(graph) - treewidth(minor));
    }
  });
});

test('names stay short and unique while a graph is contracted to one vertex', () => {
  let graph = randomGraph(60, 0.2, 1);
  graph = { ...graph, names: graph.names.map((name) => `A long name ${name}`) };
  while (edgeCount(graph) > 0) {
    graph = contractEdge(graph, edges(graph)[edgeCount(graph) >> 1]);
    expect(new Set(graph.names).size).toBe(graph.names.length);
    expect(Math.max(...graph.names.map((name) => name.length))).toBeLessThanOrEqual(24);
  }
});

test.each([
  ['a+f b+g', 'c'],
  ["a+c' b", 'd'],
])('subdividing %s does not reuse a part of a merged name', (edge, name) => {
  const drawing = {
    graph: createGraph(edge.split(' '), [[0, 1]]),
    positions: [0, 200].map((x) => ({ x, y: 0 })),
  };
  expect(subdivideInDrawing(drawing, [0, 1]).graph.names).toContain(name);
});

test('the new vertex lies on the edge and covers no other, and the others stay', () => {
  const drawing = { graph: graphOf('a b\nb c'), positions: [0, 200, 100].map((x) => ({ x, y: 0 })) };
  expect(contractInDrawing(drawing, [0, 1]).positions.map(({ x }) => x)).toEqual([40, 100]);
  const subdivided = subdivideInDrawing(drawing, [1, 2]);
  expect(subdivided.positions.map(({ x }) => x)).toEqual([0, 200, 100, 150]);
  expect(sortedEdges(subdivided.graph)).toEqual(['a b', 'b d', 'c d']);
});
