import { createStore, delMany, get, setMany, type UseStore, values } from 'idb-keyval';

/** What the list of recent work shows of an autosave. The workspace itself is kept apart, as its file's text. */
export interface Entry {
  readonly version: 1;
  readonly id: string;
  readonly title: string;
  readonly size: string;
  readonly savedAt: number;
  /** Equal for equal drawings. */
  readonly fingerprint: string;
  /** An unchanged example is not worth listing or keeping. */
  readonly isExample: boolean;
}

const MOST_ENTRIES = 60;

let stores: { entries: UseStore; workspaces: UseStore } | undefined;
const open = () =>
  (stores ??= {
    entries: createStore('treewidth-lab-entries', 'entries'),
    workspaces: createStore('treewidth-lab-workspaces', 'workspaces'),
  });

const isEntry = (value: Partial<Entry> | null | undefined): value is Entry =>
  typeof value?.id === 'string' &&
  typeof value.title === 'string' &&
  typeof value.size === 'string' &&
  typeof value.savedAt === 'number';

/** Every autosave in this browser, the newest first. Throws if there are some, and none can be read. */
export async function listEntries(): Promise<Entry[]> {
  const stored = await values<Partial<Entry> | null>(open().entries);
  const entries = stored.filter(isEntry).sort((a, b) => b.savedAt - a.savedAt);
  if (entries.length === 0 && stored.length > 0) throw new Error('The list of autosaves is damaged.');
  return entries;
}

/** The newest autosave of each of the user's own drawings. */
export const worthListing = (entries: readonly Entry[]): Entry[] =>
  entries.filter(
    (entry) =>
      !entry.isExample && entries.find(({ fingerprint }) => fingerprint === entry.fingerprint) === entry,
  );

export const loadText = (id: string): Promise<unknown> => get(id, open().workspaces);

export async function store(entry: Entry, text: string): Promise<void> {
  await Promise.all([
    setMany([[entry.id, text]], open().workspaces),
    setMany([[entry.id, entry]], open().entries),
  ]);
}

export async function forget(ids: string[]): Promise<void> {
  await delMany(ids, open().entries);
  await delMany(ids, open().workspaces);
}

/** Keeps a bounded number of autosaves. Repeats and examples go before any of the user's own drawings. */
export async function prune(entries: readonly Entry[]): Promise<void> {
  const precious = new Set([...entries.slice(0, MOST_ENTRIES / 4), ...worthListing(entries)]);
  const ranked = [...precious, ...entries.filter((entry) => !precious.has(entry))];
  await forget(ranked.slice(MOST_ENTRIES).map(({ id }) => id));
}
