import type { Lab } from '../lab';
import type { Storage } from '../storage';
import { type DocumentEntry, type DocumentKind, ENTRY_VERSION, type Origin } from './entry';
import { originOfVersion1, workspaces } from './workspaces';

/**
 * How many spare documents of each origin are kept. A spare document can be opened again from its source, or is an
 * exact copy.
 */
const MAX_SPARE: Record<Origin, number> = { example: 10, file: 60, own: 10 };

/** A document as it is stored: its entry, and its texts by name. */
export interface StoredDocument {
  readonly entry: DocumentEntry;
  readonly parts: ReadonlyMap<string, string>;
}

export const kindsOf = ({ features }: Lab): DocumentKind[] => [
  workspaces,
  ...features.flatMap(({ document }) => document ?? []),
];

const keyOf = (id: string, name: string) => (name === '' ? id : `${id}/${name}`);

export const isEntry = (value: unknown): value is DocumentEntry => {
  const { id, title, size, savedAt } = (value ?? {}) as Partial<DocumentEntry>;
  return [id, title, size].every((text) => typeof text === 'string') && typeof savedAt === 'number';
};

/** A document that cannot be read has its id as its fingerprint, so that it never counts as a copy of another. */
async function fingerprintOfStored(lab: Lab, { entry, parts }: StoredDocument): Promise<string> {
  const kind = kindsOf(lab).find((other) => other.kind === entry.kind);
  return (await kind?.fingerprint(parts).catch(() => undefined)) ?? entry.id;
}

/** An entry of an earlier version gets a new fingerprint from its texts. */
async function upgraded(lab: Lab, old: DocumentEntry): Promise<DocumentEntry> {
  const { entries } = lab.storage;
  const {
    id,
    title,
    size,
    savedAt,
    kind = workspaces.kind,
  } = old as Omit<DocumentEntry, 'kind'> & { kind?: string };
  const { parts } = await load(lab.storage, old);
  const origin = old.version >= 2 ? old.origin : await originOfVersion1(old, parts.get(''));
  const fingerprint = await fingerprintOfStored(lab, { entry: { ...old, kind }, parts });
  const entry = { version: ENTRY_VERSION, id, kind, origin, title, size, savedAt, fingerprint };
  // Another tab may have changed or removed it meanwhile. An upgrade that is not stored is done again next time.
  const now = await entries.get(id);
  if (isEntry(now) && now.savedAt === savedAt) await entries.set([[id, entry]]).catch(() => {});
  return entry;
}

/** Every document in this browser, the newest first. Throws if there are some, and none can be read. */
export async function listEntries(lab: Lab): Promise<DocumentEntry[]> {
  const stored = await lab.storage.entries.values();
  const list: DocumentEntry[] = [];
  for (const entry of stored.filter(isEntry))
    list.push(entry.version >= ENTRY_VERSION ? entry : await upgraded(lab, entry));
  if (list.length === 0 && stored.length > 0) throw new Error('The list of autosaves is damaged.');
  return list.sort((a, b) => b.savedAt - a.savedAt);
}

/** The newest entry for each piece of work. Examples that the user has not changed are left out. */
export function entriesToList(entries: readonly DocumentEntry[]): DocumentEntry[] {
  const best = new Map<string, DocumentEntry>();
  for (const entry of entries) {
    const other = best.get(entry.fingerprint);
    if (entry.origin !== 'example' && (!other || (entry.origin === 'own' && other.origin !== 'own')))
      best.set(entry.fingerprint, entry);
  }
  return entries.filter((entry) => best.get(entry.fingerprint) === entry);
}

const keysOf = async ({ texts }: Storage, ids: readonly string[]) =>
  (await texts.keys()).filter((key) => ids.includes(key.split('/')[0]));

/** The names of a document's parts that are in storage. */
export const storedNames = async (storage: Storage, id: string): Promise<string[]> =>
  (await keysOf(storage, [id])).map((key) => key.slice(id.length + 1));

export async function load(storage: Storage, entry: DocumentEntry): Promise<StoredDocument> {
  const parts = new Map<string, string>();
  for (const name of await storedNames(storage, entry.id)) {
    const text = await storage.texts.get(keyOf(entry.id, name));
    if (typeof text === 'string') parts.set(name, text);
  }
  return { entry, parts };
}

/** The texts go first. An entry without its texts would hide a whole copy of the same work. */
export async function store({ entries, texts }: Storage, { entry, parts }: StoredDocument): Promise<void> {
  await texts.set(Array.from(parts, ([name, text]) => [keyOf(entry.id, name), text]));
  await entries.set([[entry.id, entry]]);
}

/** If it throws, nothing was removed. Texts that stay behind without an entry only take up room. */
export async function deleteDocuments(storage: Storage, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  await storage.entries.delete(ids);
  await keysOf(storage, ids)
    .then((keys) => storage.texts.delete(keys))
    .catch(() => {});
}

/**
 * Drops the oldest spare documents, or with `all` every one, but for those that this tab or another has in use.
 * The user's work is spare only if the stored texts show that it is a copy of a listed document. That document
 * must not be in use either, because a change may be waiting to replace it.
 */
export async function makeRoom(lab: Lab, inUse: () => readonly string[], all = false): Promise<void> {
  const { storage } = lab;
  const entries = await listEntries(lab);
  const listed = new Map(entriesToList(entries).map((entry) => [entry.fingerprint, entry]));
  const originalOf = (entry: DocumentEntry) =>
    (entry.origin === 'own' && listed.get(entry.fingerprint)) || entry;
  const elsewhere = await storage.claimedElsewhere();
  const unused = (list: readonly DocumentEntry[]) => {
    const used = new Set([...elsewhere, ...inUse()]);
    return list.filter((entry) => !used.has(entry.id) && !used.has(originalOf(entry).id));
  };
  const spare = unused(entries).filter((entry) => entry.origin !== 'own' || originalOf(entry) !== entry);
  const oldest = Object.entries(MAX_SPARE).flatMap(([origin, most]) =>
    spare.filter((entry) => entry.origin === origin).slice(all ? 0 : most),
  );
  const matchesTexts = async (entry: DocumentEntry) =>
    entry.fingerprint === (await fingerprintOfStored(lab, await load(storage, entry)));
  const dropped: DocumentEntry[] = [];
  for (const entry of oldest)
    if (entry.origin !== 'own' || ((await matchesTexts(entry)) && (await matchesTexts(originalOf(entry)))))
      dropped.push(entry);
  // The user may have opened one of them meanwhile.
  await deleteDocuments(
    storage,
    unused(dropped).map(({ id }) => id),
  );
}
