import { expect, test } from 'vitest';
import { range, vertices } from '../graph/graph';
import { eliminateNaively } from '../testing/brute-force';
import { forAllGraphs, graphOf } from '../testing/graphs';
import { Timeline } from '../trace/timeline';
import { findingOf } from './outcome';
import { DEFAULT_OPTIONS } from './params';
import { record, solve } from './run';

const shuffled = (seed) => ({ ...DEFAULT_OPTIONS, ties: 'shuffled', seed });
const orderingOf = (id, graph, options) => [...findingOf(solve(id, graph, options), 'ordering').ordering];

test.each(['mcs', 'lex-p', 'lex-m', 'mcs-m'])(
  'with shuffled ties, stepping %s from a start gives the width that the batch found for it',
  (id) => {
    forAllGraphs(11, 15, (graph) => {
      if (graph.names.length === 0) return;
      const batch = solve(id, graph, shuffled(5));
      const { widths } = findingOf(batch, 'starts');
      for (const start of vertices(graph)) {
        const { result } = new Timeline(record(id, graph, { ...shuffled(5), start }));
        expect([result.value, eliminateNaively(graph, result.ordering).width]).toEqual([
          widths[start],
          widths[start],
        ]);
      }
      expect(new Timeline(record(id, graph, shuffled(5), batch)).result.value).toBe(batch.value);
    });
  },
);

test('shuffled has an order of preference for each start and seed, where random has one for all starts', () => {
  // From a leaf of a star, the centre comes next, and the rest is the order of preference.
  const star = graphOf(
    range(9)
      .map((v) => `centre-v${v}`)
      .join(' '),
  );
  const preferences = (options) =>
    new Set(
      [1, 2, 3].map((start) => String(orderingOf('mcs', star, { ...options, start }).filter((v) => v > 3))),
    );
  expect(preferences({ ...shuffled(1), ties: 'random' }).size).toBe(1);
  expect(new Set([...preferences(shuffled(1)), ...preferences(shuffled(2))]).size).toBe(6);
});

test('without a start vertex, shuffled is the same as random', () => {
  forAllGraphs(11, 15, (graph) => {
    const random = orderingOf('min-degree', graph, { ...shuffled(3), ties: 'random' });
    expect(orderingOf('min-degree', graph, shuffled(3))).toEqual(random);
  });
});
