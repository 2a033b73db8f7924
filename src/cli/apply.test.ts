import { expect, test } from 'vitest';
import { cli } from '../testing/cli';

const PATH = 'p edge 3 2\nn 1 0.1\nn 2 0.25\nn 3 0.2\ne 1 2\ne 2 3\n';
const apply = (text: string, ...flags: string[]) => cli(['apply', '-', '--problem', ...flags], text);

test('--weighted finds the best set by weight, and adds decimals exactly', () => {
  expect(JSON.parse(apply(PATH, 'independent-set', '--weighted', '--json').stdout)).toMatchObject({
    weight: 0.3,
    size: 2,
    solution: ['1', '3'],
    count: '5',
  });
  expect(apply(PATH, 'dominating-set', '--weighted').stdout).toBe(
    'A minimum-weight dominating set has weight 0.25.\n2\n',
  );
});

test('without --weighted, the weights are ignored with a warning', () => {
  const { stdout, stderr } = apply(PATH.replace('0.25', '9'), 'independent-set', '--json');
  expect(stdout).toBe(apply(PATH.replace(/^n .*\n/gm, ''), 'independent-set', '--json').stdout);
  expect(JSON.parse(stdout)).not.toHaveProperty('weight');
  expect(stderr).toContain('add --weighted');
});

test('--weighted says when there are no weights, and refuses what it cannot do', () => {
  const plain = apply('a-b-c', 'independent-set', '--weighted', '--json');
  expect([JSON.parse(plain.stdout).weight, plain.stderr]).toEqual([
    2,
    expect.stringContaining('other than 1'),
  ]);
  expect(apply(PATH, 'colouring', '--weighted').status).toBe(2);
  expect(apply(PATH.replace('0.25', '1e30'), 'independent-set', '--weighted')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('too large to add exactly'),
  });
});
