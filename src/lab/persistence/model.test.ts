import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { Heuristic } from '../../algorithms/params';
import { removeHeuristic, saveHeuristic } from '../../features/debug/heuristics';
import { experimentDocument } from '../../features/experiments/document';
import { clearGraphs, experiment, updateLine } from '../../features/experiments/experiment';
import { readWorkspace } from '../../formats/workspace/read';
import { range } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { graphOf } from '../../testing/graphs';
import { fakeBrowser, openTab, tick } from '../../testing/lab';
import { hasUnsavedHeuristics } from '../heuristics';
import { changeSettings, changeWorkspace, freshId, openWorkspace, undoOrRedo } from '../workspace';
import { restoreBackup, writeBackup } from './backup';

/*
 * Two tabs share one store, and act at random while writes fail at random. The model is a set of descriptions of
 * work. It knows nothing of fingerprints: the user adds to it by making something, and takes from it only by
 * removing something or by editing it in place.
 */

const NETWORK = readFileSync('src/testing/frozen/workspace-1-network.json', 'utf8');

/** Networks that have the same title, vertices and edges. */
function network(probability: number, isReversed: boolean) {
  const json = JSON.parse(NETWORK);
  json.network.factors[0].values[0] = probability;
  if (isReversed) json.arcs.reverse();
  return readWorkspace(JSON.stringify(json)).drawing;
}

const describeWorkspace = ({ title, drawing: { graph }, settings }) =>
  JSON.stringify([title, graph.arcs, graph.network?.factors[0].values[0], settings.hand]);
const describeTable = ({ lines }) =>
  JSON.stringify(lines.map(({ name, graph, cells }) => [name, graph?.names ?? 'no graph', cells]));

/** The actions that are picked twice as often as the others. */
const FREQUENT = ['changeFailureRates', 'addResult', 'remove', 'reload', 'open', 'saveHeuristic'];

type Tab = Awaited<ReturnType<typeof openTab>>;

const OPEN = {
  workspace: ({ state }) => ({ id: state.workspace.id, work: describeWorkspace(state.workspace) }),
  experiment: ({ state }) => ({ id: experiment.of(state).id, work: describeTable(experiment.of(state)) }),
};

async function play(seed: number, steps: number): Promise<void> {
  const random = seededRandom(seed);
  const pick = <T>(list: readonly T[]): T => list[Math.floor(random() * list.length)];
  const browser = fakeBrowser();
  const failureRate = { database: 0, local: 0 };
  browser.fault = (name) =>
    random() < failureRate[name === 'local' ? 'local' : 'database']
      ? new DOMException('No.', pick(['QuotaExceededError', 'UnknownError']))
      : undefined;
  browser.delay = async () => {
    for (let turns = random() * 20; turns > 1; turns--) await Promise.resolve();
  };
  const tabs = [await openTab(browser), await openTab(browser)];
  const viewer = (await openTab()).lab;

  const model = new Set<string>();
  const edited = new Set<string>();
  const seenHeuristics: Heuristic[] = [];
  const backups: { text: string; works: string[] }[] = [];
  const removals: { stored: any; work: string }[] = [];
  const log: string[] = [];
  let count = 0;

  async function describeStored(kind: string, parts): Promise<string> {
    if (kind === 'workspace') return describeWorkspace(readWorkspace(parts.get('')));
    (await experimentDocument.read(parts))(viewer, { id: 'viewed', origin: 'own' }, false);
    return describeTable(experiment.of(viewer.state));
  }

  async function reachableIn({ lab, autosave, listed }: Tab): Promise<string[]> {
    const works = lab.state.heuristics.map(({ code }) => code);
    for (const entry of await listed())
      works.push(await describeStored(entry.kind, (await autosave.load(entry)).parts));
    return works;
  }

  function expectAllIn(works: string[], wanted: Iterable<string> = model) {
    const story = `seed ${seed}: ${log.join(', ')}`;
    const lost = [...wanted].filter((work) => !works.includes(work));
    const withoutGraphs = works.filter((work) => work.includes('no graph'));
    expect({ lost, withoutGraphs }, story).toEqual({ lost: [], withoutGraphs: [] });
  }

  async function settle() {
    await vi.advanceTimersByTimeAsync(1000);
    await tick();
  }

  /** An edit replaces the earlier state, unless the tab works on a copy of it. */
  async function edit({ lab, autosave }: Tab, kind: keyof typeof OPEN, change: () => void) {
    const before = OPEN[kind](lab);
    const isInPlace = edited.has(before.id) || (await autosave.entries()).some(({ id }) => id === before.id);
    if (isInPlace) model.delete(before.work);
    change();
    edited.add(OPEN[kind](lab).id);
    model.add(OPEN[kind](lab).work);
  }

  const actions: Record<string, (tab: Tab, other: Tab) => unknown> = {
    paste({ lab }) {
      const drawing = network(pick([0.1, 0.2, 0.3]), random() < 0.5);
      openWorkspace(lab, { title: 'Pasted graph', origin: 'own', drawing });
      model.add(OPEN.workspace(lab).work);
    },
    openFile: ({ lab }) =>
      openWorkspace(lab, { title: `File ${count++}`, origin: 'file', drawing: network(0.5, false) }),
    rename: (tab) => edit(tab, 'workspace', () => changeWorkspace(tab.lab, { title: `Title ${count++}` })),
    order: (tab) => edit(tab, 'workspace', () => changeSettings(tab.lab, { hand: [`v${count++}`] })),
    // This is no work, but it makes a tab store its copy.
    watch: ({ lab }) => changeSettings(lab, { seed: count++ }),
    undo: ({ lab }) => undoOrRedo(lab, 'undo'),
    addGraph: (tab) =>
      edit(tab, 'experiment', () => {
        const { id, lines } = experiment.of(tab.lab.state);
        const line = {
          id: lines.length,
          name: 'g',
          identity: 'g',
          graph: graphOf(`a-b${count++}`),
          cells: {},
        };
        experiment.set(tab.lab, { id: id || freshId(), lines: [...lines, line] });
      }),
    addResult: (tab) =>
      experiment.of(tab.lab.state).lines.length > 0 &&
      edit(tab, 'experiment', () =>
        updateLine(tab.lab, 0, () => ({ cells: { mcs: { timeLimit: count++ } } })),
      ),
    clear: ({ lab }) => clearGraphs(lab),
    answerNotice: ({ lab }) =>
      pick(
        lab.state.notices.flatMap(({ topic, actions = [] }) => (topic === 'storage' ? [] : actions)),
      )?.run(),
    async open({ autosave, listed }) {
      const entry = pick(await listed());
      if (entry) await autosave.open(entry, true);
    },
    async remove({ autosave, listed }) {
      // The list is on screen for a while before the user picks from it.
      await settle();
      const entry = pick(await listed());
      if (!entry) return;
      const work = await describeStored(entry.kind, (await autosave.load(entry)).parts);
      const stored = await autosave.remove(entry).catch(() => undefined);
      if (!stored) return;
      model.delete(work);
      removals.push({ stored, work });
    },
    async bringBack({ autosave }) {
      const removal = removals.pop();
      if (!removal) return;
      await autosave.undoRemoval(removal.stored);
      // An untouched file may make room for other work, as before.
      if (removal.stored.entry.origin === 'own') model.add(removal.work);
    },
    saveHeuristic({ lab }) {
      // The editor may have been open since before the other tab saved.
      seenHeuristics.push(...lab.state.heuristics);
      const before = random() < 0.7 ? pick(seenHeuristics) : undefined;
      const name = before?.name ?? pick(['A', 'B', 'C']);
      // The editor refuses a name that this tab knows to be taken.
      if (!before && lab.state.heuristics.some((kept) => kept.name === name)) return;
      const code = `const score = () => ${count++};`;
      saveHeuristic(lab, { name, code }, before);
      if (before) model.delete(before.code);
      model.add(code);
    },
    removeHeuristic({ lab }) {
      const gone = pick(lab.state.heuristics);
      if (!gone) return;
      removeHeuristic(lab, gone);
      model.delete(gone.code);
    },
    async reload(tab) {
      // The user heeds the browser's warning, except where local storage can take the unwritten documents.
      if (hasUnsavedHeuristics(tab.lab.state)) return;
      const { local } = failureRate;
      failureRate.local = 0;
      const session = tab.close();
      failureRate.local = local;
      tabs[tabs.indexOf(tab)] = await openTab(browser, session);
    },
    async backUp(tab) {
      await settle();
      const text = (await writeBackup(tab.autosave)).join('');
      const elsewhere = await openTab();
      await restoreBackup(elsewhere.autosave, text);
      const works = await reachableIn(elsewhere);
      expectAllIn(works, await reachableIn(tab));
      backups.push({ text, works });
    },
    async restore(tab, other) {
      const backup = pick(backups);
      await settle();
      // What the other tab has changed but could not write still looks unchanged from here.
      const isCertain = !other.autosave.isAtRisk();
      const result = backup && (await restoreBackup(tab.autosave, backup.text).catch(() => undefined));
      if (result && isCertain) for (const work of backup.works) model.add(work);
    },
    changeFailureRates() {
      failureRate.database = pick([0, 0.3, 0.6, 1]);
      failureRate.local = pick([0, 0, 0.5, 1]);
    },
  };

  const names = [...Object.keys(actions), ...FREQUENT];
  for (const _ of range(steps)) {
    const i = pick([0, 1]);
    const name = pick(names);
    log.push(`${name} ${i}`);
    await actions[name](tabs[i], tabs[1 - i]);
    // Otherwise the next action meets this one's writes while they are under way.
    if (random() < 0.4) continue;
    log.push('wait');
    await settle();
    expectAllIn([...(await reachableIn(tabs[0])), ...(await reachableIn(tabs[1]))]);
  }

  // Once writes succeed again, a new tab opens everything.
  log.push('end');
  Object.assign(failureRate, { database: 0, local: 0 });
  await settle();
  for (const tab of tabs) await tab.autosave.save();
  expect(tabs.map(({ autosave }) => autosave.isAtRisk())).toEqual([false, false]);
  for (const tab of tabs) tab.close();
  const { lab, autosave, listed } = await openTab(browser);
  const opened = lab.state.heuristics.map(({ code }) => code);
  for (const entry of await listed()) {
    await autosave.open(entry, true);
    opened.push(OPEN[entry.kind](lab).work);
  }
  expectAllIn(opened);
}

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }));
afterEach(() => void vi.useRealTimers());

const TITLE = 'whatever the user made and did not remove can always be reached';

test.for(range(6))(`${TITLE}: seed %i`, (seed) => play(seed, 80));

test.for(range(120).map((i) => 100 + i))(`${TITLE}: seed %i`, { tags: 'long' }, (seed) => play(seed, 100));
