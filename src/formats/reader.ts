import type { Parsed } from './builder';
import { type Line, linesOf, take } from './lines';

export interface Source {
  readonly text: string;
  /** The first lines that are not blank, each cut short: enough to tell the format by. */
  readonly head: readonly Line[];
  /** The file's extension in lower case, or ''. A hint at most. */
  readonly extension: string;
  /** Which graph to read, from 0, if there are several. */
  readonly index?: number;
  /** Set if the user has named the format. */
  readonly isAsked?: boolean;
}

export interface Reader {
  readonly id: string;
  /** As it reads in "edge list, 5 vertices, 6 edges". */
  readonly name: string;
  recognises(source: Source): boolean;
  read(source: Source): Parsed;
}

/** Whether the first lines, trimmed and joined by line feeds, match a pattern. */
export const opens = ({ head }: Source, pattern: RegExp): boolean =>
  pattern.test(head.map(({ text }) => text.trim()).join('\n'));

export const headOf = (text: string): Line[] =>
  take(linesOf(text), 50).map((line) => ({ ...line, text: line.text.slice(0, 500) }));
