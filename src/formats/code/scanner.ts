import { InputError } from '../error';
import { anyOf, sequence } from '../lists/patterns';
import { PROMPT } from '../lists/printout';

export type TokenKind =
  'word' | 'text' | 'open' | 'close' | 'comma' | 'semicolon' | 'colon' | 'assign' | 'link' | 'end';

const LINK = anyOf(
  {
    twoWayArrow: /<-{1,2}>|<=>/,
    // igraph's formulas write the head of an arrow as a plus.
    severalDashes: /\+?-{2,3}[>+]?/,
    dashThatIsNoMinusSign: /\+?-(?:[>+]|(?![\d.]))/,
    fatArrow: /=>/,
    leftArrow: /<-{1,2}|\+-+/,
    mathematicaEscape: /\\\[(?:(?:Und|D)irectedEdge|(?:TwoWay)?Rule)\]/,
    mathematicaPrinted: /•-•/,
    // The last four are Mathematica's private characters for edges and rules.
    oneCharacter: /[–—−→←↔⟷~\uf3d4\uf3d5\uf120\uf522]/,
  },
  'y',
);
/** The numbers that `WORD` would not match whole, because of a sign. */
const SIGNED_NUMBER = anyOf(
  { withSignedExponent: /-?(?:\d+(?:\.\d*)?|\.\d+)e[+-]\d+/, negative: /-(?:\d+(?:\.\d*)?|\.\d+)/ },
  'iy',
);
const WORD = anyOf(
  {
    name: sequence({
      characters: /[^\s,;:=()[\]{}"<>|\\\-–—−→←↔⟷~•\uf3d4\uf3d5\uf120\uf522]+/,
      // In `Vector{Int64}[…]`, the type is part of the word.
      juliaType: /(?:\{[\w., {}]{1,80}\}(?=[([]))?/,
    }),
    pythonClass: /<class '[\w.]+'>/,
    anyOtherCharacter: /\S/,
  },
  'y',
);
const DOUBLE_QUOTED = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*){0,2000}"/;
const SINGLE_QUOTED = /'[^'\\\r\n]*(?:\\.[^'\\\r\n]*){0,2000}'/;
const TEXT = anyOf(
  {
    straightQuotes: sequence({
      // `b'…'` is a string of bytes, but `b', c'` are two names with primes. `[?-~]` are the characters of graph6.
      pythonPrefix: /(?:(?:[rbu]|br|rb)(?="|'(?:[^\s,;:)\]}–-]|:[?-~]|[?-~]{20})))?/,
      quoted: `(?:${DOUBLE_QUOTED.source}|${SINGLE_QUOTED.source})`,
    }),
    curlyQuotes: /“[^”\r\n]{0,999}”|‘[^’\r\n]{0,999}’/,
  },
  'y',
);
/** A comment that starts within a line. There, `#1` and `%x` are words. */
const LINE_COMMENT = /(?:[#%](?![^\s#%!])|\/\/).*/y;
/** What is skipped only at the start of a line. */
const LINE_START = anyOf(
  {
    prompt: PROMPT,
    pythonContinuationPrompt: /\.{3,4}:? (?=\s*[^\s.])/,
    rContinuationPrompt: /\+ (?= *[^\s[{])/,
    comment: /[#%].*/,
    importLine: /(?:import|using|from [\w.]+ import) [\w.:, *]+;?(?=[\r\n#]|$)/,
  },
  'y',
);
/** The marks at the end of a line with which MATLAB and Python continue a statement on the next line. */
const CONTINUATION = /(?:\.\.\.|\\)[ \t]*(?:\r\n?|\n)/y;
const BLOCK_COMMENTS = Object.entries({ '(*': '*)', '/*': '*/', '"""': '"""', "'''": "'''" });

/** The kinds of the brackets and separators, by character code. */
const PUNCTUATION: (TokenKind | undefined)[] = [];
for (const [characters, kind] of Object.entries({
  '([{': 'open',
  ')]}': 'close',
  ',': 'comma',
  ';': 'semicolon',
} as const))
  for (const character of characters) PUNCTUATION[character.charCodeAt(0)] = kind;

const LF = 10;
const CR = 13;
const STAR = 42;
const isDigit = (code: number) => code >= 48 && code <= 57;

/** The content of a string token. Escapes are decoded, and `\n` and `\t` become spaces. */
function stringContent(token: string): string {
  const start = token.search(/["'“‘]/);
  const body = token.slice(start + 1, -1);
  if (token.slice(0, start).includes('r')) return body;
  return body.replace(
    /\\(?:u([\da-f]{4})|x([\da-f]{2})|([nt\\"']))/gi,
    (_, long?: string, short?: string, kept: string = '') =>
      kept ? kept.replace(/[nt]/, ' ') : String.fromCharCode(parseInt(long ?? short ?? '', 16)),
  );
}

/**
 * Splits code into the tokens that are listed in README.md. The fields describe the current token, and `next` moves
 * to the next one. Comments, prompts and imports are skipped.
 */
export class Scanner {
  kind: TokenKind = 'end';
  value = '';
  line = 1;
  /** Whether the token is the first of its line. */
  startsLine = true;
  /** Whether the token follows the previous token with no space between them. */
  touchesPrevious = false;
  private at = 0;

  constructor(private readonly text: string) {
    this.next();
  }

  next(): void {
    const from = this.at;
    const previousKind = this.kind;
    this.startsLine = from === 0;
    this.skipSpace();
    this.touchesPrevious = this.at === from && from > 0;
    const { text, at } = this;
    if (at >= text.length) return this.setToken('end', at);
    const code = text.charCodeAt(at);
    const punctuation = PUNCTUATION[code];
    if (punctuation) return this.setToken(punctuation, at + 1);

    // A fast path, because most tokens of a long list are whole numbers.
    let end = at;
    while (isDigit(text.charCodeAt(end))) end++;
    if (end > at && PUNCTUATION[text.charCodeAt(end)]) return this.setToken('word', end);

    const followsValue = previousKind === 'word' || previousKind === 'text' || previousKind === 'close';
    if (text[at] === "'" && previousKind === 'close' && this.touchesPrevious) {
      // MATLAB's transposition, which changes no graph.
      this.at++;
      return this.next();
    }
    if (this.match(TEXT, 'text')) {
      this.value = stringContent(this.value);
      return;
    }
    if (text[at] === '"') throw new InputError('a quotation mark is never closed.', this.line);
    // In `1-2`, the dash is an edge and not a minus sign.
    const isDashAfterValue = text[at] === '-' && followsValue && this.touchesPrevious;
    if (isDashAfterValue && isDigit(text.charCodeAt(at + 1))) return this.setToken('link', at + 1);
    if (text.startsWith(':=', at)) return this.setToken('assign', at + 2);
    if (text.startsWith('<|', at)) return this.setToken('open', at + 2);
    if (text.startsWith('|>', at)) return this.setToken('close', at + 2);
    if (this.match(LINK, 'link')) return;
    if (text[at] === '=') return this.setToken('assign', at + 1);
    if (text[at] === ':') return this.setToken('colon', at + 1);
    if (!this.match(SIGNED_NUMBER, 'word')) this.match(WORD, 'word');
  }

  private setToken(kind: TokenKind, end: number): void {
    this.kind = kind;
    this.value = this.text.slice(this.at, end);
    this.at = end;
  }

  private match(pattern: RegExp, kind: TokenKind): boolean {
    pattern.lastIndex = this.at;
    const found = pattern.test(this.text);
    if (found) this.setToken(kind, pattern.lastIndex);
    return found;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const found = pattern.test(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private skipSpace(): void {
    const { text } = this;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (isDigit(code) || (PUNCTUATION[code] && text.charCodeAt(this.at + 1) !== STAR)) return;
      if (code === LF || code === CR) {
        this.advanceTo(this.at + 1);
        this.startsLine = true;
      } else if (code === 32 || /\s/.test(text[this.at])) this.at++;
      else if (!this.startsLine && this.skip(CONTINUATION)) this.line++;
      else if (!this.skipIgnoredText()) return;
    }
  }

  /** Skips one prompt, import or comment, and returns whether there was one. */
  private skipIgnoredText(): boolean {
    return (this.startsLine && this.skip(LINE_START)) || this.skip(LINE_COMMENT) || this.skipBlockComment();
  }

  private skipBlockComment(): boolean {
    const [opener, closer = ''] = BLOCK_COMMENTS.find(([mark]) => this.text.startsWith(mark, this.at)) ?? [];
    if (!opener) return false;
    const end = this.text.indexOf(closer, this.at + opener.length);
    if (end < 0) throw new InputError('a comment is never closed.', this.line);
    this.advanceTo(end + closer.length);
    return true;
  }

  /** Moves to an offset, and counts the lines on the way. */
  private advanceTo(end: number): void {
    for (const { text } = this; this.at < end; this.at++) {
      const code = text.charCodeAt(this.at);
      if (code === LF || (code === CR && text.charCodeAt(this.at + 1) !== LF)) this.line++;
    }
  }
}
