import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import cytoscape from 'cytoscape';
import Graphology from 'graphology';
import { expect, test, vi } from 'vitest';
import { range } from '../graph/graph';

// The built package, since its threads are files of their own.
const library = await import(/* @vite-ignore */ createRequire(import.meta.url).resolve('treewidth-lab'));
const { solve, validate } = library;

const CYCLE = range(5).map((v) => [v, (v + 1) % 5]);
const HARD = range(300).flatMap((v) => [1, 7, 31, 97].map((step) => [v, (v * step + 1) % 300]));

test('it exports three names', () =>
  expect(Object.keys(library).sort()).toEqual(['readGraph', 'solve', 'validate']));

test('a graph and its solution say whether they depend on a guess', async () => {
  for (const [options, guessed] of [
    [{}, true],
    [{ format: 'edge-list:plain' }, false],
  ]) {
    const graph = library.readGraph('1.5 2.5', options);
    expect([graph.guessed, (await solve(graph)).guessed]).toEqual([guessed, guessed]);
  }
  expect((await solve(CYCLE)).guessed).toBe(false);
});

test('a graph may come from graphology or Cytoscape, and numbers stay numbers', async () => {
  const graphology = new Graphology();
  for (const [v, w] of CYCLE) graphology.mergeEdge(v, w);
  const nodes = range(5).map((v) => ({ data: { id: String(v) } }));
  const cy = cytoscape({
    elements: [...nodes, ...CYCLE.map(([v, w]) => ({ data: { source: String(v), target: String(w) } }))],
  });
  for (const graph of [graphology, cy, CYCLE, { vertices: range(5), edges: CYCLE }]) {
    const solution = await solve(graph);
    expect(solution).toMatchObject({ lower: 2, upper: 2 });
    expect(validate(graph, solution).valid).toBe(true);
  }
  expect((await solve(CYCLE)).ordering.sort((a, b) => a - b)).toEqual(range(5));
});

test('validate names a fault', () =>
  expect(
    validate(CYCLE, {
      bags: [
        [0, 1, 2],
        [2, 3, 4],
      ],
    }),
  ).toMatchObject({
    valid: false,
    faults: [{ message: expect.stringContaining('no bag holds both 0 and 4') }],
  }));

test('a signal ends the work, after progress that is valid', async () => {
  const control = new AbortController();
  let best;
  const onProgress = (solution) => {
    best = solution;
    control.abort(new Error('enough'));
  };
  await expect(solve(HARD, { timeLimit: 3600, signal: control.signal, onProgress })).rejects.toThrow(
    'enough',
  );
  expect(validate(HARD, best).valid).toBe(true);
});

test(
  'a search that is spread over threads gives what one start after another gives',
  { tags: 'long' },
  async () => {
    const { results, ordering } = await solve(HARD, { algorithm: 'mcs' });
    const each = [];
    for (const start of range(300)) each.push(await solve(HARD, { algorithm: 'mcs', start }));
    const best = each.reduce((a, b) => (b.upper < a.upper ? b : a));
    expect([results[0].value, ordering]).toEqual([best.upper, best.ordering]);
  },
);

test.each([
  [{ algorithm: 'best' }, 'there is no algorithm "best"'],
  [{ timeLimit: -1 }, 'timeLimit needs a number of seconds'],
  [{ heuristics: { mine: () => 1 } }, '"mine" is a function, but it must be source code in a string'],
  [
    { heuristics: 'const score = () => 1;' },
    'heuristics needs an object such as { mine: code }, not a string',
  ],
  [{ heuristics: new Map() }, 'not a Map'],
  [{ algorithm: [() => 1] }, 'algorithm needs an id or an array of ids, not a function'],
  [{ onProgress: true }, 'onProgress needs a function'],
  [{ signal: new AbortController() }, 'signal needs an AbortSignal'],
  ['mcs', 'The options of solve must be an object'],
  [{ start: 9 }, 'no vertex "9"'],
  [{ heuristics: { mine: 'const score = () => x;' } }, 'ReferenceError'],
])('%j is rejected', (options, cause) => expect(solve(CYCLE, options)).rejects.toThrow(cause));

test('an unknown option gives one warning, and no error', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  for (const _ of range(2)) expect(await solve(CYCLE, { algorithms: ['mcs'] })).toMatchObject({ upper: 2 });
  library.readGraph('a-b', { filename: 'a.txt' });
  await Promise.all([CYCLE, CYCLE].map(solve));
  expect(warn.mock.calls.flat()).toEqual([
    'treewidth-lab: solve ignores the unknown option "algorithms". Did you mean "algorithm"?',
    'treewidth-lab: readGraph ignores the unknown option "filename". Did you mean "fileName"?',
  ]);
  warn.mockRestore();
});

test('validate takes an ordering, and gives its width', () => {
  const star = range(3).map((v) => [3, v]);
  expect(validate(star, [0, 1, 2, 3])).toEqual({ valid: true, width: 1, faults: [] });
  expect(validate(star, { ordering: Int32Array.of(3, 2, 1, 0) })).toMatchObject({ valid: true, width: 3 });
  expect(validate([], [])).toMatchObject({ valid: true, width: -1 });
  for (const [ordering, message] of [
    [[0, 1, 2], 'The ordering lacks the vertex "3".'],
    [[0, 1, 1, 3], 'The vertex "1" appears twice.'],
    [[0, 1, 2, 3, 4], 'The graph has no vertex "4".'],
  ])
    expect(validate(star, ordering)).toEqual({ valid: false, faults: [{ condition: 'ordering', message }] });
});

test.each([
  ['It is undefined', () => validate(CYCLE)],
  ['It is a Promise', () => validate(CYCLE, solve(CYCLE))],
  ['A bag must be an array of vertices, not a number', () => validate(CYCLE, { bags: [0, 1] })],
  ['The tree must be an array', () => validate(CYCLE, { bags: [range(5)], tree: 1 })],
  ["The graph's edges must be an array", () => validate({ vertices: [1] }, [1])],
  ['as a string or a Uint8Array, not an array', () => library.readGraph(CYCLE)],
])('a wrong argument is refused with "%s"', (message, call) => expect(call).toThrow(message));

test('onLog is given what a heuristic prints, and each run starts afresh', async () => {
  const mine = 'let turn = 0; const score = () => 0; const eliminated = () => console.log(++turn);';
  const lines = [];
  const onLog = (line, name) => lines.push(`${name} ${line}`);
  for (const _ of range(2)) await solve(CYCLE, { heuristics: { mine }, onLog });
  expect(lines).toEqual(range(10).map((i) => `mine ${1 + (i % 5)}`));
});

/** Each example says what it prints, in a comment behind the call. */
const examplesIn = (language) =>
  [
    ...readFileSync('docs/library.md', 'utf8').matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs')),
  ].map(([, code]) => ({ code, prints: /\);? +(?:\/\/|#) (.*)/.exec(code)[1] }));

test.each(examplesIn('js'))("the docs' example prints $prints", ({ code, prints }) =>
  expect(String(execFileSync(process.execPath, ['--input-type=module', '-e', code])).trim()).toBe(prints),
);

test.skipIf(spawnSync('python3', ['-c', 'import networkx']).status !== 0)(
  "the docs' round trip with NetworkX works",
  () => {
    const [{ code, prints }] = examplesIn('python');
    const cwd = mkdtempSync(join(tmpdir(), 'networkx-'));
    symlinkSync(resolve('bin/treewidth-lab.js'), join(cwd, 'treewidth-lab'));
    const env = { ...process.env, PATH: cwd + delimiter + process.env.PATH };
    expect(String(execFileSync('python3', ['-c', code], { cwd, env })).trim()).toBe(prints);
  },
);
