/** A table of a database. It rejects if storage is blocked or full. */
export interface DatabaseTable {
  get(key: string): Promise<unknown>;
  keys(): Promise<string[]>;
  values(): Promise<unknown[]>;
  set(pairs: [key: string, value: unknown][]): Promise<void>;
  delete(keys: string[]): Promise<void>;
}

/** Short texts by key. Where storage is blocked, they last until the page is left. */
export interface KeyValueStore {
  get(key: string): string | undefined;
  set(key: string, text: string): void;
  /** Tells whether the text was stored. If it was not, nothing has changed. */
  trySet(key: string, text: string): boolean;
}

/** A message from another browser tab: it has removed documents, or changed a text in `local`. */
export type StorageMessage =
  { readonly kind: 'removed'; readonly ids: readonly string[] } | { readonly kind: 'local' };

/** What the lab needs of a browser's storage. */
export interface Storage {
  /** `entries` holds what My graphs lists, and `texts` holds the contents of those documents. */
  readonly entries: DatabaseTable;
  readonly texts: DatabaseTable;
  /** `local` is shared by all browser tabs. `session` belongs to this one. */
  readonly local: KeyValueStore;
  readonly session: KeyValueStore;
  /** Takes the right to write a document for as long as this page is open, unless another page has it. */
  claim(id: string): Promise<boolean>;
  /** The ids of the documents that other pages have claimed. */
  claimedElsewhere(): Promise<string[]>;
  announceRemoval(ids: readonly string[]): void;
  listen(listener: (news: StorageMessage) => void): void;
  /** Asks the browser not to clear the storage by itself, and tells whether it agreed. */
  persist(): Promise<boolean>;
  /** Whether little room is left. */
  isNearlyFull(): Promise<boolean>;
}
