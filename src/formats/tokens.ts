import { LIMITS } from '../graph/limits';
import { quoted } from '../graph/words';
import type { GraphBuilder } from './builder';
import { InputError, limitError } from './error';
import { lineCounter } from './lines';

/** How a format is split into tokens. Any character outside a comment, a word or a string is a token by itself. */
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
 * A text as a stream of tokens, for the formats with brackets. Parser libraries for these formats build a whole syntax
 * tree first, so they could not quickly refuse a file that is past a limit.
 */
export class Tokens {
  /** The current token, or '' at the end of the text. */
  current = '';
  private offset = 0;
  private end = 0;
  private readonly comment: RegExp;
  private readonly pattern: RegExp;
  private readonly lineOf: (offset: number) => number;
  private depth = 0;
  private lastSkippedLine = 0;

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

  /** Returns the current token, and moves to the next. */
  next(): string {
    const { current, text } = this;
    const at = this.skipSpaceAndComments(this.end);
    if (at < text.length) this.offset = at;
    this.end = at < text.length ? this.endOfToken(at) : at;
    this.current = text.slice(at, this.end);
    return current;
  }

  private skipSpaceAndComments(at: number): number {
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

  /** Strings are scanned by a loop, since a regex would use stack for each escape and cannot match nested brackets. */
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

  /** Skips a token that the grammar does not allow here, and warns once for its line. */
  leaveOut(builder: GraphBuilder): void {
    const { line, text, offset } = this;
    if (line !== this.lastSkippedLine)
      builder.skip(line, text.slice(offset, offset + 200).split(/[\r\n]/)[0], 'text outside the graph');
    this.lastSkippedLine = line;
    this.next();
  }

  /** Consumes the current token if it equals `token`, in any letter case. Give `token` in lower case. */
  accept(token: string): boolean {
    const { current } = this;
    if (current !== token && (current.length !== token.length || current.toLowerCase() !== token))
      return false;
    this.next();
    return true;
  }

  /** If a sticky pattern matches at the current token, consumes the whole match, which may span several tokens. */
  acceptPattern(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text);
    if (!match) return null;
    this.end = pattern.lastIndex;
    this.next();
    return match;
  }

  /** Whether a sticky pattern matches at the current token. Consumes nothing. */
  lookingAt(pattern: RegExp): boolean {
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

  /**
   * Calls `item` repeatedly up to the closing bracket, and consumes that. The opening bracket must be consumed already.
   */
  repeatUntil(closer: string, item: () => void): void {
    if (++this.depth > LIMITS.nesting)
      throw limitError('the brackets nest deeper than', LIMITS.nesting, 'levels', this.line);
    while (!this.accept(closer)) {
      if (this.current === '') throw this.unexpected(quoted(closer));
      item();
    }
    this.depth--;
  }

  /** Skips one token, or a whole block in braces. */
  skip(): void {
    if (this.next() === '{') this.repeatUntil('}', () => this.skip());
  }
}
