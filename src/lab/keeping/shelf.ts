import type { Storage } from '../storage';
import type { Entry, Origin } from './entry';
import { upgraded } from './workspaces';

/** How many documents of each origin are kept that could be opened again, or are exact copies. */
const MOST_SPARE: Record<Origin, number> = { example: 10, file: 60, own: 10 };

/** A document as it is stored: its entry, and its texts by name. */
export interface Stored {
  readonly entry: Entry;
  readonly parts: ReadonlyMap<string, string>;
}

const keyOf = (id: string, name: string) => (name === '' ? id : `${id}/${name}`);

export const isEntry = (value: unknown): value is Entry => {
  const { id, title, size, savedAt } = (value ?? {}) as Partial<Entry>;
  return [id, title, size].every((text) => typeof text === 'string') && typeof savedAt === 'number';
};

/** Every document in this browser, the newest first. Throws if there are some, and none can be read. */
export async function listEntries({ entries, texts }: Storage): Promise<Entry[]> {
  const stored = await entries.values();
  const list: Entry[] = [];
  for (const entry of stored.filter(isEntry)) {
    const current = entry.version >= 2 ? entry : await upgraded(entry, await texts.get(entry.id));
    // If the upgrade cannot be stored, it is done again next time.
    if (current !== entry) await entries.set([[entry.id, current]]).catch(() => {});
    list.push(current);
  }
  if (list.length === 0 && stored.length > 0) throw new Error('The list of autosaves is damaged.');
  return list.sort((a, b) => b.savedAt - a.savedAt);
}

/** One entry for each piece of work, the newest. An untouched example is none. */
export function worthListing(entries: readonly Entry[]): Entry[] {
  const best = new Map<string, Entry>();
  for (const entry of entries) {
    const other = best.get(entry.fingerprint);
    if (entry.origin !== 'example' && (!other || (entry.origin === 'own' && other.origin !== 'own')))
      best.set(entry.fingerprint, entry);
  }
  return entries.filter((entry) => best.get(entry.fingerprint) === entry);
}

const keysOf = async ({ texts }: Storage, ids: readonly string[]) =>
  (await texts.keys()).filter((key) => ids.includes(key.split('/')[0]));

export async function load(storage: Storage, entry: Entry): Promise<Stored> {
  const parts = new Map<string, string>();
  for (const key of await keysOf(storage, [entry.id])) {
    const text = await storage.texts.get(key);
    if (typeof text === 'string') parts.set(key.slice(entry.id.length + 1), text);
  }
  return { entry, parts };
}

/** Both writes begin at once, so that they still happen if the page is being left. */
export async function store({ entries, texts }: Storage, { entry, parts }: Stored): Promise<void> {
  await Promise.all([
    texts.set(Array.from(parts, ([name, text]) => [keyOf(entry.id, name), text])),
    entries.set([[entry.id, entry]]),
  ]);
}

export async function forget(storage: Storage, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  await storage.entries.delete(ids);
  await storage.texts.delete(await keysOf(storage, ids));
}

/** Drops the oldest spare documents, or with `all` every one, but for those that are `open`. The user's work is never spare. */
export async function makeRoom(storage: Storage, open: readonly string[], all = false): Promise<void> {
  const entries = await listEntries(storage);
  const listed = new Set(worthListing(entries));
  const spare = entries.filter(
    (entry) => (entry.origin !== 'own' || !listed.has(entry)) && !open.includes(entry.id),
  );
  const dropped = Object.entries(MOST_SPARE).flatMap(([origin, most]) =>
    spare.filter((entry) => entry.origin === origin).slice(all ? 0 : most),
  );
  await forget(
    storage,
    dropped.map(({ id }) => id),
  );
}
