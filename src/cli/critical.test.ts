import { expect, test } from 'vitest';
import { gridEdges } from '../graph/families';
import { cli } from '../testing/cli';

const TRIANGLE_WITH_TAIL = 'a-b-c-a, c-d';
const jsonOf = (input: string, ...flags: string[]) =>
  JSON.parse(cli(['critical', '-', '--json', ...flags], input).stdout);

test('critical --json names what lowers the treewidth, and a minimal minor', () => {
  const sides = [
    ['a', 'b'],
    ['a', 'c'],
    ['b', 'c'],
  ];
  expect(jsonOf(TRIANGLE_WITH_TAIL)).toEqual({
    treewidth: 2,
    vertices: ['a', 'b', 'c'],
    deleted: sides,
    contracted: sides,
    minor: {
      branchSets: [['a'], ['b'], ['c']],
      edges: [
        [0, 1],
        [0, 2],
        [1, 2],
      ],
      minimal: true,
      name: 'K3',
    },
    undecided: { vertices: [], deleted: [], contracted: [] },
    lower: 2,
    upper: 2,
    guessed: false,
    finished: true,
  });
  expect(jsonOf('p tw 0 0\n')).toMatchObject({
    treewidth: -1,
    vertices: [],
    minor: { branchSets: [], edges: [] },
  });
});

test('critical prints the same as text', () => {
  const { status, stdout, stderr } = cli(['critical', '-'], TRIANGLE_WITH_TAIL);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toContain('Deleting an edge lowers it: 3 of 4\n  a – b, a – c, b – c\n');
  expect(stdout).toContain('A minor-minimal minor of the same treewidth: the complete graph K3');
});

test('critical without time calls nothing decided or minimal', { tags: 'long' }, () => {
  const grid = `p tw 36 60\n${gridEdges(6, 6)
    .map(([v, w]) => `${v + 1} ${w + 1}\n`)
    .join('')}`;
  const unknown = jsonOf(grid, '--time-limit', '0');
  expect(unknown).toMatchObject({ treewidth: null, vertices: [], minor: null, finished: false });
  expect(unknown.undecided.contracted).toHaveLength(60);

  // The first bounds of this graph meet, so its treewidth needs no time.
  expect(jsonOf(TRIANGLE_WITH_TAIL, '--time-limit', '0')).toMatchObject({
    treewidth: 2,
    undecided: { vertices: ['a', 'b', 'c', 'd'] },
    minor: { minimal: false },
    finished: false,
  });
  const { stdout, stderr } = cli(['critical', '-', '--time-limit', '0'], TRIANGLE_WITH_TAIL);
  expect(stdout).toContain('undecided: a, b, c, d');
  expect(stdout).not.toContain('minimal');
  expect(stderr).toContain('some answers are undecided');
});

test('critical refuses wrong usage', () => {
  expect(cli(['critical']).status).toBe(2);
  expect(cli(['critical', '-', '--time-limit', 'soon'], 'a-b').stderr).toContain(
    '--time-limit needs a number of seconds',
  );
});
