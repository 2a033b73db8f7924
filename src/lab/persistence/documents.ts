import type { Lab } from '../lab';
import {
  deleteDocuments,
  isEntry,
  listEntries,
  load,
  makeRoom,
  store,
  type StoredDocument,
  storedNames,
} from './document-store';
import { type DocumentEntry, type DocumentText, ENTRY_VERSION } from './entry';
import { addPending, dropPending, isOlderThan, pendingIn, storePending } from './pending';

/** A whole document that waits to be written, and the names of its parts that differ from those in storage. */
export interface Staged {
  readonly entry: DocumentEntry;
  readonly parts: ReadonlyMap<string, DocumentText>;
  readonly changed: ReadonlySet<string>;
}

export const isFull = (error: unknown): boolean =>
  error instanceof DOMException && error.name === 'QuotaExceededError';

const textsOf = (
  { entry, parts }: Staged,
  isWanted: (name: string) => boolean = () => true,
): StoredDocument => ({
  entry,
  parts: new Map([...parts].flatMap(([name, { text }]) => (isWanted(name) ? [[name, text()]] : []))),
});

/**
 * All documents that a tab can reach. The newest state of each is in one of three places: staged in this tab,
 * pending from a page that has gone, or in the database.
 */
export class Documents {
  readonly unsaved = new Map<string, Staged>();
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly lab: Lab,
    private readonly openIds: () => string[],
  ) {}

  /** Runs the work after all earlier work has ended. A write takes several steps, so it must not overlap a removal. */
  enqueue<T>(work: () => Promise<T>): Promise<T> {
    const result = this.last.then(work);
    this.last = result.catch(() => {});
    return result;
  }

  stage({ entry, parts, changed }: Staged): void {
    const earlier = this.unsaved.get(entry.id)?.changed ?? [];
    this.unsaved.set(entry.id, { entry, parts, changed: new Set([...earlier, ...changed]) });
  }

  /** Notes that storage has none of a staged document's parts any more. */
  stageWhole(id: string): void {
    const staged = this.unsaved.get(id);
    if (staged) this.stage({ ...staged, changed: new Set(staged.parts.keys()) });
  }

  /** The entries of all documents, the newest first. */
  async list(): Promise<DocumentEntry[]> {
    const pending = Array.from(pendingIn(this.lab.storage).values(), ({ entry }) =>
      entry.version >= ENTRY_VERSION ? entry : { ...entry, fingerprint: entry.id },
    );
    const staged = Array.from(this.unsaved.values(), ({ entry }) => entry).reverse();
    const stored = await listEntries(this.lab).catch((error: unknown) =>
      pending.length + staged.length > 0 ? [] : Promise.reject(error as Error),
    );
    const newest = new Map(stored.map((entry) => [entry.id, entry]));
    for (const entry of pending) if (!isOlderThan(entry, newest.get(entry.id))) newest.set(entry.id, entry);
    for (const { id } of staged) newest.delete(id);
    return [...staged, ...[...newest.values()].sort((a, b) => b.savedAt - a.savedAt)];
  }

  /** The whole document as it is now, which may be newer than the given entry. */
  async load(entry: DocumentEntry): Promise<StoredDocument> {
    const { storage } = this.lab;
    const staged = this.unsaved.get(entry.id);
    if (staged) return textsOf(staged);
    const pending = pendingIn(storage).get(entry.id);
    const read = async () => {
      const now = await storage.entries.get(entry.id);
      return load(storage, isEntry(now) && now.version >= ENTRY_VERSION ? now : entry);
    };
    if (!pending) return read();
    const stored = await read().catch(() => pending);
    return isOlderThan(pending.entry, stored.entry)
      ? stored
      : { entry: pending.entry, parts: new Map([...stored.parts, ...pending.parts]) };
  }

  isInDatabase = (id: string): boolean => !this.unsaved.has(id) && !pendingIn(this.lab.storage).has(id);

  /** Tries to write every staged document. Throws if one fails. */
  write = (): Promise<void> =>
    this.enqueue(() =>
      this.writeAll().catch(async (error: unknown) => {
        if (!isFull(error)) throw error;
        await makeRoom(this.lab, this.inUse, true);
        await this.writeAll();
      }),
    );

  finishPending = (): Promise<void> => this.enqueue(() => storePending(this.lab.storage));

  dropSpare = (): Promise<void> => this.enqueue(() => makeRoom(this.lab, this.inUse));

  deleteByIds = (ids: string[]): Promise<void> =>
    this.enqueue(async () => {
      const { storage } = this.lab;
      // Where the database is blocked, what is staged or pending can still be removed.
      const keys = await storage.entries.keys().catch((): string[] => []);
      await deleteDocuments(
        storage,
        ids.filter((id) => keys.includes(id) || this.isInDatabase(id)),
      );
      for (const id of ids) {
        this.unsaved.delete(id);
        dropPending(storage, id);
      }
      storage.announceRemoval(ids);
    });

  saveAsPending(): void {
    const writes = Array.from(this.unsaved.values(), (staged) =>
      textsOf(staged, (name) => staged.changed.has(name)),
    );
    addPending(this.lab.storage, writes);
  }

  private readonly inUse = () => [
    ...this.openIds(),
    ...this.unsaved.keys(),
    ...pendingIn(this.lab.storage).keys(),
  ];

  private async writeAll(): Promise<void> {
    const errors: unknown[] = [];
    for (const staged of Array.from(this.unsaved.values()))
      await this.writeOne(staged).catch((error: unknown) => errors.push(error));
    if (errors.length > 0) throw errors[0];
  }

  private async writeOne(staged: Staged): Promise<void> {
    const { storage } = this.lab;
    const { entry, parts, changed } = staged;
    // Another tab may have removed the parts that have not changed.
    const stored = new Set(changed.size < parts.size ? await storedNames(storage, entry.id) : []);
    await store(
      storage,
      textsOf(staged, (name) => changed.has(name) || !stored.has(name)),
    );
    dropPending(storage, entry.id, entry.savedAt);
    if (this.unsaved.get(entry.id) === staged) this.unsaved.delete(entry.id);
  }
}
