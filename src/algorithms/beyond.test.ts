import { expect, test } from 'vitest';
import { parentsOf, widthOf } from '../graph/decomposition';
import {
  adjacent,
  ascending,
  connectedComponents,
  createGraph,
  edgesWithin,
  inducedSubgraph,
  neighbours,
  range,
  vertices,
} from '../graph/graph';
import { makeNice } from '../graph/nice';
import { seededRandom, shuffle } from '../graph/random';
import { validate } from '../graph/validate';
import { eliminateNaively, treewidth } from '../testing/brute-force';
import { forAllGraphs } from '../testing/graphs';
import { solve } from '../testing/solve';
import { certifyChordality } from './chordality/certificate';
import { eliminate } from './elimination/eliminate';
import { DEFAULT_OPTIONS } from './params';
import { renumberByPreference, TIE_RULES } from './ties';

test.each(['min-degree', 'min-fill'])('%s always takes the first vertex of least score', (id) => {
  forAllGraphs(36, 40, (graph, seed) => {
    const options = { ...DEFAULT_OPTIONS, seed, ties: TIE_RULES[seed % 3] };
    const around = new Map(
      renumberByPreference(graph, options).original.map((v) => [v, new Set(neighbours(graph, v))]),
    );
    const score = (v) => {
      const near = [...around.get(v)!];
      return id === 'min-degree'
        ? near.length
        : near.flatMap((a) => near.filter((b) => a < b && !around.get(a)!.has(b))).length;
    };
    for (const v of solve(id, graph, options).ordering!) {
      const scores = [...around.keys()].map(score);
      expect(v).toBe([...around.keys()][scores.indexOf(Math.min(...scores))]);
      for (const a of around.get(v)!)
        around.set(a, new Set([...around.get(a)!, ...around.get(v)!].filter((b) => b !== a && b !== v)));
      around.delete(v);
    }
  });
});

test.each(['mmd-plus', 'reductions'])(
  'the branch sets of %s are a minor that proves its bound',
  { tags: 'long' },
  (id) => {
    forAllGraphs(12, 300, (graph, seed) => {
      const { value, branchSets = [] } = solve(id, graph, { ...DEFAULT_OPTIONS, seed, ties: 'random' });
      const touch = (a, b) => a !== b && a.some((v) => b.some((w) => adjacent(graph, v, w)));
      expect(new Set(branchSets.flat()).size).toBe(branchSets.flat().length);
      for (const set of branchSets) expect(connectedComponents(inducedSubgraph(graph, set))).toHaveLength(1);
      expect(
        branchSets.length === 0
          ? -1
          : Math.min(...branchSets.map((a) => branchSets.filter((b) => touch(a, b)).length)),
      ).toBe(value);
      expect(value).toBeLessThanOrEqual(treewidth(graph));
    });
  },
);

test('of the minors that give its bound, MMD+ shows the smallest: for a cycle, a triangle', () => {
  const cycle = createGraph(
    range(7).map(String),
    range(7).map((v) => [v, (v + 1) % 7]),
  );
  expect(solve('mmd-plus', cycle, DEFAULT_OPTIONS).branchSets).toHaveLength(3);
});

test('a graph has either a perfect elimination ordering or a chordless cycle', () => {
  forAllGraphs(14, 600, (graph) => {
    const { ordering, cycle } = certifyChordality(graph);
    if (ordering) expect(eliminateNaively(graph, ordering).fill).toEqual([]);
    if (ordering) return;
    expect(new Set(cycle).size).toBeGreaterThan(3);
    expect(edgesWithin(graph, cycle)).toHaveLength(cycle.length);
    expect(cycle.every((v, i) => adjacent(graph, v, cycle.at(i - 1)!))).toBe(true);
  });
});

test('a nice decomposition is valid, as wide, and made of the four kinds of bag', () => {
  forAllGraphs(14, 150, (graph, seed) => {
    const given = eliminate(graph, Int32Array.from(shuffle(vertices(graph), seededRandom(seed))));
    const nice = makeNice(given);
    expect([validate(graph, nice), widthOf(nice)]).toEqual([[], widthOf(given)]);
    const parents = parentsOf(nice);
    nice.kinds.forEach(({ kind, vertex }, id) => {
      const bag = nice.bags[id];
      const children = {
        leaf: [],
        join: [bag, bag],
        introduce: [bag.filter((v) => v !== vertex)],
        forget: [[...bag, vertex!].sort(ascending)],
      };
      expect(nice.bags.filter((_, child) => parents[child] === id)).toEqual(children[kind]);
    });
  });
});
