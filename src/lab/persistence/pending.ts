import type { Storage } from '../storage';
import { isEntry, store, type StoredDocument } from './document-store';
import type { DocumentEntry } from './entry';

/**
 * A database may drop the writes that are under way when its page goes. Local storage is written at once, so
 * they wait there for the next page.
 */
const PENDING = 'treewidth-lab:pending:1';

interface Pending {
  readonly entry: DocumentEntry;
  readonly parts: Record<string, string>;
}

/** One write for each document. It may hold only the parts that had changed. */
export function pendingIn({ local }: Storage): Map<string, StoredDocument> {
  const writes = new Map<string, StoredDocument>();
  try {
    for (const { entry, parts } of JSON.parse(local.get(PENDING) ?? '[]') as Pending[])
      if (isEntry(entry)) add(writes, { entry, parts: new Map(Object.entries(parts)) });
  } catch {
    // What is damaged cannot be finished.
  }
  return writes;
}

function add(writes: Map<string, StoredDocument>, { entry, parts }: StoredDocument): void {
  writes.set(entry.id, { entry, parts: new Map([...(writes.get(entry.id)?.parts ?? []), ...parts]) });
}

function keep({ local }: Storage, writes: Map<string, StoredDocument>): void {
  const list = Array.from(writes.values(), ({ entry, parts }) => ({
    entry,
    parts: Object.fromEntries(parts),
  }));
  local.trySet(PENDING, JSON.stringify(list));
}

/** Each write is kept by itself, so that one that is too large does not take the others with it. */
export function addPending(storage: Storage, unsaved: Iterable<StoredDocument>): void {
  for (const stored of unsaved) {
    const writes = pendingIn(storage);
    add(writes, stored);
    keep(storage, writes);
  }
}

/** Drops a document's pending write, unless that is newer than the given time. */
export function dropPending(storage: Storage, id: string, savedAt = Infinity): void {
  const writes = pendingIn(storage);
  const write = writes.get(id);
  if (!write || write.entry.savedAt > savedAt) return;
  writes.delete(id);
  keep(storage, writes);
}

export const isOlderThan = (pending: DocumentEntry, stored: unknown): boolean =>
  isEntry(stored) && stored.savedAt > pending.savedAt;

/** Finishes the writes that closed pages have left, except where the database already has a newer version. */
export async function storePending(storage: Storage): Promise<void> {
  for (const [id, write] of pendingIn(storage)) {
    if (!isOlderThan(write.entry, await storage.entries.get(id))) await store(storage, write);
    dropPending(storage, id, write.entry.savedAt);
  }
}
