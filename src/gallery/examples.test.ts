import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../algorithms/params';
import { solve } from '../testing/solve';
import { degree, edges, vertexCount, vertices } from '../graph/graph';
import { connectivity, isChordal, treewidth } from '../testing/brute-force';
import { EXAMPLES } from './examples';

const SEARCHES = ['lex-p', 'lex-m', 'mcs'];
const run = (id, graph, start?) => solve(id, graph, { ...DEFAULT_OPTIONS, start });
const values = (ids, graph) => ids.map((id) => run(id, graph).value);
const everyRun = (graph) => SEARCHES.flatMap((id) => vertices(graph).map((start) => run(id, graph, start)));

/** For each example: checks its claim, and returns the numbers that its lesson must state, in order. */
const CLAIMS = {
  first: (graph) => ['lex-p', 'mcs', 'mmd-plus'].map((id) => run(id, graph).value),
  late: (graph) => [treewidth(graph)],
  branching: (graph) => [treewidth(graph)],
  waist: (graph) => [
    Math.min(...vertices(graph).map((v) => degree(graph, v))),
    connectivity(vertices(graph), edges(graph)),
  ],
  'bounds-meet'(graph) {
    expect(run('mmd', graph).value).toBe(run('lex-p', graph).value);
    return [treewidth(graph)];
  },
  chordal(graph) {
    expect(isChordal(vertexCount(graph), edges(graph))).toBe(true);
    expect(new Set(everyRun(graph).map(({ fill }) => fill))).toEqual(new Set([0]));
    return [];
  },
  cycle: (graph) => [
    vertexCount(graph),
    ...new Set(everyRun(graph).map(({ fill }) => fill)),
    treewidth(graph),
  ],
  'less-fill': (graph) => [run('lex-m', graph).fill, run('lex-p', graph).fill],
  'start-matters': (graph) => [run('lex-p', graph).value, Math.max(...run('lex-p', graph).widths!)],
  'msvs-wins': (graph) => [run('msvs', graph).value, ...new Set(values(SEARCHES, graph))],
  'msvs-loses': (graph) => [run('msvs', graph).value, ...new Set(values(SEARCHES, graph))],
  gap: (graph) => [
    Math.max(...values(['clique', 'mmd'], graph)),
    Math.min(...values([...SEARCHES, 'msvs'], graph)),
  ],
  asia: (graph) => [edges(graph).length - graph.arcs.length, treewidth(graph)],
  house: (graph) => [treewidth(graph)],
  core: (graph) => [run('mmd', graph).value],
  petersen: (graph) => [run('clique', graph).value, treewidth(graph)],
};

test.each(EXAMPLES)('$title: $lesson', ({ id, lesson, drawing }) => {
  expect(CLAIMS[id](drawing.graph)).toEqual((lesson.match(/\d+/g) ?? []).map(Number));
  expect(drawing.positions).toHaveLength(vertexCount(drawing.graph));
});
