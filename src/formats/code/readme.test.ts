import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { degree } from '../../graph/graph';
import { namedEdges } from '../../testing/graphs';
import { readGraph } from '../read';

const readme = readFileSync(new URL('README.md', import.meta.url), 'utf8');
const [, , ...rows] = readme
  .split('## Examples')[1]
  .split('\n')
  .filter((line) => line.startsWith('|'));
const examples = rows.map((row) => {
  const [, code, outcome, result] = /^\| `(.+)` +\| (read|guess|refused) +\| `(.+)` +\|$/.exec(row);
  return { code: code.replaceAll('⏎', '\n'), outcome, result };
});
const withOutcome = (outcome) => examples.filter((example) => example.outcome === outcome);

test('the README has examples of every outcome', () => {
  expect(new Set(examples.map(({ outcome }) => outcome))).toEqual(new Set(['read', 'guess', 'refused']));
});

test.each(withOutcome('read'))('$code is read without a guess', ({ code, result }) => {
  const { graph, warnings, guessedAs } = readGraph(code);
  const edges = namedEdges(graph).map((edge) => edge.replace(' | ', '-'));
  const isolated = graph.names.filter((_, v) => degree(graph, v) === 0);
  expect([...edges, ...isolated].join(' ')).toBe(result);
  expect(warnings).toEqual([]);
  expect(guessedAs).toBeUndefined();
});

test.each(withOutcome('guess'))('$code is read as a guess', ({ code, result }) => {
  const { warnings, guessedAs } = readGraph(code);
  expect(guessedAs).toBeDefined();
  expect(warnings.join('\n')).toContain(result);
});

test.each(withOutcome('refused'))('$code is refused', ({ code, result }) => {
  expect(() => readGraph(code)).toThrow(result);
});
