import { messageOf, quoted } from '../../graph/words';
import { hasUnsavedHeuristics, refreshHeuristics } from '../heuristics';
import type { Lab } from '../lab';
import { type Action, dismiss, notify } from '../notices';
import type { State } from '../state';
import { freshId } from '../workspace';
import { kindsOf, type StoredDocument } from './document-store';
import { Documents, isFull, type Staged } from './documents';
import { type Document, type DocumentEntry, type DocumentKind, ENTRY_VERSION } from './entry';
import { workspaces } from './workspaces';

/** The key in session storage that holds the id of the document to reopen after a reload. */
const lastOpenKeyOf = (kind: string) =>
  kind === workspaces.kind ? 'treewidth-lab:autosave:1' : `treewidth-lab:autosave:1:${kind}`;

const removalTopicOf = ({ kind }: DocumentKind) => `removed ${kind}`;

/** What the page can do for the user when storage fails. */
export interface Remedies {
  readonly saveToFile: Action;
  readonly chooseWhatToDelete: Action;
  download(name: string, text: string): void;
}

/**
 * Keeps the lab's documents in storage. A page writes only to those that it has claimed, and works on a copy
 * of any other, so two tabs cannot overwrite each other.
 */
export class Autosave {
  /** What could not be written. It is tried again with each save, and My graphs lists it meanwhile. */
  readonly unsaved: Map<string, Staged>;
  private readonly documents: Documents;
  private readonly kinds: DocumentKind[];
  /** For each kind, the document that was last written or opened. Its stamps tell which parts have changed since. */
  private readonly written = new Map<string, Document & { isStored: boolean }>();
  private readonly timers = new Map<string, ReturnType<typeof setTimeout>>();
  /** When each document was last saved. Each save gets a later time, even if the clock does not move on. */
  private readonly times = new Map<string, number>();
  private isFailing = false;
  private needsCleanup = false;
  private hasAskedToPersist = false;

  constructor(
    readonly lab: Lab,
    private readonly remedies: Remedies,
  ) {
    this.kinds = kindsOf(lab);
    this.documents = new Documents(lab, () => this.openIds());
    this.unsaved = this.documents.unsaved;
  }

  /** Brings back this tab's work, or else the newest of any tab, and saves every change from then on. */
  async start(): Promise<void> {
    const { lab } = this;
    const first = lab.state;
    for (const kind of this.kinds) this.noteAsWritten(kind, false);
    lab.store.subscribe((state, before) =>
      this.kinds.forEach((kind) => this.scheduleSave(kind, state, before)),
    );
    lab.storage.listen((news) => {
      if (news.kind === 'local') refreshHeuristics(lab);
      if (news.kind === 'removed')
        this.noteRemoval(news.ids).catch((error: unknown) => this.reportFailure(error));
    });
    try {
      await this.documents.finishPending().catch((error: unknown) => this.reportFailure(error));
      const entries = await this.entries();
      for (const { kind } of this.kinds) {
        const pointer = lab.storage.session.get(lastOpenKeyOf(kind));
        const own = entries.filter((entry) => entry.kind === kind);
        const entry = own.find(({ id }) => id === pointer) ?? (pointer === '' ? undefined : own.at(0));
        const isWorkspace = kind === workspaces.kind;
        if (!entry || (isWorkspace && lab.state.workspace !== first.workspace)) continue;
        await this.open(entry);
        if (isWorkspace) lab.set({ past: [] });
      }
      if (await lab.storage.isNearlyFull())
        this.warn(
          'Storage is nearly full',
          'This browser has little room left. Nothing of yours is dropped unasked.',
          true,
        );
    } catch (error) {
      this.reportFailure(error);
    }
  }

  /** The documents to list, with those that could not be stored. */
  entries = (): Promise<DocumentEntry[]> => this.documents.list();

  load = (entry: DocumentEntry): Promise<StoredDocument> => this.documents.load(entry);

  async open(entry: DocumentEntry, isAsked = false): Promise<void> {
    const { lab } = this;
    const kind = this.kinds.find((other) => other.kind === entry.kind);
    let text: string | undefined;
    try {
      // It may be the open document, with a change that is still waiting.
      if (kind && this.timers.has(kind.kind)) this.stageAndFlush(kind);
      const { entry: newest, parts } = await this.load(entry);
      text = parts.get('');
      if (!kind || text === undefined) throw new Error('It is missing or damaged.');
      const [put, isOurs] = await Promise.all([kind.read(parts), lab.storage.claim(entry.id)]);
      this.times.set(entry.id, newest.savedAt);
      put(lab, { id: isOurs ? entry.id : freshId(), origin: newest.origin }, isAsked);
      this.noteAsWritten(kind, isOurs && this.documents.isInDatabase(entry.id));
      lab.storage.session.set(lastOpenKeyOf(kind.kind), entry.id);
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

  async deleteByIds(ids: string[]): Promise<void> {
    await this.documents.deleteByIds(ids);
    this.noteAsMissing(ids);
    // There may be room now for what had to wait.
    await this.documents.finishPending().catch(() => {});
    await this.flush();
  }

  /** Removes the work that an entry shows, with its copies, and returns it. What has changed since then stays. */
  async remove({ fingerprint }: DocumentEntry): Promise<StoredDocument | undefined> {
    await this.save();
    const copies = (await this.entries()).filter((entry) => entry.fingerprint === fingerprint);
    if (copies.length === 0) return undefined;
    const stored = await this.load(copies.find(({ origin }) => origin === 'own') ?? copies[0]);
    await this.deleteByIds(copies.map(({ id }) => id));
    return stored;
  }

  /** Undoes a removal. If the document's id is in use again, the document comes back under a new id. */
  async undoRemoval({ entry, parts }: StoredDocument): Promise<void> {
    await this.save();
    const isListed = (await this.entries()).some(({ id }) => id === entry.id);
    const id = !isListed && (await this.lab.storage.claim(entry.id)) ? entry.id : freshId();
    this.documents.stage({
      entry: { ...entry, id },
      parts: new Map(Array.from(parts, ([name, text]) => [name, { stamp: text, text: () => text }])),
      changed: new Set(parts.keys()),
    });
    await this.flush();
  }

  /** Whether leaving the page would lose work of the user's. */
  isAtRisk = (): boolean => hasUnsavedHeuristics(this.lab.state) || (this.isFailing && this.hasStagedWork());

  /** Writes what has changed, now. */
  async save(): Promise<void> {
    if (hasUnsavedHeuristics(this.lab.state)) refreshHeuristics(this.lab);
    for (const kind of this.kinds) this.stage(kind, this.lab.state);
    await this.flush();
  }

  /** Puts the unwritten changes into local storage at once, because the page is about to close. */
  saveBeforeUnload(): void {
    for (const kind of this.kinds) this.stage(kind, this.lab.state);
    this.documents.saveAsPending();
  }

  private readonly openIds = () => this.kinds.map((kind) => kind.idIn(this.lab.state));

  private readonly hasStagedWork = () =>
    [...this.unsaved.values()].some(({ entry }) => entry.origin === 'own');

  private noteAsMissing(ids: readonly string[]): void {
    for (const known of this.written.values()) known.isStored &&= !ids.includes(known.id);
    for (const id of ids) this.documents.stageWhole(id);
  }

  /** Another tab has removed these. One that is open here stays open, and the user is told. */
  private async noteRemoval(ids: readonly string[]): Promise<void> {
    const { lab } = this;
    this.noteAsMissing(ids);
    const listed = await this.documents.enqueue(this.entries);
    for (const kind of this.kinds) {
      const id = lab.storage.session.get(lastOpenKeyOf(kind.kind)) ?? '';
      const document = ids.includes(id) && kind.documentIn(lab, lab.state);
      if (!document) continue;
      const keep = () => {
        this.written.delete(kind.kind);
        this.stageAndFlush(kind);
      };
      // A change that the other tab had not seen is kept. If it was written during the removal, it may lack parts.
      if (listed.some((entry) => entry.id === id)) keep();
      else
        notify(lab, {
          topic: removalTopicOf(kind),
          kind: 'warning',
          title: `${quoted(document.title)} was removed in another tab`,
          details: [
            'It is still open here. It returns to My graphs if you keep it or go on working with it.',
          ],
          actions: [{ label: 'Keep it', run: keep }],
        });
    }
  }

  private stageAndFlush(kind: DocumentKind): void {
    this.stage(kind, this.lab.state);
    void this.flush();
  }

  private noteAsWritten(kind: DocumentKind, isStored: boolean): void {
    const document = kind.documentIn(this.lab, this.lab.state);
    if (document) this.written.set(kind.kind, { ...document, isStored });
  }

  private scheduleSave(kind: DocumentKind, state: State, before: State): void {
    const isAnother = kind.idIn(state) !== kind.idIn(before);
    // The document that is being closed may have a change that is not saved yet.
    if (isAnother && this.timers.has(kind.kind)) this.stage(kind, before);
    if (isAnother) dismiss(this.lab, removalTopicOf(kind));
    const delay = isAnother ? 0 : kind.delayAfter(state, before);
    if (delay === undefined || (delay > 0 && this.timers.has(kind.kind))) return;
    const save = () => this.stageAndFlush(kind);
    clearTimeout(this.timers.get(kind.kind));
    this.timers.set(kind.kind, setTimeout(save, delay));
    // A microtask runs after the rest of the current change, and before the page can be closed.
    if (delay === 0) queueMicrotask(save);
  }

  /** Puts the parts that have changed in line to be written. */
  private stage(kind: DocumentKind, state: State): void {
    clearTimeout(this.timers.get(kind.kind));
    this.timers.delete(kind.kind);
    const { storage } = this.lab;
    const document = kind.documentIn(this.lab, state);
    if (!document) {
      if (this.written.delete(kind.kind)) storage.session.set(lastOpenKeyOf(kind.kind), '');
      return;
    }
    const { parts, ...head } = document;
    const last = this.written.get(kind.kind);
    const known = last?.id === head.id ? last : undefined;
    const names = [...parts.keys()];
    const changed = names.filter((name) => known?.parts.get(name)?.stamp !== parts.get(name)?.stamp);
    if (changed.length === 0 && known?.origin === head.origin) return;
    if (!known?.isStored) void storage.claim(head.id);
    const savedAt = Math.max(Date.now(), (this.times.get(head.id) ?? 0) + 1);
    this.times.set(head.id, savedAt);
    this.written.set(kind.kind, { ...document, isStored: true });
    this.documents.stage({
      entry: { ...head, version: ENTRY_VERSION, kind: kind.kind, savedAt },
      parts,
      changed: new Set(known?.isStored ? changed : names),
    });
    storage.session.set(lastOpenKeyOf(kind.kind), head.id);
    this.needsCleanup ||= !known?.isStored;
    dismiss(this.lab, removalTopicOf(kind));
  }

  private async flush(): Promise<void> {
    if (this.unsaved.size === 0) return;
    if (!this.hasAskedToPersist && this.hasStagedWork()) {
      this.hasAskedToPersist = true;
      void this.lab.storage.persist();
    }
    try {
      await this.documents.write();
      if (this.isFailing) dismiss(this.lab, 'storage');
      this.isFailing = false;
      if (!this.needsCleanup) return;
      this.needsCleanup = false;
      await this.documents.dropSpare();
    } catch (error) {
      for (const [id, { entry }] of this.unsaved)
        if (entry.origin !== 'own' && !this.openIds().includes(id)) this.unsaved.delete(id);
      this.reportFailure(error);
    }
  }

  private reportFailure(error: unknown): void {
    if (!this.isFailing)
      this.warn(
        'Your work is not being autosaved',
        `This browser's storage is ${isFull(error) ? 'full' : 'blocked or broken'}.`,
        isFull(error),
      );
    this.isFailing = true;
  }

  private warn(title: string, cause: string, needsRoom: boolean): void {
    const { saveToFile, chooseWhatToDelete } = this.remedies;
    notify(this.lab, {
      topic: 'storage',
      kind: 'warning',
      title,
      details: [cause],
      actions: needsRoom ? [saveToFile, chooseWhatToDelete] : [saveToFile],
    });
  }
}
