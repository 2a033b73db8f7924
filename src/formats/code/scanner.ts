import { InputError } from '../error';
import { PROMPT } from '../lists/printout';

export type TokenKind =
  'word' | 'text' | 'open' | 'close' | 'comma' | 'semicolon' | 'colon' | 'assign' | 'link' | 'end';

const LINK =
  /<-{1,2}>|<=>|\+?-{2,3}[>+]?|\+?-(?:[>+]|(?![\d.]))|=>|<-{1,2}|\+-+|\\\[(?:(?:Und|D)irectedEdge|(?:TwoWay)?Rule)\]|•-•|[–—−→←↔⟷~\uf3d4\uf3d5\uf120\uf522]/y;
const NUMBER = /-?(?:\d+(?:\.\d*)?|\.\d+)e[+-]\d+|-(?:\d+(?:\.\d*)?|\.\d+)/iy;
/** Julia's `Vector{Int64}[…]` is one word with its type. */
const WORD =
  /[^\s,;:=()[\]{}"<>|\\\-–—−→←↔⟷~•\uf3d4\uf3d5\uf120\uf522]+(?:\{[\w., {}]{1,80}\}(?=[([]))?|<class '[\w.]+'>|\S/y;
/** `b'…'` is a string of bytes, but `b', c'` are two names with primes. */
const TEXT =
  /(?:(?:[rbu]|br|rb)(?="|'(?:[^\s,;:)\]}–-]|:[?-~]|[?-~]{20})))?(?:"[^"\\\r\n]*(?:\\.[^"\\\r\n]*){0,2000}"|'[^'\\\r\n]*(?:\\.[^'\\\r\n]*){0,2000}')|“[^”\r\n]{0,999}”|‘[^’\r\n]{0,999}’/y;
const LINE_COMMENT = /(?:[#%](?![^\s#%!])|\/\/).*/y;
/** What can only stand at the start of a line: a prompt, or a line that holds no data. */
const LINE_START = new RegExp(
  String.raw`${PROMPT.source}|\.{3,4}:? (?=\s*[^\s.])|\+ (?= *[^\s[{])|[#%].*|(?:import|using|from [\w.]+ import) [\w.:, *]+;?(?=[\r\n#]|$)`,
  'y',
);
/** MATLAB's and Python's marks that a line goes on. */
const CONTINUATION = /(?:\.\.\.|\\)[ \t]*(?:\r\n?|\n)/y;
const BLOCK_COMMENTS = Object.entries({ '(*': '*)', '/*': '*/', '"""': '"""', "'''": "'''" });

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

function valueOf(token: string): string {
  const start = token.search(/["'“‘]/);
  const body = token.slice(start + 1, -1);
  if (token.slice(0, start).includes('r')) return body;
  return body.replace(
    /\\(?:u([\da-f]{4})|x([\da-f]{2})|([nt\\"']))/gi,
    (_, long?: string, short?: string, kept: string = '') =>
      kept ? kept.replace(/[nt]/, ' ') : String.fromCharCode(parseInt(long ?? short ?? '', 16)),
  );
}

/** The tokens that the languages of our users have in common. Comments and prompts are passed over. */
export class Scanner {
  kind: TokenKind = 'end';
  value = '';
  line = 1;
  /** Whether the token is the first of its line. */
  startsLine = true;
  /** Whether the token follows the last with no space between. */
  touches = false;
  private at = 0;

  constructor(private readonly text: string) {
    this.next();
  }

  next(): void {
    const from = this.at;
    const before = this.kind;
    this.startsLine = from === 0;
    this.skipSpace();
    this.touches = this.at === from && from > 0;
    const { text, at } = this;
    if (at >= text.length) return this.take('end', at);
    const code = text.charCodeAt(at);
    const punctuation = PUNCTUATION[code];
    if (punctuation) return this.take(punctuation, at + 1);

    // Most tokens of a long list are whole numbers.
    let end = at;
    while (isDigit(text.charCodeAt(end))) end++;
    if (end > at && PUNCTUATION[text.charCodeAt(end)]) return this.take('word', end);

    const followsValue = before === 'word' || before === 'text' || before === 'close';
    if (text[at] === "'" && before === 'close' && this.touches) {
      // MATLAB's transposition, which changes no graph.
      this.at++;
      return this.next();
    }
    if (this.match(TEXT, 'text')) {
      this.value = valueOf(this.value);
      return;
    }
    if (text[at] === '"') throw new InputError('a quotation mark is never closed.', this.line);
    if (text[at] === '-' && followsValue && this.touches && isDigit(text.charCodeAt(at + 1)))
      return this.take('link', at + 1);
    if (text.startsWith(':=', at)) return this.take('assign', at + 2);
    if (text.startsWith('<|', at)) return this.take('open', at + 2);
    if (text.startsWith('|>', at)) return this.take('close', at + 2);
    if (this.match(LINK, 'link')) return;
    if (text[at] === '=') return this.take('assign', at + 1);
    if (text[at] === ':') return this.take('colon', at + 1);
    if (!this.match(NUMBER, 'word')) this.match(WORD, 'word');
  }

  private take(kind: TokenKind, end: number): void {
    this.kind = kind;
    this.value = this.text.slice(this.at, end);
    this.at = end;
  }

  private match(pattern: RegExp, kind: TokenKind): boolean {
    pattern.lastIndex = this.at;
    const found = pattern.test(this.text);
    if (found) this.take(kind, pattern.lastIndex);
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
        this.passTo(this.at + 1);
        this.startsLine = true;
      } else if (code === 32 || /\s/.test(text[this.at])) this.at++;
      else if (!this.startsLine && this.skip(CONTINUATION)) this.line++;
      else if (!(this.startsLine && this.skip(LINE_START)) && !this.skip(LINE_COMMENT) && !this.skipBlock())
        return;
    }
  }

  private skipBlock(): boolean {
    const [opener, closer = ''] = BLOCK_COMMENTS.find(([mark]) => this.text.startsWith(mark, this.at)) ?? [];
    if (!opener) return false;
    const end = this.text.indexOf(closer, this.at + opener.length);
    if (end < 0) throw new InputError('a comment is never closed.', this.line);
    this.passTo(end + closer.length);
    return true;
  }

  private passTo(end: number): void {
    for (const { text } = this; this.at < end; this.at++) {
      const code = text.charCodeAt(this.at);
      if (code === LF || (code === CR && text.charCodeAt(this.at + 1) !== LF)) this.line++;
    }
  }
}
