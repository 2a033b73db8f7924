import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { range } from '../graph/graph';
import { cli } from '../testing/cli';

// The complete binary tree of 31 vertices has treewidth 1 and pathwidth 2.
const TREE = range(30).map((v) => [v + 1, v >> 1]);
const TEXT = TREE.map(([v, w]) => `v${v} v${w}`).join('\n');
const PATH = range(30).map((i) => [i, i + 1]);
const RESULT = { algorithm: 'pathwidth', bound: 'upper', value: 2, finished: true };
const run = (...flags: string[]) => cli(['solve', '-', '--algorithm', 'pathwidth', ...flags], TEXT).stdout;

test('solve gives the pathwidth with its path, as an upper bound on the treewidth', () => {
  expect(JSON.parse(run('--json'))).toMatchObject({ lower: 1, upper: 2, tree: PATH, results: [RESULT] });
  expect(run()).toContain('pathwidth = 2, proved\n1 ≤ treewidth ≤ 2');
});

test('a search that was stopped says so', { tags: 'long' }, () => {
  expect(run('--time-limit', '0')).toMatch(/pathwidth ≤ \d+, the best found before the search was stopped/);
  expect(JSON.parse(run('--time-limit', '0', '--json'))).toMatchObject({
    tree: PATH,
    results: [{ finished: false, limit: 'time' }],
  });
});

test('the library gives the same', async () => {
  const library = await import(/* @vite-ignore */ createRequire(import.meta.url).resolve('treewidth-lab'));
  const solution = await library.solve(TREE, { algorithm: 'pathwidth' });
  expect(solution).toMatchObject({ lower: 1, upper: 2, tree: PATH, results: [RESULT] });
  expect(library.validate(TREE, solution).valid).toBe(true);
});
