import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { vertices } from '../../graph/graph';
import { eliminateNaively, treewidth } from '../../testing/brute-force';
import { solve } from '../../testing/solve';
import { EXERCISES } from './exercises';
import { exampleOf } from './facts';
import { generatePracticeGraph } from './practice-graphs';
import { provedTreewidth } from './tasks';

const exercise = EXERCISES['small-tables'];
const passes = (graph, ordering) => exercise.grade(graph, { picked: [...ordering] }, {}).isRight;
const orderingBy = (id, graph) => solve(id, graph, DEFAULT_OPTIONS).ordering;

const orderings = (left) =>
  left.length === 0
    ? [[]]
    : left.flatMap((v) => orderings(left.filter((w) => w !== v)).map((rest) => [v, ...rest]));

test.each([1, 2])(
  'on practice network %i, min-fill and every ordering of the smallest width fail',
  { tags: 'long' },
  (seed) => {
    const { graph } = generatePracticeGraph(exercise, seed, provedTreewidth);
    const least = treewidth(graph);
    const narrowest = orderings(vertices(graph)).filter(
      (order) => eliminateNaively(graph, order).width === least,
    );
    expect(narrowest.length).toBeGreaterThan(0);
    expect(narrowest.filter((order) => passes(graph, order))).toEqual([]);
    expect(['min-fill', 'min-weight'].map((id) => passes(graph, orderingBy(id, graph)))).toEqual([
      false,
      true,
    ]);
  },
);

test("min-fill fails on the lesson's own network too", () => {
  const { graph } = exampleOf({ example: 'late', settings: {} }).drawing;
  expect(passes(graph, orderingBy('min-fill', graph))).toBe(false);
});
