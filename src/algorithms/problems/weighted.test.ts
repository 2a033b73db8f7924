import { beforeAll, expect, test } from 'vitest';
import { edges, neighbours, range, vertexCount, vertices, withWeights } from '../../graph/graph';
import { seededRandom, shuffle } from '../../graph/random';
import { forAllGraphs, graphOf, numbered } from '../../testing/graphs';
import { markOf, verticesWithRole } from '../../trace/marks';
import { plainText } from '../../trace/sentence';
import { partialSolutionOf } from '../../trace/table';
import { eliminate } from '../elimination/eliminate';
import { DEFAULT_OPTIONS } from '../params';
import { record } from '../run';
import { dynamicProgramming, independentSetOnTree } from '.';
import { solveForest } from './on-tree';
import { PROBLEMS } from './problems';
import { solveProblem } from './tables';

beforeAll(() => Promise.all([dynamicProgramming.prepare!(), independentSetOnTree.prepare!()]));

const anyTree = (graph, seed) =>
  eliminate(graph, Int32Array.from(shuffle(vertices(graph), seededRandom(seed))));
const subsets = (graph) =>
  range(2 ** vertexCount(graph)).map((mask) => vertices(graph).filter((v) => mask & (1 << v)));
const isIndependent = (graph, set) => edges(graph).every((edge) => !edge.every((v) => set.includes(v)));
const isDominating = (graph, set) =>
  vertices(graph).every((v) => set.includes(v) || neighbours(graph, v).some((w) => set.includes(w)));

/** Weights in hundredths, so that brute force can add whole numbers. Some are 0, and some negative. */
function hundredths(graph, seed) {
  const random = seededRandom(seed);
  const step = [100, 10, 1, 1e6, 1e11][seed % 5];
  return graph.names.map(() => step * (Math.floor(14 * random()) - 4));
}
const weighted = (graph, seed) =>
  withWeights(
    graph,
    hundredths(graph, seed).map((units) => units / 100),
  );
const total = (units, set) => set.reduce((sum, v) => sum + units[v], 0) / 100;

test.each([
  ['independent-set', isIndependent, Math.max],
  ['dominating-set', isDominating, Math.min],
])('a weighted %s agrees with brute force, to the last digit', (id, isValid, bestOf) => {
  forAllGraphs(9, 150, (plain, seed) => {
    const graph = weighted(plain, seed);
    const units = hundredths(plain, seed);
    const problem = PROBLEMS[id](0);
    const solved = solveProblem(graph, anyTree(graph, seed), problem);
    const set = vertices(graph).filter((v) => problem.states[solved.states![v]].isChosen);
    const best = bestOf(...subsets(graph).flatMap((one) => (isValid(graph, one) ? total(units, one) : [])));
    expect([
      solved.units.toWeight(solved.best!),
      total(units, set),
      solved.size,
      isValid(graph, set),
    ]).toEqual([best, best, set.length, true]);
  });
});

test('weights with too many digits are rounded and say so, and huge weights are refused', () => {
  const solveWith = (weights) => {
    const graph = withWeights(graphOf('a-b-c'), weights);
    return solveProblem(graph, anyTree(graph, 1), PROBLEMS['independent-set'](0));
  };
  const { units, best } = solveWith([1 / 3, 0.5, 1 / 3]);
  expect(units.toWeight(best!)).toBeCloseTo(2 / 3, 12);
  expect(units.caveat).toContain('rounded to 14 decimal places');
  expect(solveWith([0.1, 0.25, 0.2]).units.caveat).toBe('');
  expect(() => solveWith([1e20, 1, 1])).toThrow('too large to add exactly');
});

/** The value of a text such as "max(3, impossible) − (−2)". */
function evaluate(text: string): number {
  const code = text
    .replaceAll('−', '-')
    .replaceAll('×', '*')
    .replace(/max\(.*\)/, (call) => call.replace('impossible', '-Infinity'))
    .replace('impossible', 'Infinity');
  // oxlint-disable-next-line no-implied-eval, no-new-func
  return Function('max', 'min', `return ${code}`)(Math.max, Math.min);
}

function expectTrue({ numbers }, value: string) {
  const sides = numbers.split(' = ');
  expect(sides.at(-1)).toBe(value);
  if (!numbers.includes('…')) expect(evaluate(sides[0])).toBeCloseTo(evaluate(value), 3);
}

test.each(Object.keys(PROBLEMS))(
  'in %s, the numbers of each recurrence give the value of its row',
  (problem) => {
    let checked = 0;
    forAllGraphs(6, 20, (plain, seed) => {
      const graph = seed % 3 === 0 ? plain : weighted(plain, seed);
      const { steps } = record('dynamic-programming', graph, { ...DEFAULT_OPTIONS, problem, counts: true });
      for (const step of steps)
        for (const row of markOf({ step }, 'table')?.table.rows ?? []) {
          expect(row.equations).toHaveLength(row.values.length);
          row.equations!.forEach((equation, i) => expectTrue(equation, row.values[i]));
          checked++;
        }
    });
    expect(checked).toBeGreaterThan(200);
  },
);

test('each row stands for a set of its weight', () => {
  forAllGraphs(8, 15, (plain, seed) => {
    for (const step of record('dynamic-programming', weighted(plain, seed), DEFAULT_OPTIONS).steps) {
      const table = markOf({ step }, 'table')?.table;
      for (const row of table?.rows ?? []) {
        const set = [...partialSolutionOf(table!, row)].flatMap(([v, state]) => (state === 1 ? v : []));
        expect(evaluate(row.values[0])).toBe(total(hundredths(plain, seed), set));
      }
    }
  });
});

test('counting adds a column and no step', () => {
  const run = (counts) =>
    record('dynamic-programming', graphOf('a-b-c-d-e-a'), { ...DEFAULT_OPTIONS, counts }).steps;
  const headsOf = (steps) => markOf({ step: steps[1] }, 'table')!.table.heads;
  expect([headsOf(run(undefined)), headsOf(run(true))]).toEqual([['best'], ['best', 'count']]);
  expect(run(true).map(({ line }) => line)).toEqual(run(undefined).map(({ line }) => line));
});

test('on a forest, the two values of each vertex lead to a best set', () => {
  for (const seed of range(120)) {
    const random = seededRandom(seed);
    const n = 1 + (seed % 10);
    const order = shuffle(range(n), random);
    const links = range(n).flatMap((i) =>
      i > 0 && random() < 0.85 ? [[order[i], order[Math.floor(i * random())]]] : [],
    );
    const graph = weighted(numbered(n, links as any), seed);
    const units = hundredths(graph, seed);
    const best = Math.max(
      ...subsets(graph).flatMap((one) => (isIndependent(graph, one) ? total(units, one) : [])),
    );
    const solved = solveForest(graph);
    const { steps } = record('tree-independent-set', graph, DEFAULT_OPTIONS);
    const set = verticesWithRole({ step: steps.at(-1)! }, 'solution');
    expect(independentSetOnTree.applies!(graph)).toBe(true);
    expect([solved.units.toWeight(solved.best), total(units, set), isIndependent(graph, set)]).toEqual([
      best,
      best,
      true,
    ]);
    for (const step of steps.filter(({ line }) => line === 'inner' || line === 'leaf')) {
      const { rows, filled, equations } = markOf({ step }, 'subtree-values')!;
      equations.forEach((equation, i) => expectTrue(equation, rows[filled - 1].values[i + 1]));
    }
  }
  expect(
    independentSetOnTree.applies!(
      numbered(5, [
        [0, 1],
        [1, 2],
        [0, 2],
      ]),
    ),
  ).toBe(false);
});

test('a step on a tree names its children in the recurrence', () => {
  const graph = withWeights(graphOf('a-b a-c'), [5, 2, 4]);
  const step = record('tree-independent-set', graph, DEFAULT_OPTIONS).steps.find(
    ({ line }) => line === 'inner',
  )!;
  expect(
    markOf({ step }, 'subtree-values')!.equations.map(
      ({ formula, numbers }) => `${plainText(formula, graph.names)} = ${numbers}`,
    ),
  ).toEqual([
    'with(a) = weight(a) + without(b) + without(c) = 5 + 0 + 0 = 5',
    'without(a) = max(with(b), without(b)) + max(with(c), without(c)) = max(2, 0) + max(4, 0) = 6',
  ]);
});
