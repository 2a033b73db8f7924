import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { record } from '../../algorithms/run';
import { vertices } from '../../graph/graph';
import { PALETTES } from '../../picture/palette';
import { NOTHING_LIT } from '../../picture/pointing';
import { eliminateNaively, treewidth } from '../../testing/brute-force';
import { solve } from '../../testing/solve';
import { Timeline } from '../../trace/timeline';
import { BagLooks } from '../../views/bags/bag-look';
import { EXERCISES } from './exercises';
import { exampleOf } from './facts';
import { generatePracticeGraph } from './practice-graphs';
import { totalEntriesOf } from './table-costs';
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

test('the badges of the bags add up to the total that the marking states', () => {
  const { graph } = exampleOf({ example: 'late', settings: {} }).drawing;
  const badgesOf = (hand) => {
    const frame = new Timeline(record('own-ordering', graph, { ...DEFAULT_OPTIONS, hand })).result;
    const looks = new BagLooks(graph, frame, PALETTES.light, NOTHING_LIT);
    const place = { x: 0, y: 0, w: 50, h: 20 };
    return [...frame.bags.keys()].map((id) => Number(looks.bag(id, place, 0).size?.text ?? 0));
  };
  expect(badgesOf(vertices(graph))).toEqual([16, 12, 12, 12, 0, 0]);
  for (const ordering of orderings(vertices(graph)).filter((_, i) => i % 13 === 0))
    expect(badgesOf(ordering).reduce((a, b) => a + b)).toBe(totalEntriesOf(graph, ordering));
});

test("min-fill fails on the lesson's own network too", () => {
  const { graph } = exampleOf({ example: 'late', settings: {} }).drawing;
  expect(passes(graph, orderingBy('min-fill', graph))).toBe(false);
});
