import { LIMITS } from '../graph/limits';
import { quoted } from '../graph/words';
import type { GraphBuilder } from './builder';
import { InputError, overLimit } from './error';
import { lineCounter } from './lines';

/** How a format is cut into tokens. Whatever is none of these comes as single characters. */
export interface Syntax {
  /** The pattern of a comment that ends with its line. It starts with `#`, `%` or `/`. */
  readonly comment: string;
  readonly word: string;
  /** Whether C's block comments are allowed. */
  readonly blockComments?: boolean;
  /** Whether a backslash keeps the next character from ending a string. */
  readonly escapes?: boolean;
  /** Whether `<` starts a string that runs to the matching `>`. */
  readonly angleStrings?: boolean;
}

export const withoutQuotes = (token: string): string =>
  token.startsWith('"')
    ? token.slice(1, -1).replace(/\\(\r\n|["\\\r\n])/g, (_, kept: string) => kept.trim())
    : token;

const codesOf = (characters: string) => Array.from(characters, (character) => character.charCodeAt(0));
const COMMENT_STARTS = codesOf('#%/');
const [QUOTE, BACKSLASH, LESS, GREATER] = codesOf('"\\<>');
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
  private lastLeftOut = 0;

  constructor(
    private readonly text: string,
    private readonly syntax: Syntax,
  ) {
    this.comment = new RegExp(syntax.comment, 'my');
    this.pattern = new RegExp(`${syntax.word}|\\S`, 'my');
    this.lineOf = lineCounter(text);
    this.next();
  }

  get line(): number {
    return this.lineOf(this.offset);
  }

  /** Returns the token at hand, and moves on. */
  next(): string {
    const { current, text } = this;
    const at = this.pastSpace(this.end);
    if (at < text.length) this.offset = at;
    this.end = at < text.length ? this.endOfToken(at) : at;
    this.current = text.slice(at, this.end);
    return current;
  }

  private pastSpace(at: number): number {
    const { text, comment } = this;
    for (;;) {
      while (at < text.length && isSpace(text.charCodeAt(at))) at++;
      if (!COMMENT_STARTS.includes(text.charCodeAt(at))) return at;
      comment.lastIndex = at;
      if (comment.test(text)) at = comment.lastIndex;
      else if (this.syntax.blockComments && text.startsWith('/*', at)) {
        const end = text.indexOf('*/', at + 2);
        if (end < 0) throw new InputError('a comment is never closed.', this.lineOf(at));
        at = end + 2;
      } else return at;
    }
  }

  /** Strings are passed by hand: a pattern would need stack for each escape, and cannot count brackets. */
  private endOfToken(at: number): number {
    const { text, pattern, syntax } = this;
    const first = text.charCodeAt(at);
    if (first === QUOTE) {
      for (let i = at + 1; i < text.length; i++) {
        const code = text.charCodeAt(i);
        if (code === QUOTE) return i + 1;
        if (code === BACKSLASH && syntax.escapes) i++;
      }
      throw new InputError('a quotation mark is never closed.', this.line);
    }
    if (first === LESS && syntax.angleStrings) {
      for (let i = at, open = 0; i < text.length; i++) {
        const code = text.charCodeAt(i);
        if (code === LESS) open++;
        else if (code === GREATER && --open === 0) return i + 1;
      }
      throw new InputError('a "<" is never closed.', this.line);
    }
    pattern.lastIndex = at;
    return pattern.test(text) ? pattern.lastIndex : at + 1;
  }

  /** Passes a token that the grammar has no place for, and reports its line once. */
  leaveOut(builder: GraphBuilder): void {
    const { line, text, offset } = this;
    if (line !== this.lastLeftOut)
      builder.skip(line, text.slice(offset, offset + 200).split(/[\r\n]/)[0], 'text outside the graph');
    this.lastLeftOut = line;
    this.next();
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

  /** Whether a sticky pattern matches from the token at hand on. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    return this.current !== '' && pattern.test(this.text);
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
