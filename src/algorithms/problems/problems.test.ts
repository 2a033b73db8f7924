import { expect, test } from 'vitest';
import { edges, neighbours, range, vertexCount, vertices } from '../../graph/graph';
import { seededRandom, shuffle } from '../../graph/random';
import { forAllGraphs, numbered, randomGraph } from '../../testing/graphs';
import { solve } from '../../testing/solve';
import { markOf } from '../../trace/marks';
import { mixedRadixDigits, partialSolutionOf } from '../../trace/table';
import { eliminate } from '../elimination/eliminate';
import { DEFAULT_OPTIONS } from '../params';
import { record } from '../run';
import { PROBLEMS } from './problems';
import { solveProblem } from './tables';

const anyTree = (graph, seed) =>
  eliminate(graph, Int32Array.from(shuffle(vertices(graph), seededRandom(seed))));
const assignments = (graph, states) =>
  range(states ** vertexCount(graph)).map((i) =>
    mixedRadixDigits(
      i,
      graph.names.map(() => states),
    ),
  );
const sum = (list) => list.reduce((a, b) => a + b, 0);

const isIndependent = (graph, chosen) => edges(graph).every(([v, w]) => !chosen[v] || !chosen[w]);
const isProper = (graph, colours) => edges(graph).every(([v, w]) => colours[v] !== colours[w]);
const isDominating = (graph, chosen) =>
  vertices(graph).every((v) => chosen[v] || neighbours(graph, v).some((w) => chosen[w]));

test('independent sets agree with brute force, on any decomposition', () => {
  forAllGraphs(10, 80, (graph, seed) => {
    const { size, count, states } = solveProblem(graph, anyTree(graph, seed), PROBLEMS['independent-set'](0));
    const all = assignments(graph, 2).filter((chosen) => isIndependent(graph, chosen));
    expect([size, count, sum(states), isIndependent(graph, states)]).toEqual([
      Math.max(...all.map(sum)),
      BigInt(all.length),
      size,
      true,
    ]);
  });
});

test('colourings agree with brute force', () => {
  forAllGraphs(7, 60, (graph, seed) => {
    const colours = 1 + (seed % 4);
    const { count, states } = solveProblem(graph, anyTree(graph, seed), PROBLEMS.colouring(colours));
    const { length } = assignments(graph, colours).filter((one) => isProper(graph, one));
    expect([count, states && isProper(graph, states)]).toEqual([BigInt(length), length > 0 || undefined]);
  });
});

test('dominating sets agree with brute force', () => {
  forAllGraphs(9, 80, (graph, seed) => {
    const { size, states } = solveProblem(graph, anyTree(graph, seed), PROBLEMS['dominating-set'](0));
    const chosen = states!.map((state) => Number(state === 2));
    const least = Math.min(
      ...assignments(graph, 2)
        .filter((one) => isDominating(graph, one))
        .map(sum),
    );
    expect([size, sum(chosen), isDominating(graph, chosen)]).toEqual([least, least, true]);
  });
});

test('each row on show stands for an independent set of its size, on the part below its bag', () => {
  forAllGraphs(9, 25, (graph) => {
    const { steps } = record(
      'dynamic-programming',
      graph,
      DEFAULT_OPTIONS,
      solve('mcs', graph, DEFAULT_OPTIONS),
    );
    for (const step of steps.filter(({ line }) => ['introduce', 'forget', 'join'].includes(line!))) {
      const { table } = markOf({ step }, 'table')!;
      const below = new Set([...table.vertices, ...(markOf({ step }, 'region')?.vertices ?? [])]);
      for (const row of table.rows) {
        const solution = partialSolutionOf(table, row);
        const chosen = vertices(graph).map((v) => solution.get(v) ?? 0);
        expect([new Set(solution.keys()), String(sum(chosen)), isIndependent(graph, chosen)]).toEqual([
          below,
          row.values[0],
          true,
        ]);
      }
    }
  });
});

test('counts are exact past 2^53', () => {
  const graph = numbered(200, []);
  expect(solveProblem(graph, anyTree(graph, 1), PROBLEMS.colouring(3)).count).toBe(3n ** 200n);
});

test('tables past the limit are refused by their bag', () => {
  const graph = randomGraph(30, 1, 1);
  expect(() => solveProblem(graph, anyTree(graph, 1), PROBLEMS['independent-set'](0))).toThrow(
    'The bag {1, 2, 3, 4, 5 and 25 more} alone needs 1,073,741,824',
  );
});
