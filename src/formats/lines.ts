import { LIMITS } from '../graph/limits';
import { limitError } from './error';

export interface Line {
  readonly text: string;
  /** Counted from 1. */
  readonly number: number;
}

const LF = 10;
const CR = 13;
/** Up to this length, a plain loop finds the end of a line faster than `indexOf` does. */
const SHORT_LINE_LENGTH = 200;

/**
 * The trimmed lines that are not blank, with any kind of line ending. They come one at a time, so that a reader can
 * stop at a limit without splitting the whole text.
 */
export function* linesOf(text: string): Generator<Line> {
  // The next position of each kind of line break is cached. Otherwise a text without any CR, for example, would be
  // searched to its end for each long line.
  const nextBreaks: Record<string, number> = { '\n': -1, '\r': -1 };
  const findBreak = (lineBreak: string, from: number) => {
    if (nextBreaks[lineBreak] < from) {
      const offset = text.indexOf(lineBreak, from);
      nextBreaks[lineBreak] = offset < 0 ? text.length : offset;
    }
    return nextBreaks[lineBreak];
  };
  let number = 1;
  for (let start = 0; start < text.length; number++) {
    let end = start;
    const loopEnd = Math.min(text.length, start + SHORT_LINE_LENGTH);
    for (let code; end < loopEnd && (code = text.charCodeAt(end)) !== LF && code !== CR;) end++;
    if (end === start + SHORT_LINE_LENGTH)
      end = Math.min(...['\n', '\r'].map((lineBreak) => findBreak(lineBreak, end)));
    if (end > start) {
      const raw = text.slice(start, end);
      const trimmed = raw.trim();
      // A leading tab is kept, because it marks an empty first cell.
      if (trimmed !== '') yield { text: raw.startsWith('\t') ? raw.trimEnd() : trimmed, number };
    }
    start = end + (text.charCodeAt(end) === CR && text.charCodeAt(end + 1) === LF ? 2 : 1);
  }
}

/** Turns offsets into line numbers. Offsets must not decrease from one call to the next. */
export function lineCounter(text: string): (offset: number) => number {
  let at = 0;
  let line = 1;
  return (offset) => {
    for (; at < offset; at++) {
      const code = text.charCodeAt(at);
      if (code === LF || (code === CR && text.charCodeAt(at + 1) !== LF)) line++;
    }
    return line;
  };
}

export const lineAt = (text: string, offset: number): number => lineCounter(text)(offset);

export function take<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

/** No line of any format needs more fields than a bag of every vertex does. */
const MAX_FIELDS = LIMITS.vertices + 2;

export function fieldsOf({ text, number }: Line, separator: string | RegExp): string[] {
  const fields = text.split(separator, MAX_FIELDS + 1);
  if (fields.length > MAX_FIELDS)
    throw limitError('it has more entries than', LIMITS.vertices, 'vertices', number);
  return fields;
}

const IRREGULAR_SPACE = /[^\S ]| {2}/;

export const wordsOf = (line: Line): string[] =>
  IRREGULAR_SPACE.test(line.text)
    ? fieldsOf({ ...line, text: line.text.trim() }, /\s+/)
    : fieldsOf(line, ' ');

/** Whether a word is a whole number without a sign. */
export const isCount = (word: string | undefined): boolean => word !== undefined && /^\d+$/.test(word);

/** Whether a word is a number, with a decimal point or a decimal comma. */
export const isNumber = (word: string): boolean => /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i.test(word);
