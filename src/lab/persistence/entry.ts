import type { Lab } from '../lab';
import type { State } from '../state';

/**
 * An example or a file can be opened again, so its autosave may be dropped to make room. The first edit makes it
 * `own`.
 */
export type Origin = 'example' | 'file' | 'own';

/** Entries of earlier versions have fingerprints that can be equal for different work. */
export const ENTRY_VERSION = 3;

/** What My graphs shows of a document. Its text is kept apart. */
export interface DocumentEntry {
  readonly version: number;
  readonly id: string;
  /** `workspace`, or the kind of a feature's document. */
  readonly kind: string;
  readonly origin: Origin;
  readonly title: string;
  readonly size: string;
  readonly savedAt: number;
  /** Equal for documents that hold the same work. */
  readonly fingerprint: string;
}

/** One text of a document. It is written again only when its `stamp` has changed. */
export interface DocumentText {
  readonly stamp: unknown;
  readonly text: () => string;
}

export interface Document extends Omit<DocumentEntry, 'version' | 'kind' | 'savedAt'> {
  /** By name. The main one has the name ''. */
  readonly parts: ReadonlyMap<string, DocumentText>;
}

/** A kind of thing that is autosaved. */
export interface DocumentKind {
  readonly kind: string;
  idIn(state: State): string;
  /** How soon a change should be saved, in milliseconds, or nothing if it does not concern this kind. */
  delayAfter(state: State, before: State): number | undefined;
  /** The open document of this kind, or nothing if there is nothing to save. */
  documentIn(lab: Lab, state: State): Document | undefined;
  /** The fingerprint of a stored document, as `documentIn` gives it for an open one. Throws if it is damaged. */
  fingerprint(parts: ReadonlyMap<string, string>): Promise<string>;
  /**
   * Parses a document, and returns a function that puts it into the lab. If the user has asked for the document, that
   * function also shows it. Throws if the document is damaged.
   */
  read(
    parts: ReadonlyMap<string, string>,
  ): Promise<(lab: Lab, place: Pick<DocumentEntry, 'id' | 'origin'>, isAsked: boolean) => void>;
}

/** 64 bits, so that two different documents do not pass for one. */
export function fingerprintOf(...lists: (string | ArrayLike<number>)[]): string {
  let a = 1;
  let b = 2;
  for (const list of lists) {
    for (let i = 0; i <= list.length; i++) {
      const value = i === list.length ? i : typeof list === 'string' ? list.charCodeAt(i) : list[i];
      a = Math.imul(a ^ value, 0x01000193) ^ (a >>> 15);
      b = Math.imul(b + value, 0x9e3779b1) ^ (b >>> 13);
    }
  }
  return `${a >>> 0}-${b >>> 0}`;
}
