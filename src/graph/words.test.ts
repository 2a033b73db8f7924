import { expect, test } from 'vitest';
import { formatPercent } from './words';

test.each([
  [0, '0%'],
  [0.0004, '<0.1%'],
  [0.0005, '<0.1%'],
  [0.0006, '0.1%'],
  [0.5, '50%'],
  [0.9994, '99.9%'],
  [0.99949999999999, '>99.9%'],
  [0.9995, '>99.9%'],
  [1, '100%'],
])('a share of %d is written as %s', (share, text) => expect(formatPercent(share)).toBe(text));
