import { expect, test } from 'vitest';
import { plainText } from '../../trace/sentence';
import { EXERCISES } from './exercises';
import { exampleOf } from './facts';
import { provedTreewidth } from './tasks';

const { graph } = exampleOf({ example: 'gap', settings: {} }).drawing;
const crossesOf = (rows: string, columns: string) =>
  rows
    .split(' ')
    .flatMap((row) => columns.split(' ').map((column) => row + column))
    .join(' ');

test.each([
  ['complete-minor', 'f bc gk aeij', true, 'at least 3'],
  ['complete-minor', 'f bc gk aei', false, 'No edge joins sets 3 and 4'],
  ['complete-minor', 'f bc g', false, 'painted 3 sets'],
  ['complete-minor', 'f bcg gk aeij', false, 'both contain g'],
  ['largest-bramble', `mnop dhl ${crossesOf('abc efg ijk', 'aei bfj cgk')}`, true, 'order 5'],
  ['largest-bramble', crossesOf('abcd efgh ijkl mnop', 'aeim bfjn cgko dhlp'), false, 'less than 5'],
  ['largest-bramble', 'ab op', false, 'do not touch'],
])('%s with the sets %s is marked %s', (id, words, isRight, reason) => {
  const painted = words
    .split(' ')
    .map((word) => Array.from(new Set(word), (text) => graph.names.indexOf(text)));
  const marking = EXERCISES[id].grade(
    graph,
    {
      picked: [],
      [id === 'complete-minor' ? 'minor' : 'bramble']: painted,
    },
    { treewidth: provedTreewidth(graph) },
  );
  expect([marking.isRight, plainText(marking.sentence, graph.names)]).toEqual([
    isRight,
    expect.stringContaining(reason),
  ]);
});
