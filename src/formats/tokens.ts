import { LIMITS } from '../graph/limits';
import { quoted } from '../graph/words';
import { InputError, overLimit } from './error';
import { lineCounter } from './lines';

/** A string in double quotes, with backslash escapes. Unrolled, so that a long one needs no deep stack. */
export const STRING = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"`;
export const C_COMMENT = String.raw`//.*|/\*[^]*?(?:\*/|$(?![^]))`;

export const withoutQuotes = (token: string): string =>
  token.startsWith('"')
    ? token.slice(1, -1).replace(/\\(\r\n|["\\\r\n])/g, (_, kept: string) => kept.trim())
    : token;

const COMMENT_STARTS = Array.from('#%/', (character) => character.charCodeAt(0));
const isSpace = (code: number) =>
  code === 32 || (code >= 9 && code <= 13) || (code > 127 && /\s/.test(String.fromCharCode(code)));

/**
 * A text as a stream of tokens, for the formats with brackets. Libraries for these build a whole syntax tree
 * first, and so could not refuse a file that is past a limit quickly.
 */
export class Tokens {
  /** The token at hand, or '' at the end. */
  current = '';
  private offset = 0;
  private end = 0;
  private readonly comment: RegExp;
  private readonly pattern: RegExp;
  private readonly lineOf: (offset: number) => number;
  private depth = 0;

  /** Whatever is neither space, `comment` nor `token` comes as single characters. */
  constructor(
    private readonly text: string,
    comment: string,
    token: string,
  ) {
    this.comment = new RegExp(comment, 'my');
    this.pattern = new RegExp(`${token}|\\S`, 'my');
    this.lineOf = lineCounter(text);
    this.next();
  }

  get line(): number {
    return this.lineOf(this.offset);
  }

  /** Returns the token at hand, and moves on. */
  next(): string {
    const { current, pattern, comment, text } = this;
    let at = this.end;
    for (;;) {
      while (at < text.length && isSpace(text.charCodeAt(at))) at++;
      comment.lastIndex = at;
      if (!COMMENT_STARTS.includes(text.charCodeAt(at)) || !comment.test(text)) break;
      at = comment.lastIndex;
    }
    pattern.lastIndex = at;
    this.end = pattern.test(text) ? pattern.lastIndex : at;
    this.current = text.slice(at, this.end);
    if (this.end > at) this.offset = at;
    if (this.current === '"') throw new InputError('a quotation mark is never closed.', this.line);
    return current;
  }

  /** Moves on if the token at hand is this one, in any letter case. */
  accept(token: string): boolean {
    const { current } = this;
    if (current !== token && (current.length !== token.length || current.toLowerCase() !== token))
      return false;
    this.next();
    return true;
  }

  /** Passes all that a sticky pattern matches from the token at hand on, if it does. */
  acceptAll(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text);
    if (!match) return null;
    this.end = pattern.lastIndex;
    this.next();
    return match;
  }

  expect(token: string): void {
    if (!this.accept(token)) throw this.unexpected(quoted(token));
  }

  unexpected(wanted: string): InputError {
    return new InputError(
      `expected ${wanted}, but ${this.current ? `found ${quoted(this.current)}` : 'the text ends'}.`,
      this.line,
    );
  }

  /** Calls `item` until the closing bracket. The opening one must just have been passed. */
  until(closer: string, item: () => void): void {
    if (++this.depth > LIMITS.nesting)
      throw overLimit('the brackets nest deeper than', LIMITS.nesting, 'levels', this.line);
    while (!this.accept(closer)) {
      if (this.current === '') throw this.unexpected(quoted(closer));
      item();
    }
    this.depth--;
  }

  /** Passes one token, or a whole block in braces. */
  skip(): void {
    if (this.next() === '{') this.until('}', () => this.skip());
  }
}
