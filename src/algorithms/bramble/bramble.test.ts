import { expect, test } from 'vitest';
import { EXAMPLES } from '../../gallery/examples';
import { generate } from '../../gallery/generators';
import { faultOfBramble } from '../../graph/bramble';
import { adjacent, range, vertexCount } from '../../graph/graph';
import { treewidth } from '../../testing/brute-force';
import { forAllGraphs, graphOf, randomGraph } from '../../testing/graphs';
import { solve } from '../../testing/solve';
import { DEFAULT_OPTIONS } from '../params';

const brambleOf = (graph) => solve('bramble', graph, { ...DEFAULT_OPTIONS, timeLimit: Infinity });

/** The order, by trying every set of vertices. It fails the test if the sets are no bramble. */
function orderOf(graph, sets) {
  for (const set of sets) {
    const reached = new Set([set[0]]);
    for (const v of reached) for (const w of set) if (adjacent(graph, v, w)) reached.add(w);
    expect(reached.size).toBe(set.length);
    expect(sets.every((other) => other.some((w) => set.some((v) => v === w || adjacent(graph, v, w))))).toBe(
      true,
    );
  }
  const masks = sets.map((set) => set.reduce((mask, v) => mask | (1 << v), 0));
  return range(2 ** vertexCount(graph))
    .filter((hit) => masks.every((mask) => mask & hit))
    .reduce((least, hit) => Math.min(least, hit.toString(2).replaceAll('0', '').length), Infinity);
}

function expectOptimal(graph) {
  const { value, sets } = brambleOf(graph);
  expect([value, orderOf(graph, sets)]).toEqual([treewidth(graph), value + 1]);
  return sets;
}

test('the bramble is one, and its order is the treewidth plus 1', () =>
  forAllGraphs(12, 80, (graph) => void expectOptimal(graph)));

test('so it is on 16 vertices, where no complete minor does', { tags: ['long'] }, () => {
  const graphs = range(30).map((seed) => randomGraph(16, 0.3 + 0.02 * seed, seed));
  expect(graphs.filter((graph) => expectOptimal(graph).length > treewidth(graph) + 1).length).toBeGreaterThan(
    10,
  );
});

test('the 5×5 grid has a bramble of order 6 with fewer sets than its crosses', { tags: ['long'] }, () => {
  const { value, sets } = brambleOf(generate({ generator: 'grid', values: [5, 5], seed: 1 }).graph);
  expect(value).toBe(5);
  expect(sets.length).toBeLessThan(12);
});

test('the Petersen graph contracts to a clique of five', () => {
  const { branchSets } = brambleOf(EXAMPLES.find(({ id }) => id === 'petersen')!.drawing.graph);
  expect(branchSets.map(({ length }) => length)).toEqual([2, 2, 2, 2, 2]);
});

test("a minor's bramble holds in the larger graph", () => {
  const { graph } = generate({ generator: 'grid', values: [4, 12], seed: 1 });
  const { value, sets } = brambleOf(graph);
  expect([value, faultOfBramble(graph, sets, 5)]).toEqual([4, undefined]);
});

test.each([
  [[[0, 2], [1]], 2, 'Set 1 is not connected.'],
  [[[0], [1], [2]], 3, 'Sets 1 and 3 do not touch.'],
  [[[0, 1], [1, 2], [3]], 3, 'Fewer than 3 vertices meet every set.'],
  [[[0], [1], [2, 3]], 3, undefined],
])('the checker judges %j at order %i', (sets, order, fault) => {
  expect(faultOfBramble(graphOf('a-b-c-d-a'), sets, order)).toBe(fault);
});
