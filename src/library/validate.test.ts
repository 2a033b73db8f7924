import { expect, test } from 'vitest';
import { validate } from './validate';

const PATH = [
  [0, 1],
  [1, 2],
];

test.each([[undefined], [null], ['01'], [[0]], [[0, 2]]])('the tree edge %j gives a verdict', (edge: any) =>
  expect(validate(PATH, { bags: PATH, tree: [edge] }).faults).toEqual([
    { condition: 'tree', message: expect.stringContaining('is not a pair of indices') },
  ]),
);

test('a tree edge may be a typed array', () =>
  expect(validate(PATH, { bags: PATH, tree: [Int32Array.of(0, 1) as any] }).valid).toBe(true));
