import { expect, test } from 'vitest';
import { componentName } from './drawing';
import { range } from './graph';

test('components have distinct names, and none is H or S', () => {
  const names = range(60).map(componentName);
  expect(names.slice(0, 26).join('')).toBe('ABCDEFGIJKLMNOPQRTUVWXYZAAAB');
  expect(new Set([...names, 'H', 'S']).size).toBe(62);
});
