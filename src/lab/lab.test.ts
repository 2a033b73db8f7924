import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../algorithms/params';
import { record } from '../algorithms/run';
import { counterexampleSearch, startCounterexampleSearch } from '../features/debug/counterexample-search';
import { DEBUG } from '../features/debug/debugging';
import { writeWorkspace } from '../formats/workspace/document';
import { unpackLink } from '../formats/workspace/link';
import { readWorkspace } from '../formats/workspace/read';
import { graphOf } from '../testing/graphs';
import { openTab, tick } from '../testing/lab';
import { trust } from './options';
import { retryRun, seek } from './run';
import { changeScreen } from './screen';
import { snapshotOf } from './snapshot';
import { intervalIn, solverIn, stopSolvers } from './solvers';
import {
  changeSettings,
  changeWorkspace,
  editDrawing,
  openSnapshot,
  openWorkspace,
  undoOrRedo,
} from './workspace';

const frozen = (name) => readFileSync(`src/testing/frozen/${name}`, 'utf8').trim();

function open(lab, text, settings = {}) {
  const graph = graphOf(text);
  const positions = graph.names.map((_, x) => ({ x, y: 0 }));
  openWorkspace(lab, { title: text, origin: 'own', drawing: { graph, positions }, settings });
}

/** The calls that a change leads to, once everything has been answered. */
async function callsAfter({ pool }, change) {
  await pool.answer();
  const before = pool.calls.length;
  change();
  await pool.answer();
  const calls = pool.calls.slice(before);
  expect(calls.filter(({ isOpen }) => isOpen).map(({ input }) => input.id)).toEqual([]);
  return calls.map(({ name, input }) => `${name} ${input.id}`);
}

test.each(['lex-m', 'msvs', 'mmd'])(
  'opening a graph with %s chosen starts each job once, and aborts none',
  async (algorithm) => {
    const tab = await openTab();
    const calls = await callsAfter(tab, () => open(tab.lab, 'a-b-c-d-a', { algorithm }));
    expect(calls).toEqual([...new Set(calls)]);
    expect(calls).toEqual(
      expect.arrayContaining([`record ${algorithm}`, `solve ${algorithm}`, 'solve exact']),
    );
    expect(intervalIn(tab.lab.state)).toMatchObject({ lower: 2, upper: 2 });
  },
);

test('a change starts only the jobs that depend on it', async () => {
  const tab = await openTab();
  const { lab } = tab;
  open(lab, 'a-b-c-d-a', { algorithm: 'mcs' });
  const moved = ({ graph, positions }) => ({ graph, positions: positions.toReversed() });
  expect(await callsAfter(tab, () => editDrawing(lab, moved))).toEqual([]);
  expect(await callsAfter(tab, () => changeWorkspace(lab, { title: 'Mine' }))).toEqual([]);
  expect(await callsAfter(tab, () => seek(lab, 3))).toEqual([]);
  expect(await callsAfter(tab, () => changeSettings(lab, { start: 'c' }))).toEqual(['record mcs']);
  expect(await callsAfter(tab, () => changeSettings(lab, { algorithm: 'lex-p' }))).toEqual(['record lex-p']);
  const calls = await callsAfter(tab, () => changeSettings(lab, { ties: 'highest' }));
  expect(calls).toEqual([...new Set(calls)]);
  expect(calls).toContain('solve mcs');
  expect(calls).not.toContain('solve clique');
});

test('a batch starts no job for a state in between', async () => {
  const tab = await openTab();
  const { lab } = tab;
  const both = () => ['mcs', 'mmd'].forEach((algorithm) => changeSettings(lab, { algorithm }));
  expect(await callsAfter(tab, () => lab.batch(both))).toEqual(['record mmd']);
});

test('a stale result never shows: not after the change, and not when it arrives late', async () => {
  const { lab, pool } = await openTab();
  open(lab, 'c-a-b-c-d-a, b-d', { algorithm: 'min-fill' });
  await pool.answer(({ input }) => input.id === 'mcs');
  expect(solverIn(lab.state, 'mcs')!.result!.value).toBe(3);
  const late = pool.calls.filter(({ isOpen, signal }) => isOpen && !signal.aborted);
  const [values, sizes] = [new Set(), new Set()];
  lab.store.subscribe(({ solvers, run }) => {
    for (const { result } of solvers) values.add(result?.value);
    sizes.add(run.timeline?.run.vertexCount);
  });

  open(lab, 'a-b-c');
  expect(late.map(({ signal }) => signal.aborted)).toEqual(late.map(() => true));
  for (const call of late) {
    const isRun = call.name === 'record';
    call.onProgress?.(
      isRun ? record('mcs', call.input.graph, DEFAULT_OPTIONS) : { best: { value: 3, findings: [] } },
    );
    await call.answer();
  }
  await pool.answer();
  expect([[...values], [...sizes]]).toEqual([
    [undefined, 1],
    [undefined, 3],
  ]);
});

test('a stopped solver keeps its best so far, and a failed run can be tried again', async () => {
  const { lab, pool } = await openTab();
  changeSettings(lab, { algorithm: 'mmd' });
  const callFor = (name, id) => pool.calls.findLast((call) => call.name === name && call.input.id === id);
  callFor('solve', 'mcs').onProgress({ best: { algorithm: 'mcs', value: 5, finished: false, findings: [] } });
  stopSolvers(lab, [solverIn(lab.state, 'mcs')!]);
  expect(callFor('solve', 'mcs').signal.aborted).toBe(true);
  expect(solverIn(lab.state, 'mcs')).toMatchObject({ status: 'stopped', result: { value: 5 } });

  callFor('record', 'mmd').reject(new Error('Gone.'));
  await tick();
  expect(lab.state.run.error).toBe('Gone.');
  retryRun(lab);
  await pool.answer();
  expect(lab.state.run).toMatchObject({ error: undefined, frame: { index: 0 } });
});

test('undo leads back to the graph before, on its step', async () => {
  const { lab, pool } = await openTab();
  await pool.answer();
  seek(lab, 7);
  const { drawing } = lab.state.workspace;
  open(lab, 'a-b');
  undoOrRedo(lab, 'undo');
  await pool.answer();
  expect([lab.state.workspace.drawing, lab.state.run.frame!.index]).toEqual([drawing, 7]);
});

test('a command knows whether it is available', async () => {
  const { lab } = await openTab();
  expect(DEBUG.enabled!(lab.state)).toBe(true);
  changeScreen(lab, { tab: 'compare' });
  expect(DEBUG.enabled!(lab.state)).toBe(false);
});

test.each([
  ['workspace-1.json', frozen('workspace-1.json')],
  ['workspace-1-full.json', frozen('workspace-1-full.json')],
  ['workspace-1-guessed.json', frozen('workspace-1-guessed.json')],
  ['workspace-1-marked-guess.json', frozen('workspace-1-marked-guess.json')],
  ['link-1.txt', unpackLink(frozen('link-1.txt'))],
])('%s goes through the lab unchanged', async (_, text) => {
  const { lab } = await openTab();
  openSnapshot(lab, readWorkspace(text), { origin: 'own' });
  expect(JSON.parse(writeWorkspace(snapshotOf(lab, lab.state, 'private')))).toMatchObject(JSON.parse(text));
});

test('an older autosave of a guess is marked as one, also when its work goes on in a copy', async () => {
  const { lab } = await openTab();
  openSnapshot(lab, readWorkspace(frozen('workspace-1-guessed.json')), { origin: 'own' });
  openWorkspace(lab, { ...lab.state.workspace, id: undefined });
  expect(snapshotOf(lab).fields.isGuessed).toBe(true);
  open(lab, 'a-b');
  expect(snapshotOf(lab).fields.isGuessed).toBeUndefined();
});

test("a feature's damaged field is refused by its name, and nothing is opened", async () => {
  const { lab } = await openTab();
  const before = lab.state;
  const found = { ordering: [0, 0, 1, 2], finished: true };
  const snapshot = readWorkspace(JSON.stringify({ ...JSON.parse(frozen('workspace-1.json')), found }));
  expect(() => openSnapshot(lab, snapshot, { origin: 'file' })).toThrow('"found"');
  expect(lab.state).toBe(before);
});

test.each(['lessons', 'compare'])('a link leaves the tab %s for its own picture', async (tab) => {
  const { lab } = await openTab();
  changeScreen(lab, { tab });
  openSnapshot(lab, readWorkspace(unpackLink(frozen('link-1.txt'))), { origin: 'own' });
  expect(lab.state.screen.tab).toBe('explore');
});

test.each([
  ['graph', (lab) => open(lab, 'a-b')],
  ['algorithm', (lab) => changeSettings(lab, { algorithm: 'mcs' })],
  ['code', (lab) => lab.batch(() => (trust(lab, 'new'), changeSettings(lab, { code: 'new' })))],
])("a counterexample's verdict goes when the %s changes", async (_, change) => {
  const { lab, pool } = await openTab();
  changeSettings(lab, { algorithm: 'lex-p' });
  startCounterexampleSearch(lab, 'min-fill');
  await pool.answer(({ name }) => ['counterexample', 'layout'].includes(name));
  seek(lab, 2);
  expect(counterexampleSearch.of(lab.state).search!.outcome!.found).toBeDefined();
  change(lab);
  expect(counterexampleSearch.of(lab.state).search).toBeUndefined();
});

test("the next graph keeps the settings that tune a method, but a file's defaults replace them", async () => {
  const { lab } = await openTab();
  const saved = writeWorkspace(snapshotOf(lab));
  const tuning = { ties: 'random', seed: 7, from: 'mcs' } as const;
  changeSettings(lab, tuning);
  openWorkspace(lab, { title: 'Next', origin: 'own', drawing: lab.state.workspace.drawing });
  expect(lab.state.workspace.settings).toMatchObject(tuning);
  openSnapshot(lab, readWorkspace(saved), { origin: 'own' });
  expect(lab.state.workspace.settings).toMatchObject({ ties: 'lowest', seed: 1, from: undefined });
});
