import type { Storage } from '../storage';
import type { Entry } from './entry';
import { isEntry, store, type Stored } from './shelf';

/**
 * A database may drop the writes that are under way when its page goes. Local storage is written at once, so
 * they wait there for the next page.
 */
const PENDING = 'treewidth-lab:pending:1';

interface Pending {
  readonly entry: Entry;
  readonly parts: Record<string, string>;
}

function pendingIn({ local }: Storage): Pending[] {
  try {
    return (JSON.parse(local.get(PENDING) ?? '') as Pending[]).filter(({ entry }) => isEntry(entry));
  } catch {
    return [];
  }
}

export function leavePending(storage: Storage, unsaved: Iterable<Stored>): void {
  const own = Array.from(unsaved, ({ entry, parts }) => ({ entry, parts: Object.fromEntries(parts) }));
  if (own.length > 0) storage.local.set(PENDING, JSON.stringify([...pendingIn(storage), ...own]));
}

/** Finishes the writes that earlier pages left, but for those that a later one has overtaken. */
export async function storePending(storage: Storage): Promise<void> {
  const pending = pendingIn(storage);
  for (const { entry, parts } of pending) {
    const stored = await storage.entries.get(entry.id);
    if (!isEntry(stored) || stored.savedAt <= entry.savedAt)
      await store(storage, { entry, parts: new Map(Object.entries(parts)) });
  }
  if (pending.length > 0)
    storage.local.set(PENDING, JSON.stringify(pendingIn(storage).slice(pending.length)));
}
