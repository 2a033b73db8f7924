import type { ParsedGraph } from './builder';
import { type Line, linesOf, take } from './lines';

/** A decoded text, with all that is known about it before its format is. */
export interface Source {
  readonly text: string;
  /** The first lines that are not blank, each cut to 500 characters. They are used to recognise the format. */
  readonly head: readonly Line[];
  /** The file's extension in lower case, or ''. It is only a hint, since it may be wrong. */
  readonly extension: string;
  /** Which graph to read, from 0, if there are several. */
  readonly index?: number;
  /** Set if the user has named the format. */
  readonly isFormatGiven?: boolean;
}

/** Recognises and reads one format. `read` throws an `InputError` for a text that it cannot read. */
export interface Reader {
  readonly id: string;
  /** The name that the user sees, as in "DIMACS, 5 vertices, 6 edges". */
  readonly name: string;
  recognises(source: Source): boolean;
  read(source: Source): ParsedGraph;
}

/** Whether the first lines, trimmed and joined by line feeds, match a pattern. */
export const headMatches = ({ head }: Source, pattern: RegExp): boolean =>
  pattern.test(head.map(({ text }) => text.trim()).join('\n'));

export const headOf = (text: string): Line[] =>
  take(linesOf(text), 50).map((line) => ({ ...line, text: line.text.slice(0, 500) }));
