import { messageOf } from '../../graph/words';
import type { Lab } from '../lab';
import { type Action, dismiss, notify } from '../notices';
import type { State } from '../state';
import { freshId } from '../workspace';
import type { Document, DocumentKind, Entry } from './entry';
import { leavePending, storePending } from './pending';
import { forget, listEntries, load, makeRoom, store, type Stored } from './shelf';
import { workspaces } from './workspaces';

/** The tab's own storage names the document of each kind to come back to after a reload. */
const pointerOf = (kind: string) =>
  kind === workspaces.kind ? 'treewidth-lab:autosave:1' : `treewidth-lab:autosave:1:${kind}`;

export const kindsOf = ({ features }: Lab): DocumentKind[] => [
  workspaces,
  ...features.flatMap(({ document }) => document ?? []),
];

const isFull = (error: unknown) => error instanceof DOMException && error.name === 'QuotaExceededError';

/** What the page can do for the user when storage fails. */
export interface Remedies {
  readonly saveToFile: Action;
  readonly chooseWhatGoes: Action;
  download(name: string, text: string): void;
}

/**
 * Keeps the lab's documents in storage. A page writes only to those that it has claimed, and works on a copy
 * of any other, so two tabs cannot overwrite each other.
 */
export class Autosave {
  /** What could not be written. It is tried again with each save, and My graphs lists it meanwhile. */
  readonly unsaved = new Map<string, Stored>();
  private readonly kinds: DocumentKind[];
  /** The stamps of the parts in storage, for the document of each kind that was last written or opened. */
  private readonly written = new Map<string, Pick<Document, 'id' | 'parts'> & { isStored: boolean }>();
  private readonly timers = new Map<string, ReturnType<typeof setTimeout>>();
  private isFailing = false;
  private isRoomDue = false;
  private hasAskedToPersist = false;

  constructor(
    readonly lab: Lab,
    private readonly remedies: Remedies,
  ) {
    this.kinds = kindsOf(lab);
  }

  /** Brings back this tab's work, or else the newest of any tab, and saves every change from then on. */
  async start(): Promise<void> {
    const { lab } = this;
    const first = lab.state;
    for (const kind of this.kinds) this.noteAsWritten(kind, false);
    lab.store.subscribe((state, before) => this.kinds.forEach((kind) => this.follow(kind, state, before)));
    try {
      await storePending(lab.storage).catch((error: unknown) => this.complain(error));
      const entries = await listEntries(lab.storage);
      for (const { kind } of this.kinds) {
        const pointer = lab.storage.session.get(pointerOf(kind));
        const own = entries.filter((entry) => entry.kind === kind);
        const entry = own.find(({ id }) => id === pointer) ?? (pointer === '' ? undefined : own.at(0));
        const isWorkspace = kind === workspaces.kind;
        if (!entry || (isWorkspace && lab.state.workspace !== first.workspace)) continue;
        await this.open(entry);
        if (isWorkspace) lab.set({ past: [] });
      }
      if (await lab.storage.isShort())
        this.warn(
          'Storage is nearly full',
          'This browser has little room left. Nothing of yours is dropped unasked.',
          true,
        );
    } catch (error) {
      this.complain(error);
    }
  }

  /** The documents to list, with those that could not be stored. */
  async entries(): Promise<Entry[]> {
    const stored = await listEntries(this.lab.storage).catch((error: unknown) =>
      this.unsaved.size > 0 ? [] : Promise.reject(error as Error),
    );
    return [
      ...Array.from(this.unsaved.values(), ({ entry }) => entry).reverse(),
      ...stored.filter(({ id }) => !this.unsaved.has(id)),
    ];
  }

  load = async (entry: Entry): Promise<Stored> => this.unsaved.get(entry.id) ?? load(this.lab.storage, entry);

  async open(entry: Entry, isAsked = false): Promise<void> {
    const { lab } = this;
    const kind = this.kinds.find((other) => other.kind === entry.kind);
    let text: string | undefined;
    try {
      const { parts } = await this.load(entry);
      text = parts.get('');
      if (!kind || text === undefined) throw new Error('It is missing or damaged.');
      const [put, isOurs] = await Promise.all([kind.read(parts), lab.storage.claim(entry.id)]);
      put(lab, { id: isOurs ? entry.id : freshId(), origin: entry.origin }, isAsked);
      this.noteAsWritten(kind, isOurs && !this.unsaved.has(entry.id));
      lab.storage.session.set(pointerOf(kind.kind), entry.id);
    } catch (error) {
      const remains = text;
      const actions =
        remains === undefined
          ? []
          : [{ label: 'Download it', run: () => this.remedies.download('damaged.treewidth.json', remains) }];
      notify(lab, {
        topic: 'restore',
        kind: 'error',
        title: 'The autosave could not be opened',
        details: [messageOf(error)],
        actions,
      });
    }
  }

  async forget(ids: string[]): Promise<void> {
    for (const id of ids) this.unsaved.delete(id);
    for (const known of this.written.values()) known.isStored &&= !ids.includes(known.id);
    await forget(this.lab.storage, ids);
    await this.flush();
  }

  /** Whether leaving the page would lose work of the user's. */
  isAtRisk = (): boolean =>
    this.isFailing && [...this.unsaved.values()].some(({ entry }) => entry.origin === 'own');

  /** Writes what has changed, now. */
  async save(): Promise<void> {
    for (const kind of this.kinds) this.stage(kind, this.lab.state);
    await this.flush();
  }

  /** Keeps what is not written yet, without waiting: the page is about to go. */
  leave(): void {
    for (const kind of this.kinds) this.stage(kind, this.lab.state);
    leavePending(this.lab.storage, this.unsaved.values());
  }

  private noteAsWritten(kind: DocumentKind, isStored: boolean): void {
    const document = kind.documentIn(this.lab, this.lab.state);
    if (document) this.written.set(kind.kind, { ...document, isStored });
  }

  private follow(kind: DocumentKind, state: State, before: State): void {
    const isAnother = kind.idIn(state) !== kind.idIn(before);
    // What is left behind may have a change that was still waiting.
    if (isAnother && this.timers.has(kind.kind)) this.stage(kind, before);
    const delay = isAnother ? 0 : kind.delayAfter(state, before);
    if (delay === undefined || (delay > 0 && this.timers.has(kind.kind))) return;
    const save = () => {
      this.stage(kind, this.lab.state);
      void this.flush();
    };
    clearTimeout(this.timers.get(kind.kind));
    this.timers.set(kind.kind, setTimeout(save, delay));
    // After the rest of the change that is under way, and before the page can be left.
    if (delay === 0) queueMicrotask(save);
  }

  /** Puts the parts that have changed in line to be written. */
  private stage(kind: DocumentKind, state: State): void {
    clearTimeout(this.timers.get(kind.kind));
    this.timers.delete(kind.kind);
    const { storage } = this.lab;
    const document = kind.documentIn(this.lab, state);
    if (!document) {
      if (this.written.delete(kind.kind)) storage.session.set(pointerOf(kind.kind), '');
      return;
    }
    const { parts, ...head } = document;
    const last = this.written.get(kind.kind);
    const known = last?.id === head.id ? last : undefined;
    const changed = [...parts].filter(([name, { stamp }]) => known?.parts.get(name)?.stamp !== stamp);
    if (changed.length === 0) return;
    if (!known?.isStored) void storage.claim(head.id);
    const texts = (known?.isStored ? changed : [...parts]).map(([name, { text }]) => [name, text()] as const);
    this.written.set(kind.kind, { ...document, isStored: true });
    this.unsaved.set(head.id, {
      entry: { ...head, version: 2, kind: kind.kind, savedAt: Date.now() },
      parts: new Map([...(this.unsaved.get(head.id)?.parts ?? []), ...texts]),
    });
    storage.session.set(pointerOf(kind.kind), head.id);
    this.isRoomDue ||= !known?.isStored;
  }

  private async flush(): Promise<void> {
    const { storage } = this.lab;
    if (this.unsaved.size === 0) return;
    const open = this.kinds.map((kind) => kind.idIn(this.lab.state));
    const write = () =>
      Promise.all(
        Array.from(this.unsaved, async ([id, stored]) => {
          await store(storage, stored);
          if (this.unsaved.get(id) === stored) this.unsaved.delete(id);
          if (stored.entry.origin !== 'own' || this.hasAskedToPersist) return;
          this.hasAskedToPersist = true;
          void storage.persist();
        }),
      );
    try {
      await write().catch(async (error: unknown) => {
        if (!isFull(error)) throw error;
        await makeRoom(storage, open, true);
        await write();
      });
      if (this.isFailing) dismiss(this.lab, 'storage');
      this.isFailing = false;
      if (!this.isRoomDue) return;
      this.isRoomDue = false;
      await makeRoom(storage, open);
    } catch (error) {
      for (const [id, { entry }] of this.unsaved)
        if (entry.origin !== 'own' && !open.includes(id)) this.unsaved.delete(id);
      this.complain(error);
    }
  }

  private complain(error: unknown): void {
    if (!this.isFailing)
      this.warn(
        'Your work is not being autosaved',
        `This browser's storage is ${isFull(error) ? 'full' : 'blocked or broken'}.`,
        isFull(error),
      );
    this.isFailing = true;
  }

  private warn(title: string, cause: string, needsRoom: boolean): void {
    const { saveToFile, chooseWhatGoes } = this.remedies;
    notify(this.lab, {
      topic: 'storage',
      kind: 'warning',
      title,
      details: [cause],
      actions: needsRoom ? [saveToFile, chooseWhatGoes] : [saveToFile],
    });
  }
}
