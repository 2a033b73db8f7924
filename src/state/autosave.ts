import { writeWorkspace } from '../formats/workspace/document';
import { EXAMPLES } from '../gallery/examples';
import type { Drawing } from '../graph/drawing';
import { edgeCount, vertexCount } from '../graph/graph';
import { describeSize, messageOf } from '../graph/words';
import { download, SAVE_ACTION, snapshot } from './download';
import { dismiss, notify } from './notices';
import { openSnapshot } from './open';
import { useRun } from './run';
import { listEntries, loadText, prune, store } from './shelf';
import { useView } from './view';
import { useWorkspace } from './workspace';

/**
 * A page only ever writes to autosaves that it began itself, so two tabs cannot overwrite each other. The
 * tab's own storage names the one to come back to after a reload.
 */
const POINTER = 'treewidth-lab:autosave:1';
const STEP_PAUSE_MS = 500;
/** Writing out a larger graph for each step would make stepping stutter. */
const MOST_EDGES_SAVED_PER_STEP = 50_000;

let slot: { id: string; opening: number; isExample: boolean } | undefined;
let saved = '';

function fingerprintOf({ graph, positions }: Drawing): string {
  const stir = (hash: number, value: number) => (Math.imul(hash, 31) + value) | 0;
  const places = positions.reduce((hash, { x, y }) => stir(stir(hash, x), y), 0);
  const names = Array.from(graph.names.join()).reduce((hash, letter) => stir(hash, letter.charCodeAt(0)), 0);
  return [graph.targets.reduce(stir, graph.offsets.reduce(stir, 0)), places, names].join();
}

const EXAMPLE_PRINTS = new Set(EXAMPLES.map(({ drawing }) => fingerprintOf(drawing)));

function complain(error: unknown): void {
  const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
  const cause = isFull ? "This browser's storage is full." : "This browser's storage is blocked or broken.";
  notify({
    topic: 'storage',
    kind: 'warning',
    title: 'Your work is not being autosaved',
    details: [cause],
    action: SAVE_ACTION,
  });
}

const autosaveText = () => writeWorkspace({ ...snapshot(), guessed: useWorkspace.getState().guessed });

let isFailing = false;

export async function save(): Promise<void> {
  const text = autosaveText();
  if (text === saved) return;
  saved = text;
  const { title, drawing, opening } = useWorkspace.getState();
  const fingerprint = fingerprintOf(drawing);
  const isExample = EXAMPLE_PRINTS.has(fingerprint);
  // Opening another graph leaves the autosave of the last one on the shelf.
  const id =
    slot && (slot.opening === opening || slot.isExample)
      ? slot.id
      : crypto.getRandomValues(new Uint32Array(2)).join('-');
  slot = { id, opening, isExample };
  try {
    const size = describeSize(vertexCount(drawing.graph), edgeCount(drawing.graph));
    const storing = store({ version: 1, id, title, size, savedAt: Date.now(), fingerprint, isExample }, text);
    await Promise.all([storing, Promise.resolve().then(() => sessionStorage.setItem(POINTER, id))]);
    if (isFailing) dismiss('storage');
    isFailing = false;
  } catch (error) {
    if (!isFailing) complain(error);
    isFailing = true;
  }
}

export async function openAutosave(id: string): Promise<void> {
  let text: unknown;
  try {
    text = await loadText(id);
    const { readWorkspace } = await import('../formats/workspace/read');
    if (typeof text !== 'string') throw new Error('It is missing or damaged.');
    openSnapshot(readWorkspace(text));
  } catch (error) {
    const remains = text;
    const action =
      typeof remains === 'string'
        ? { label: 'Download it', run: () => download('damaged.treewidth.json', remains) }
        : undefined;
    notify({
      topic: 'restore',
      kind: 'error',
      title: 'The autosave could not be opened',
      details: [messageOf(error)],
      action,
    });
  }
}

/** Brings back this tab's work, or else the newest of any tab. */
export async function restore(): Promise<void> {
  const before = useWorkspace.getState();
  try {
    const entries = await listEntries();
    const pointer = sessionStorage.getItem(POINTER);
    const entry = entries.find(({ id }) => id === pointer) ?? entries.at(0);
    if (entry && useWorkspace.getState() === before) {
      sessionStorage.setItem(POINTER, entry.id);
      await openAutosave(entry.id);
      useWorkspace.temporal.getState().clear();
    }
    prune(entries).catch(complain);
  } catch (error) {
    complain(error);
    isFailing = true;
  }
}

export function followWithAutosave(): void {
  saved = autosaveText();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const saveIn = (ms: number) => {
    clearTimeout(timer);
    timer = setTimeout(() => void save(), ms);
  };
  // After the rest of the change that is under way, and before the page can be left.
  useWorkspace.subscribe(() => queueMicrotask(() => void save()));
  useRun.subscribe(
    ({ graph }) => graph && edgeCount(graph) <= MOST_EDGES_SAVED_PER_STEP && saveIn(STEP_PAUSE_MS),
  );
  useView.subscribe(
    (now, before) => (now.tab === before.tab && now.debugging === before.debugging) || saveIn(0),
  );
  window.addEventListener('beforeunload', () => void save());
  document.addEventListener('visibilitychange', () => document.hidden && void save());
}
