import { expect, test } from 'vitest';
import { range } from '../graph/graph';
import { snapToLattice } from './lattice';

test.each([1, 2, 9, 26, 2000])('%i points in one place each get a place of their own nearby', (count) => {
  const places = snapToLattice(
    range(count).map((i) => ({ x: -50 + (i % 7), y: 0 })),
    10,
  );
  expect(new Set(places.map(({ x, y }) => `${x} ${y}`)).size).toBe(count);
  expect(Math.max(...places.map(({ x, y }) => Math.hypot(x + 50, y)))).toBeLessThan(
    20 + 7 * Math.sqrt(count),
  );
});
