import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { addGraphs, experiment, runExperiment } from '../../features/experiments/experiment';
import { openExample, openInput } from '../../features/open/open';
import { writeWorkspace } from '../../formats/workspace/document';
import { readWorkspace } from '../../formats/workspace/read';
import { EXAMPLES } from '../../gallery/examples';
import { range } from '../../graph/graph';
import { fakeBrowser, openTab, tick } from '../../testing/lab';
import { isTrusted, optionsIn, trust } from '../options';
import { seek } from '../run';
import { snapshotOf } from '../snapshot';
import { changeSettings, changeWorkspace, openSnapshot, replaceWork, undoOrRedo } from '../workspace';
import { restoreBackup, writeBackup } from './backup';

const frozen = (name) => readFileSync(`src/testing/frozen/${name}`, 'utf8').trim();
const CODE = 'const score = (v) => v;';

const titles = async (tab) => (await tab.listed()).map(({ title }) => title).sort();
const paste = (tab, content) => tab.finish(openInput(tab.lab, 'Pasted graph', { content }));
const openFile = (tab, i) =>
  tab.finish(openInput(tab.lab, `file ${i}`, { content: new Blob([`a-b-c${i}`]) }));
const reopen = async (tab, name) =>
  tab.autosave.open(
    (await tab.listed()).find(({ title }) => title === name),
    true,
  );

async function name(tab, title) {
  changeWorkspace(tab.lab, { title });
  await tick();
}

test(
  "the user's graph outlasts any number of files, of which the newest stay",
  { tags: 'long' },
  async () => {
    const tab = await openTab();
    await paste(tab, 'x-y-z');
    await name(tab, 'Mine');
    for (const i of range(70)) await openFile(tab, i);
    const after = await tab.reload();
    expect(await titles(after)).toHaveLength(1 + 61);
    expect(await titles(after)).toEqual(expect.arrayContaining(['Mine', 'file 69']));
    await reopen(after, 'Mine');
    expect(after.lab.state.workspace.drawing.graph.names).toEqual(['x', 'y', 'z']);
    expect(tab.browser.isPersistent).toBe(true);
  },
);

test.each([
  ['a name', (lab) => changeWorkspace(lab, { title: 'Mine' }), 1],
  ['an ordering', (lab) => changeSettings(lab, { hand: [lab.state.workspace.drawing.graph.names[0]] }), 1],
  ['a heuristic', (lab) => changeSettings(lab, { code: CODE }), 1],
  ['only another algorithm and step', (lab) => (changeSettings(lab, { algorithm: 'mcs' }), seek(lab, 3)), 0],
])('an example that was given %s is listed if that is work', async (_, change, count) => {
  const tab = await openTab();
  openExample(tab.lab, EXAMPLES[1]);
  change(tab.lab);
  openExample(tab.lab, EXAMPLES[2]);
  expect(await titles(await tab.reload())).toHaveLength(count);
});

test('pasting the same text again hides nothing', async () => {
  const tab = await openTab();
  await paste(tab, 'a-b-c');
  await name(tab, 'Mine');
  await paste(tab, 'a-b-c');
  expect(await titles(await tab.reload())).toEqual(['Mine', 'Pasted graph']);
});

test("the user's heuristic is within reach after a link with other code, which never runs", async () => {
  const tab = await openTab();
  trust(tab.lab, CODE);
  changeSettings(tab.lab, { code: CODE, algorithm: 'own-heuristic' });
  await tick();
  const link = readWorkspace(frozen('workspace-1.json'));
  openSnapshot(tab.lab, { ...link, settings: { ...link.settings, code: 'theirs' } }, { origin: 'own' });
  const after = await tab.reload();
  expect([...tab.pool.calls, ...after.pool.calls].map(({ input }) => input.options.code)).not.toContain(
    'theirs',
  );
  await reopen(after, EXAMPLES[0].title);
  expect(optionsIn(after.lab.state).code).toBe(CODE);
});

const valuesOf = ({ lab }) =>
  experiment.of(lab.state).lines.map(({ cells }) => Object.values(cells).map((cell) => cell!.result!.value));
const isExperiments = ({ name, input }) => name !== 'record' && input.graph?.names.length !== 10;

test('an experiment outlasts a reload, and a half-done one goes on where it was', async () => {
  const tab = await openTab();
  const files = ['a-b-c', 'a-b-c-d-a'].map((text) => ({
    name: text,
    source: { file: new File([text], text) },
  }));
  addGraphs(tab.lab, files);
  experiment.set(tab.lab, { chosen: ['mcs', 'mmd'] });
  runExperiment(tab.lab);
  await tab.pool.answer((call) => isExperiments(call) && call.input.graph?.names.length !== 4);
  const after = await tab.reload();
  expect(valuesOf(after)).toEqual([[1, 1], []]);
  runExperiment(after.lab);
  await after.pool.answer(isExperiments);
  expect(after.pool.calls.filter(isExperiments)).toHaveLength(2);
  expect(valuesOf(await after.reload())).toEqual([
    [1, 1],
    [2, 2],
  ]);
});

test('two tabs on one graph never overwrite each other', async () => {
  const first = await openTab();
  await paste(first, 'a-b-c');
  const second = await openTab(first.browser);
  await name(first, 'First');
  await name(second, 'Second');
  expect(await titles(first)).toEqual(['First', 'Second']);
});

test('in full storage, untouched files make room, and then the user is asked', async () => {
  const tab = await openTab({ ...fakeBrowser(), room: 2 });
  await openFile(tab, 0);
  for (const title of ['One', 'Two', 'Three']) {
    expect(tab.lab.state.notices).toEqual([]);
    await paste(tab, `a-b-${title}`);
    await name(tab, title);
  }
  expect(tab.lab.state.notices).toMatchObject([{ actions: [{ label: 'Save' }, { label: 'Choose' }] }]);
  expect([await titles(tab), tab.autosave.isAtRisk()]).toEqual([['One', 'Three', 'Two'], true]);
  await tab.autosave.deleteByIds(
    (await tab.listed()).flatMap(({ id, title }) => (title === 'One' ? id : [])),
  );
  expect([await titles(await tab.reload()), tab.lab.state.notices]).toEqual([['Three', 'Two'], []]);
});

test('entries of version 1 come back, the hidden ones too', async () => {
  const browser = fakeBrowser();
  const plant = (id, text, change) => {
    browser.entries.set(id, { ...JSON.parse(frozen('autosave-entry-1.json')), id, ...change });
    browser.texts.set(id, text);
  };
  const { drawing, title } = EXAMPLES[1];
  const example = (name) =>
    writeWorkspace({
      title: name,
      drawing,
      settings: { algorithm: 'mcs', ties: 'lowest', seed: 1 },
      step: 0,
      fields: {},
    });
  plant('plain', frozen('workspace-1.json'), {});
  plant('same graph', frozen('workspace-1.json').replace('Übung 3', 'Twin'), { title: 'Twin' });
  plant('renamed', example('Renamed'), { title: 'Renamed', isExample: true });
  plant('untouched', example(title), { title, isExample: true });
  expect(await titles(await openTab(browser))).toEqual(['Renamed', 'Twin', 'Übung 3']);
});

test('a backup brings everything to another browser, once', async () => {
  const tab = await openTab();
  await paste(tab, 'a-b-c');
  await name(tab, 'Mine');
  addGraphs(tab.lab, [{ name: 'path', source: { file: new File(['a-b-c'], 'path') } }]);
  await tab.pool.answer(isExperiments);
  experiment.set(tab.lab, { chosen: ['mcs'] });
  runExperiment(tab.lab);
  await tab.pool.answer(isExperiments);
  const backup = (await writeBackup(tab.autosave)).join('');
  const other = await openTab();
  const damaged = backup.replace('positions', 'potions');
  await expect(restoreBackup(other.autosave, damaged)).rejects.toThrow('damaged in "Mine"');
  expect(await restoreBackup(other.autosave, backup)).toEqual({ added: 2, all: 2 });
  expect(await restoreBackup(other.autosave, backup)).toEqual({ added: 0, all: 2 });
  expect(await titles(other)).toEqual(await titles(tab));
  await expect(restoreBackup(other.autosave, backup.slice(0, -9))).rejects.toThrow('cut off');
});

test('a backup of version 1, with an experiment of version 1, opens whole', async () => {
  const browser = fakeBrowser();
  await restoreBackup((await openTab(browser)).autosave, frozen('backup-1.json'));
  const tab = await openTab(browser);
  expect(tab.lab.state.workspace).toMatchObject({
    title: 'Mine',
    drawing: { graph: { names: ['a', 'b', 'c'] } },
  });
  expect(valuesOf(tab)).toEqual([[1]]);
  runExperiment(tab.lab);
  expect(experiment.of(tab.lab.state).isRunning).toBe(false);
});

test('an entry of version 2 opens whole', async () => {
  const browser = fakeBrowser();
  const entry = JSON.parse(frozen('autosave-entry-2.json'));
  browser.entries.set(entry.id, entry);
  browser.texts.set(entry.id, frozen('workspace-1.json'));
  expect((await openTab(browser)).lab.state.workspace).toMatchObject({
    id: entry.id,
    origin: 'file',
    title: 'Übung 3',
  });
});

test('undo past a graph that was opened again leaves its later work alone', async () => {
  const tab = await openTab();
  await name(tab, 'Old');
  openExample(tab.lab, EXAMPLES[1]);
  await reopen(tab, 'Old');
  await name(tab, 'New');
  for (const _ of range(2)) undoOrRedo(tab.lab, 'undo');
  expect(await titles(await tab.reload())).toEqual(['New', 'Old']);
});

test('an ordering that another replaces is kept, and undo leads back to it', async () => {
  const tab = await openTab();
  for (const hand of [['a'], ['b']]) replaceWork(tab.lab, { hand });
  await tick();
  expect(await titles(tab)).toHaveLength(2);
  undoOrRedo(tab.lab, 'undo');
  expect(tab.lab.state.workspace.settings.hand).toEqual(['a']);
});

test('work outlasts a page that goes before the database has written it', async () => {
  const [browser, session] = [fakeBrowser(), new Map()];
  const tab = await openTab(browser, session);
  browser.isSlow = true;
  await paste(tab, 'a-b-c');
  await name(tab, 'Hasty');
  tab.autosave.saveBeforeUnload();
  browser.isSlow = false;
  const after = await openTab(browser, session);
  expect(after.lab.state.workspace.title).toBe('Hasty');
  await name(after, 'Later');
  expect(await titles(await after.reload())).toEqual(['Later']);
});

test('pending writes of version 1 are finished', async () => {
  const browser = fakeBrowser();
  browser.local.set('treewidth-lab:pending:1', frozen('pending-1.json'));
  expect((await openTab(browser)).lab.state.workspace.title).toBe('Übung 3');
});

test('a game and an answer of version 1 open on the same moment', async () => {
  const { lab, pool } = await openTab();
  const text = frozen('workspace-1-game.json');
  openSnapshot(lab, readWorkspace(text), { origin: 'own' });
  await pool.answer();
  expect(lab.state.run.frame!.step.event).toMatchObject({ robber: 3, cops: [2, -1, -1] });
  expect(JSON.parse(writeWorkspace(snapshotOf(lab))).settings).toEqual(JSON.parse(text).settings);
});

test('named heuristics open whole from version 1 of their list, and from a backup, where they wait to be read', async () => {
  const kept = JSON.parse(frozen('heuristics-1.json'));
  const browser = fakeBrowser();
  (await openTab(browser)).lab.storage.local.set('treewidth-lab:heuristics:1', frozen('heuristics-1.json'));
  const { lab } = await openTab(browser);
  expect(lab.state.heuristics).toEqual(kept);

  const { lab: other, autosave } = await openTab();
  await restoreBackup(autosave, frozen('backup-1-heuristics.json'));
  expect(other.state.heuristics).toEqual([{ name: 'Versuch ②', code: CODE, isUnread: true }]);
  expect(isTrusted(other.state, CODE)).toBe(false);
});

test('a workspace with a named heuristic opens whole', async () => {
  const { settings } = readWorkspace(frozen('workspace-1-heuristics.json'));
  expect(settings).toMatchObject({
    algorithm: 'own:Versuch ②',
    heuristics: [{ name: 'Versuch ②', code: CODE }],
  });
});
