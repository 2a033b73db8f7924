import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { writeGraph6 } from '../formats/graph6';
import { pairsWhere } from '../graph/families';
import { edgeCount, range } from '../graph/graph';
import { treewidth } from '../testing/brute-force';
import { countsByValue, EIGHT_VERTICES, rowsOfCsv } from '../testing/census';
import { CASES, cli } from '../testing/cli';
import { numbered, randomGraph } from '../testing/graphs';

const CENSUS = ['solve', '-', '--graph', 'all', '--csv', '--algorithm', 'exact'];
const [K2, K3, K4] = ['A_', 'Bw', 'C~'];

function fileWith(name: string, content: string): string {
  const path = join(mkdtempSync(join(tmpdir(), 'scripts-')), name);
  writeFileSync(path, content);
  return path;
}

function start(args: string[]) {
  const child = spawn(process.execPath, ['bin/treewidth-lab.js', ...args]);
  // The command may end before it has read all that a test writes.
  child.stdin.on('error', () => {});
  onTestFinished(() => void child.kill('SIGKILL'));
  return { child, exit: once(child, 'exit').then(([code]) => code) };
}

describe('solve --graph all', () => {
  test('gives the treewidth of every graph on 5 numbered vertices, in their order', () => {
    const pairs = [...pairsWhere(5, () => true)];
    const graphs = range(2 ** pairs.length).map((bits) =>
      numbered(
        5,
        pairs.filter((_, i) => (bits >> i) & 1),
      ),
    );
    const { status, stdout } = cli(CENSUS, graphs.map(writeGraph6).join(''));
    expect(stdout).toMatch(
      /^file,algorithm,bound,value,finished,ms,lower,fill,tableSize,index,vertices,edges,error,guessed\n/,
    );
    expect(rowsOfCsv(stdout)).toMatchObject(
      graphs.map((graph, i) => ({
        index: String(i + 1),
        value: String(treewidth(graph)),
        vertices: '5',
        edges: String(edgeCount(graph)),
        error: '',
        guessed: 'false',
      })),
    );
    expect(status).toBe(0);
  });

  test.skipIf(spawnSync('nauty-geng', ['-q', '1']).status !== 0)(
    'counts the graphs on 8 vertices as the OEIS does',
    { tags: 'long' },
    () =>
      expect(countsByValue(cli(CENSUS, spawnSync('nauty-geng', ['-q', '8']).stdout).stdout)).toEqual(
        EIGHT_VERTICES,
      ),
  );

  test.each([
    ['a header and no last line feed', `>>graph6<<${K2}\r\n\r\n${K3}`],
    ['gzip', gzipSync(`${K2}\n${K3}\n`)],
    ['UTF-16', Buffer.from(`\ufeff${K2}\r\n${K3}\r\n`, 'utf16le')],
    ['Pajek', '*Network a\n*Vertices 2\n*Edges\n1 2\n*Network b\n*Vertices 3\n*Edges\n1 2\n2 3\n3 1\n'],
  ])('prints a line of JSON for each graph, from %s', (_, input) => {
    const lines = cli(['solve', '-', '--graph', 'all', '--json'], input).stdout.trim().split('\n');
    expect(lines.map((line) => JSON.parse(line))).toMatchObject(
      [1, 2].map((k) => ({ file: '-', index: k, upper: k })),
    );
  });

  test('a damaged line gets a row with its error, however far into the input it is', () => {
    const blanks = 100_000;
    const { status, stdout } = cli(CENSUS, `${K3}\nC\n${K2}\n${'\n'.repeat(blanks)}1 2\n${K4}\n`);
    expect(rowsOfCsv(stdout).map(({ index, value, error }) => [index, value, error])).toEqual([
      ['1', '2', ''],
      ['2', '', expect.stringContaining('standard input, graph 2: Line 2:')],
      ['3', '1', ''],
      ['4', '', expect.stringContaining(`Line ${blanks + 4}:`)],
      ['5', '3', ''],
    ]);
    expect(status).toBe(1);
  });

  test('answers before the input ends, and ends when its reader has gone', async () => {
    const { child, exit } = start(CENSUS);
    child.stdin.write(`${K4}\n`);
    expect(rowsOfCsv(String(await once(child.stdout, 'data')))).toMatchObject([{ value: '3' }]);
    child.stdout.destroy();
    child.stdin.write(`${K4}\n`.repeat(1000));
    expect(await exit).toBe(0);
  });

  test('stops reading at the deadline, and says so', { tags: 'long' }, async () => {
    const { child, exit } = start([...CENSUS, '--deadline', '1']);
    expect(await text(child.stderr)).toContain('the rest of the input was not read');
    expect(await exit).toBe(0);
  });
});

test('a failed file or heuristic gets a row with its error, and a guess is marked', { tags: 'long' }, () => {
  const bad = fileWith('bad.js', 'const score = (v, graph) => graph.name(v) === "a" ? nothing : 0;');
  const files = ['missing.gr', fileWith('a.txt', 'a-b-c'), fileWith('x.txt', 'x=1 x=2')];
  const { status, stdout } = cli(['solve', ...files, '--csv', '--algorithm', 'mmd', '--heuristic', bad]);
  expect(rowsOfCsv(stdout)).toMatchObject([
    { file: files[0], algorithm: '', vertices: '', error: 'missing.gr: there is no such file.' },
    { file: files[1], algorithm: 'mmd', value: '1', error: '', guessed: 'false' },
    {
      file: files[1],
      algorithm: 'bad',
      value: '',
      vertices: '3',
      error: expect.stringContaining('ReferenceError'),
    },
    { file: files[2], algorithm: 'mmd', guessed: 'true' },
    { file: files[2], algorithm: 'bad', value: '1', error: '' },
  ]);
  expect(status).toBe(1);
  expect(JSON.parse(cli(['solve', files[1], '--json', '--heuristic', bad]).stdout).failures).toMatchObject([
    { algorithm: 'bad' },
  ]);
});

test(
  "all of a heuristic's console.log reaches standard error, also before a failure",
  { tags: 'long' },
  () => {
    const loud = fileWith(
      'loud.js',
      'console.log("begin");\nfunction score(v) { console.log("v", v); return v < 59 ? 0 : nothing; }',
    );
    const path = range(60).join('-');
    const { stdout, stderr } = cli(['solve', '-', '--json', '--algorithm', 'mmd', '--heuristic', loud], path);
    expect(stderr.split('\n').filter((line) => line.startsWith('loud: '))).toEqual([
      'loud: begin',
      ...range(60).map((v) => `loud: v ${v}`),
    ]);
    expect(JSON.parse(stdout).results).toHaveLength(1);
    const early = fileWith('early.js', 'console.log("begin"); nothing;');
    expect(cli(['solve', `${CASES}/wheel.txt`, '--heuristic', early]).stderr).toContain('early: begin\n');
  },
);

test.concurrent.for([[[]], [['--graph', 'all']]])(
  'the first Ctrl+C ends a wait for standard input, with %j',
  { tags: 'long' },
  async ([flags], { expect }) => {
    const child = spawn(process.execPath, ['bin/treewidth-lab.js', 'solve', '-', ...flags]);
    const exit = once(child, 'exit');
    const report = String(await once(child.stderr, 'data'));
    child.kill('SIGINT');
    expect((await exit)[0]).toBe(130);
    expect(report).toContain('waiting for input');
  },
);

test('a report of progress is one line, however many files wait', { tags: 'long' }, async () => {
  const hard = fileWith('hard.g6', writeGraph6(randomGraph(150, 0.3, 1)));
  const { child } = start([
    'solve',
    ...range(20).map(() => hard),
    '--algorithm',
    'anytime',
    '--time-limit',
    '3600',
  ]);
  const reports = text(child.stderr);
  await once(child.stderr, 'readable');
  child.kill('SIGINT');
  const lines = (await reports).trim().split('\n');
  for (const line of lines) expect(line).toMatch(/^\d+ s: 0 of 20 files done; /);
  expect(new Set(lines.map((line) => parseInt(line))).size).toBe(lines.length);
});
