import { vi } from 'vitest';
import { builderFeature } from '../features/builder/building';
import { counterexampleFeature } from '../features/debug/counterexample-search';
import { debugFeature } from '../features/debug/debugging';
import { debugTasks } from '../features/debug/tasks';
import { untrustedCodeFeature } from '../features/debug/untrusted-code';
import { experimentFeature } from '../features/experiments/jobs';
import { lessonsFeature } from '../features/lessons/learning';
import { lessonTasks } from '../features/lessons/tasks';
import { GUESS_FIELDS } from '../features/open/reading';
import { predictFeature } from '../features/predict/predicting';
import { remainderFeature } from '../features/remainder/remainder';
import { steerFeature } from '../features/steer/steering';
import { createLab } from '../lab/lab';
import { Autosave } from '../lab/persistence/autosave';
import { entriesToList } from '../lab/persistence/document-store';
import { tasks } from '../workers/tasks';

const TASKS = { ...tasks, ...debugTasks, ...lessonTasks };
const FEATURES = [
  { id: 'open', fields: GUESS_FIELDS },
  { id: 'compare', tab: { id: 'compare', label: 'Compare', kind: 'page' } },
  experimentFeature,
  lessonsFeature,
  builderFeature,
  predictFeature,
  steerFeature,
  remainderFeature,
  debugFeature,
  counterexampleFeature,
  untrustedCodeFeature,
];

export const tick = () => vi.dynamicImportSettled();

/** Runs nothing until it is told to. Unlike the real pool, it also delivers answers that are no longer wanted. */
export function fakePool() {
  const calls: any[] = [];
  const pool = {
    size: 2,
    calls,
    dispatch() {},
    run: (name, input, options) =>
      new Promise<any>((resolve, reject) => {
        const call = {
          name,
          input,
          ...options,
          reject,
          isOpen: true,
          async answer() {
            call.isOpen = false;
            await (async () => TASKS[name](input, () => {}))().then(resolve, reject);
            await tick();
          },
        };
        calls.push(call);
      }),
    /** Answers the wanted calls that pass a test, and those that follow from them. */
    async answer(passes: (call) => boolean = () => true) {
      await tick();
      for (const call of calls) if (call.isOpen && !call.signal.aborted && passes(call)) await call.answer();
    },
  };
  return pool;
}

/** What the tabs of one browser share. `room` is the number of texts that fit. */
export const fakeBrowser = () => ({
  entries: new Map(),
  texts: new Map(),
  local: new Map(),
  claims: new Map(),
  room: Infinity,
  isPersistent: false,
  /** Writes never end. */
  isSlow: false,
  /** Is asked before each write, with the table's name or `local` and the keys, and gives the error that makes it fail. */
  fault: (_name: string, _keys?: string[]): Error | undefined => undefined,
  /** Is awaited before each use of a table. */
  delay: async () => {},
  /** By session: how each open tab hears the news. */
  listeners: new Map(),
});

export function storageOf(browser, session, page = { isGone: false }) {
  function announce(news) {
    for (const [owner, listener] of browser.listeners)
      if (owner !== session) queueMicrotask(() => listener(news));
  }
  const notes = (map, name?) => {
    function trySet(key, text) {
      if (page.isGone || (name && browser.fault(name))) return false;
      map.set(key, text);
      if (name) announce({ kind: name });
      return true;
    }
    return { get: (key) => map.get(key), set: trySet, trySet };
  };
  const write = (name, keys) => {
    const error = browser.fault(name, keys);
    if (error) throw error;
  };
  // The database drops what a page had under way when it went.
  const turn = () => browser.delay().then(() => page.isGone && new Promise(() => {}));
  const table = (name, map = browser[name]) => ({
    get: (key) => turn().then(() => map.get(key)),
    keys: () => turn().then(() => [...map.keys()]),
    values: () => turn().then(() => [...map.values()]),
    async set(pairs) {
      await turn();
      if (browser.isSlow) await new Promise(() => {});
      write(
        name,
        pairs.map(([key]) => key),
      );
      if (pairs.some(([key]) => !map.has(key)) && map.size >= browser.room)
        throw new DOMException('No room.', 'QuotaExceededError');
      for (const [key, value] of pairs) map.set(key, structuredClone(value));
    },
    async delete(keys) {
      await turn();
      write(`delete ${name}`, keys);
      for (const key of keys) map.delete(key);
    },
  });
  return {
    entries: table('entries'),
    texts: table('texts'),
    local: notes(browser.local, 'local'),
    session: notes(session),
    async claim(id) {
      if (!page.isGone && !browser.claims.has(id)) browser.claims.set(id, session);
      return browser.claims.get(id) === session;
    },
    claimedElsewhere: async () => [...browser.claims].flatMap(([id, owner]) => (owner === session ? [] : id)),
    announceRemoval: (ids) => announce({ kind: 'removed', ids }),
    listen: (listener) => void browser.listeners.set(session, listener),
    persist: async () => (browser.isPersistent = true),
    isNearlyFull: async () => false,
  };
}

/** A lab with its autosave, as a page has them. */
export async function openTab(browser = fakeBrowser(), session = new Map()) {
  const pool = fakePool();
  const page = { isGone: false };
  const lab = createLab({ pool, storage: storageOf(browser, session, page), features: FEATURES });
  const remedy = (label) => ({ label, run() {} });
  const autosave = new Autosave(lab, {
    saveToFile: remedy('Save'),
    chooseWhatToDelete: remedy('Choose'),
    download() {},
  });
  await autosave.start();
  /** Closes the page at once, and returns the session for the next page of this tab. */
  function close() {
    autosave.saveBeforeUnload();
    page.isGone = true;
    browser.listeners.delete(session);
    for (const [id, owner] of browser.claims) if (owner === session) browser.claims.delete(id);
    return session;
  }
  return {
    close,
    lab,
    pool,
    autosave,
    browser,
    /** Waits for an operation, and answers only its own calls. */
    async finish(operation) {
      await pool.answer(({ name }) => !['solve', 'record'].includes(name));
      await operation;
      await tick();
    },
    listed: async () => entriesToList(await autosave.entries()),
    async reload() {
      await autosave.save();
      return openTab(browser, close());
    },
  };
}
