import { describe, expect, test } from 'vitest';
import { CASES, cli, solveJson } from '../testing/cli';

const WHEEL = `${CASES}/wheel.txt`;

describe('solve', () => {
  test("runs the paper's six algorithms by default, and prints the interval", () => {
    const { results, lower, upper, warnings } = solveJson(WHEEL);
    expect(results.map(({ algorithm }) => algorithm)).toEqual([
      'lex-p',
      'lex-m',
      'mcs',
      'msvs',
      'clique',
      'mmd',
    ]);
    expect({ lower, upper, warnings }).toEqual({ lower: 3, upper: 3, warnings: [] });
    expect(cli(['solve', WHEEL]).stdout).toContain('treewidth = 3, proved');
  });

  test('reads standard input, and starts where it is told to', () => {
    const { stdout } = cli(['solve', '-', '--json', '--algorithm', 'mcs', '--start', 'c'], 'a-b-c-d-a');
    expect(JSON.parse(stdout).results).toMatchObject([{ algorithm: 'mcs', start: 'c', value: 2, fill: 1 }]);
  });

  test.each(['three-components.gr', 'empty.gr', 'awkward-names.csv'])(
    '--td of %s passes validate',
    (name) => {
      const file = `${CASES}/${name}`;
      const flags = name.endsWith('.gr') ? ['--strict'] : [];
      expect(cli(['validate', file, '-', ...flags], cli(['solve', file, '--td']).stdout)).toMatchObject({
        status: 0,
        stderr: '',
      });
    },
  );
});

test.each([
  ['s td 1 2 5\nb 1 1 2\n', 'vertex 3 is in none'],
  ['s td 2 3 5\nb 1 1 2\nb 2 3 4 5\n1 2\n', 'no bag holds both'],
  ['s td 3 5 5\nb 1 1 2 3 4 5\nb 2 2\nb 3 1\n1 2\n2 3\n', 'vertex 1 is in bags'],
  ['s td 3 5 5\nb 1 1 2 3 4 5\nb 2\nb 3\n1 2\n2 3\n3 1\n', 'closes a cycle'],
])('validate names the fault of %j', (td, witness) => {
  const { status, stderr } = cli(['validate', `${CASES}/notepad-utf16.gr`, '-'], td);
  expect(status).toBe(1);
  expect(stderr).toContain(witness);
});

test.each([
  [['solve'], 2, 'one FILE'],
  [['solve', WHEEL, '--algorithm', 'nope'], 2, 'no algorithm "nope"'],
  [['solve', WHEEL, '--ties', 'up'], 2, '--ties'],
  [['solve', WHEEL, '--start', 'nobody'], 2, 'no vertex "nobody"'],
  [['solve', WHEEL, '--json', '--td'], 2, 'one of'],
  [['solve', WHEEL, '--fast'], 2, '--fast'],
  [['--port', 'high'], 2, '--port'],
  [['dance'], 2, 'no command "dance"'],
  [['solve', 'missing.gr'], 1, 'no such file'],
  [['solve', CASES], 1, 'folder'],
])('%j exits with %i and a message', (args, code, message) => {
  const { status, stdout, stderr } = cli(args);
  expect({ status, stdout }).toEqual({ status: code, stdout: '' });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('--format chooses a reading, and a guess names the flags for the others', () => {
  const run = (...flags) => cli(['solve', '-', '--json', '--algorithm', 'mmd', ...flags], 'u v\n1 2\n2 3\n');
  expect(run().stderr).toContain('(5 vertices, 3 edges), use --format edge-list:no-heading.');
  expect(JSON.parse(run('--format', 'edge-list:no-heading').stdout).graph).toMatchObject({
    vertices: 5,
    edges: 3,
  });
  expect(run('--format', 'dot').status).toBe(1);
  expect(run('--format', 'xls')).toMatchObject({ status: 2, stderr: expect.stringContaining('metis') });
  expect(cli(['validate', '-', '--format', 'cliques'], 'a b c d').stdout).toContain('4 vertices, 6 edges');
});
