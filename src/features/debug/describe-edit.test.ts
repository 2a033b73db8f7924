import { expect, test } from 'vitest';
import type { Outcome } from '../../algorithms/outcome';
import { describeEdit } from './describe-edit';

const outcome = (value: number, fill = 0): Outcome => ({
  value,
  finished: true,
  findings: [{ kind: 'ordering', ordering: new Int32Array(), fill }],
});

test.each([
  [undefined, 'width 4 on this graph.', undefined],
  [outcome(5), 'width 4 on this graph. That is better than width 5 before the edit.', 'better'],
  [outcome(3), 'width 4 on this graph. That is worse than width 3 before the edit.', 'worse'],
  [outcome(4, 6), 'width 4 on this graph, the same as before the edit.', undefined],
  [
    outcome(4, 9),
    'width 4 on this graph, the same as before the edit. It adds 6 fill edges in place of 9.',
    undefined,
  ],
  ['failed' as const, 'width 4 on this graph. Before the edit, it failed.', 'better'],
])('an edit is compared with the code before it: %#', (before, words, trend) => {
  expect(describeEdit(outcome(4, 6), before)).toEqual({ text: `Your code reaches ${words}`, trend });
});
