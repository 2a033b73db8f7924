import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { saveHeuristic } from '../../features/debug/heuristics';
import { addGraphs, clearGraphs, experiment, runExperiment } from '../../features/experiments/experiment';
import { readWorkspace } from '../../formats/workspace/read';
import { fakeBrowser, openTab, tick } from '../../testing/lab';
import { field } from '../feature';
import { changeWorkspace, openSnapshot } from '../workspace';
import { restoreBackup, writeBackup } from './backup';
import { workspaces } from './workspaces';

const frozen = (name) => readFileSync(`src/testing/frozen/${name}`, 'utf8').trim();
const FULL = new DOMException('No room.', 'QuotaExceededError');
const RAIN = frozen('workspace-1-network.json');
const VARIANTS = [
  ['a probability', RAIN.replace('[0.3, 0.7]', '[0.4, 0.6]')],
  ['the direction of an arc', RAIN.replace('"arcs": [0, 1]', '"arcs": [1, 0]')],
  ['the name of a state', RAIN.replace('[["yes", "no"]', '[["yes", "never"]')],
  ['the evidence', RAIN.replace('["wet", "yes"]', '["wet", "no"]')],
];

const open = ({ lab }, text) => openSnapshot(lab, readWorkspace(text), { origin: 'own' });
const backupOf = async ({ autosave }) => (await writeBackup(autosave)).join('');
const press = ({ lab }, label) =>
  lab.state.notices
    .flatMap(({ actions = [] }) => actions)
    .find((action) => action.label === label)
    .run();

/** A tab in another browser that has restored this tab's backup, and has been reloaded. */
async function movedElsewhere(tab) {
  const other = await openTab();
  await restoreBackup(other.autosave, await backupOf(tab));
  return other.reload();
}

test.each(VARIANTS)(
  'networks that differ only in %s are both listed, backed up and kept',
  async (_, text) => {
    const tab = await openTab();
    for (const one of [RAIN, text]) open(tab, one);
    expect(await (await movedElsewhere(tab)).listed()).toHaveLength(2);
    await tab.autosave.remove((await tab.listed())[0]);
    expect(await tab.listed()).toHaveLength(1);
  },
);

test.each(['future', 'settings.future'])('a new stored field %s counts as work by itself', async (path) => {
  const tab = await openTab();
  open(tab, RAIN);
  const documents = [undefined, [0], [1]].map((value) => {
    const fields = [field({ path, schema: () => v.array(v.number()), get: () => value, set() {} })];
    const lab = { ...tab.lab, features: [...tab.lab.features, { id: 'new', fields }] };
    return workspaces.documentIn(lab, tab.lab.state)!;
  });
  expect(new Set(documents.map(({ fingerprint }) => fingerprint)).size).toBe(3);
  for (const { fingerprint, parts } of documents)
    expect(await workspaces.fingerprint(new Map([['', parts.get('')!.text()]]))).toBe(fingerprint);
});

test('a network that an entry of version 2 had hidden is listed again', async () => {
  const browser = fakeBrowser();
  for (const [id, text] of [['plain', RAIN], ...VARIANTS]) {
    browser.entries.set(id, { ...JSON.parse(frozen('autosave-entry-2.json')), id });
    browser.texts.set(id, text);
  }
  expect(await (await openTab(browser)).listed()).toHaveLength(1 + VARIANTS.length);
});

test('an entry of version 3 opens whole, and still has the fingerprint of its text', async () => {
  const browser = fakeBrowser();
  const entry = JSON.parse(frozen('autosave-entry-3.json'));
  browser.entries.set(entry.id, entry);
  browser.texts.set(entry.id, RAIN);
  const { lab } = await openTab(browser);
  expect(lab.state.workspace).toMatchObject({ id: entry.id, origin: 'own', title: 'Rain' });
  expect(await workspaces.fingerprint(new Map([['', RAIN]]))).toBe(entry.fingerprint);
});

const isExperiments = ({ name, input }) => name !== 'record' && input.graph?.names.length !== 10;
const tableIn = ({ lab }) =>
  experiment
    .of(lab.state)
    .lines.map(({ graph, cells }) => [graph?.names.length, Object.values(cells)[0]?.result!.value]);
const FINISHED = [
  [3, 1],
  [4, 2],
];

/** A tab with a stored experiment of two graphs, which has not been run. */
async function tabWithExperiment() {
  const tab = await openTab();
  addGraphs(
    tab.lab,
    ['a-b-c', 'a-b-c-d-a'].map((name) => ({ name, source: { file: new File([name], name) } })),
  );
  experiment.set(tab.lab, { chosen: ['mcs'] });
  await tab.pool.answer(isExperiments);
  await tab.autosave.save();
  return tab;
}

async function run({ lab, pool, autosave }) {
  runExperiment(lab);
  await pool.answer(isExperiments);
  await autosave.save();
}

test("when storage is full, a backup holds an experiment's graphs with its newest results", async () => {
  const tab = await tabWithExperiment();
  tab.browser.fault = () => FULL;
  await run(tab);
  expect(tab.autosave.isAtRisk()).toBe(true);
  expect(tableIn(await movedElsewhere(tab))).toEqual(FINISHED);
});

test('an experiment that another tab has removed is written back with its graphs', async () => {
  const tab = await tabWithExperiment();
  const other = await openTab(tab.browser);
  await other.autosave.remove((await other.listed())[0]);
  await tick();
  expect(await tab.listed()).toEqual([]);
  expect(tab.lab.state.notices).toMatchObject([{ title: expect.stringContaining('removed in another tab') }]);
  await run(tab);
  expect(tab.lab.state.notices).toEqual([]);
  expect(tableIn(await tab.reload())).toEqual(FINISHED);
});

test('it is also written back whole by a tab that has missed the news', async () => {
  const tab = await tabWithExperiment();
  const other = await openTab(tab.browser);
  tab.browser.listeners.clear();
  await other.autosave.remove((await other.listed())[0]);
  await run(tab);
  expect(tableIn(await tab.reload())).toEqual(FINISHED);
});

test.each([0, 1])('when tab %i removes a graph, the other tab is told and can keep it', async (i) => {
  const first = await openTab();
  open(first, RAIN);
  await tick();
  const tabs = [first, await openTab(first.browser)];
  await tabs[i].autosave.remove((await first.listed())[0]);
  await tick();
  expect(tabs[1 - i].lab.state.notices).toMatchObject([{ title: '"Rain" was removed in another tab' }]);
  press(tabs[1 - i], 'Keep it');
  await tick();
  expect(await tabs[i].listed()).toMatchObject([{ title: 'Rain' }]);
});

test('a restored graph does not make room, when its twin is about to be replaced by an edit', async () => {
  const tab = await openTab();
  open(tab, RAIN);
  const backup = await backupOf(tab);
  const { id } = tab.lab.state.workspace;
  tab.browser.fault = () => FULL;
  changeWorkspace(tab.lab, { title: 'Edited' });
  await tick();
  // Only the edited graph is too large to be written.
  tab.browser.fault = (name, keys) => (name === 'texts' && keys?.includes(id) ? FULL : undefined);
  expect(await restoreBackup(tab.autosave, backup)).toEqual({ added: 1, all: 1 });
  await tab.autosave.save();
  expect(await tab.listed()).toMatchObject([{ title: 'Edited' }, { title: 'Rain' }]);
});

const heuristicsIn = ({ lab }) => lab.state.heuristics.map(({ name, code }) => `${name}: ${code}`);

test.each([
  ['both are new', undefined],
  ['both are edits of one', { name: 'Mine', code: 'old' }],
])("two tabs keep each other's heuristic of the same name, when %s", async (_, before) => {
  const first = await openTab();
  if (before) saveHeuristic(first.lab, before, undefined);
  const second = await openTab(first.browser);
  saveHeuristic(first.lab, { name: 'Mine', code: 'one' }, before);
  saveHeuristic(second.lab, { name: 'Mine', code: 'two' }, before);
  await tick();
  expect(second.lab.state.notices).toMatchObject([{ title: 'Saved as "Mine 2"' }]);
  for (const tab of [first, second]) expect(heuristicsIn(tab)).toEqual(['Mine: one', 'Mine 2: two']);
});

test('a heuristic that cannot be stored is reported, goes into the backup, and is stored later', async () => {
  const tab = await openTab();
  tab.browser.fault = (name) => (name === 'local' ? FULL : undefined);
  saveHeuristic(tab.lab, { name: 'Mine', code: 'one' }, undefined);
  expect(tab.lab.state.notices).toMatchObject([{ title: 'Your heuristics are not being saved' }]);
  expect(heuristicsIn(await movedElsewhere(tab))).toEqual(['Mine: one']);
  tab.browser.fault = () => undefined;
  expect(heuristicsIn(await tab.reload())).toEqual(['Mine: one']);
});

test('a cleared table comes back with its results, by Undo and from My graphs', async () => {
  const tab = await tabWithExperiment();
  await run(tab);
  clearGraphs(tab.lab);
  expect(tableIn(tab)).toEqual([]);
  press(tab, 'Undo');
  expect(tableIn(tab)).toEqual(FINISHED);
  clearGraphs(tab.lab);
  const after = await tab.reload();
  expect(tableIn(after)).toEqual([]);
  await after.autosave.open((await after.listed())[0]);
  expect(tableIn(after)).toEqual(FINISHED);
});
