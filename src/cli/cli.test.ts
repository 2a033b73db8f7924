import { spawn } from 'node:child_process';
import { on, once } from 'node:events';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { range } from '../graph/graph';
import { readGraph, validate } from '../library/common';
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
  ['s td 3 5 5\nb 1 1 2 3 4 5\nb 2 2\nb 3 1\n1 2\n2 3\n', 'in bags 1 and 3 and'],
  ['s td 3 5 5\nb 0 1 2 3 4 5\nb 1 2\nb 2 1\n0 1\n1 2\n', 'in bags {1, 2, 3, 4, 5} and {1} and'],
  ['A = {1,2,3,4,5}\nB = {1}\nC = {2}\nA-C, C-B', 'in bags {1, 2, 3, 4, 5} and {1} and'],
  ['{"bags": [[1,2,3,4,5], [1], [2]], "tree": [[0,1]]}', 'from bag {1, 2, 3, 4, 5} to bag {2}'],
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
  [['solve', WHEEL, '--graph', 'every'], 2, '"all" or a number'],
  [['solve', WHEEL, '--graph', 'all', '--td'], 2, 'one graph'],
  [['open', WHEEL, '--heuristic', 'missing.js'], 1, 'missing.js: there is no such file'],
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

test('--format chooses a reading, and a guess names the flags for the others', { tags: 'long' }, () => {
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

test('a result depends on a guess until --format accepts the reading', { tags: 'long' }, () => {
  const run = (...flags) => cli(['solve', '-', '--algorithm', 'exact', ...flags], 'x=1 x=2\n');
  expect(run().stdout).toMatch(/\ntreewidth = 1, if the guess is right\n$/);
  expect(JSON.parse(run('--json').stdout).guessed).toBe(true);
  expect(cli(['validate', '-'], 'x=1 x=2').stdout).toContain('1 edge, if the guess is right');
  const accept = /To accept this reading, use (--format \S+)\./.exec(run().stderr)![1].split(' ');
  expect(run(...accept).stdout).toMatch(/\ntreewidth = 1, proved\n$/);
  expect(JSON.parse(run('--json', ...accept).stdout).guessed).toBe(false);
});

describe('several files', () => {
  const files = [WHEEL, `${CASES}/prose.txt`, `${CASES}/dashes.txt`];

  test('a bad one does not stop the others, and shows in the exit code', () => {
    const { status, stdout, stderr } = cli(['solve', ...files, '--json']);
    const lines = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines.map(({ file, error }) => [file, error !== undefined])).toEqual(
      files.map((file, i) => [file, i === 1]),
    );
    expect(lines[0].ordering).toHaveLength(10);
    expect(Math.max(...lines[0].bags.map((bag) => bag.length))).toBe(4);
    expect(stderr).toContain('prose.txt');
    expect(status).toBe(1);
  });

  test('a heuristic that fails is named, and the other results stay', () => {
    const heuristic = join(mkdtempSync(join(tmpdir(), 'heuristic-')), 'bad.js');
    writeFileSync(heuristic, 'const score = () => nothing;');
    const { status, stdout, stderr } = cli([
      'solve',
      WHEEL,
      '--json',
      '--algorithm',
      'mcs',
      '--heuristic',
      heuristic,
    ]);
    expect(JSON.parse(stdout).results).toMatchObject([{ algorithm: 'mcs', value: 3 }]);
    expect([status, stderr]).toEqual([1, expect.stringContaining('bad: Your heuristic failed')]);
  });

  test('--csv has a row for each file and algorithm, a heuristic among them', () => {
    const heuristic = join(mkdtempSync(join(tmpdir(), 'heuristic-')), '=hub first.js');
    writeFileSync(heuristic, 'const score = (v, graph) => -graph.degree(v);');
    const { stdout } = cli(['solve', WHEEL, WHEEL, '--csv', '--algorithm', 'mmd', '--heuristic', heuristic]);
    const rows = [`${WHEEL},mmd,lower,3`, `${WHEEL},"'=hub first",upper,9`];
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => line.split(',', 4).join()),
    ).toEqual(['file,algorithm,bound,value', ...rows, ...rows]);
  });
});

describe('a long run', () => {
  const queens = range(256)
    .flatMap((v) =>
      range(v).flatMap((w) => {
        const [dx, dy] = [Math.abs((v % 16) - (w % 16)), (v >> 4) - (w >> 4)];
        return dx === 0 || dy === 0 || dx === dy ? `${v} ${w}` : [];
      }),
    )
    .join('\n');
  const args = ['solve', '-', '--json', '--algorithm', 'anytime', '--time-limit', '3600'];

  test('ends at the deadline', { tags: 'long' }, () => {
    const { status, stdout } = cli([...args, '--deadline', '1'], queens);
    expect(status).toBe(0);
    expect(JSON.parse(stdout).results).toMatchObject([{ finished: false }]);
  });

  test('shows progress, and on Ctrl+C prints a valid best so far', { tags: 'long' }, async () => {
    const child = spawn(process.execPath, ['bin/treewidth-lab.js', ...args]);
    child.stdin.end(queens);
    const [output, exit] = [text(child.stdout), once(child, 'exit')];
    onTestFinished(() => void child.kill());
    // On a busy computer, the first reports may come before any result.
    for await (const report of on(child.stderr, 'data')) if (/treewidth.* so far/.test(String(report))) break;
    child.kill('SIGINT');
    const { bags, tree } = JSON.parse(await output);
    expect(validate(readGraph(queens), { bags, tree }).valid).toBe(true);
    expect((await exit)[0]).toBe(130);
  });
});

test('open serves its files to its own page, and nothing else to anyone', async () => {
  const child = spawn(process.execPath, ['bin/treewidth-lab.js', 'open', WHEEL, '--port', '0']);
  onTestFinished(() => void child.kill());
  const [, origin, key] = /(http:\S+)\/#files=(\w+)/.exec(String(await once(child.stdout, 'data')))!;
  const ask = async (path, headers = {}) =>
    (await once(get(`${origin}/files/${path}`, { headers }), 'response'))[0];
  expect(origin).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect(await text(await ask(`${key}/0`))).toBe(readFileSync(WHEEL, 'utf8'));
  const refused = await Promise.all([
    ask(`${key}/1`),
    ask(`${key}/heuristic`),
    ask('0123/0'),
    ask(`${key}/..%2Fpackage.json`),
    ask(`${key}/0`, { host: 'example.org' }),
    ask(`${key}/0`, { origin: 'http://example.org' }),
    ask(`${key}/0`, { 'sec-fetch-site': 'same-site' }),
  ]);
  expect(refused.map(({ statusCode }) => statusCode)).toEqual(refused.map(() => 403));
});
