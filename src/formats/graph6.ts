import { edges, type Graph, vertexCount } from '../graph/graph';
import { formatVertexCount, pluralise, quoted } from '../graph/words';
import { checkGraphSize, GraphBuilder, type ParsedGraph } from './builder';
import { InputError } from './error';
import { type Line, linesOf } from './lines';
import { headOf, type Reader, type Source } from './reader';

const HEADER = /^>>(graph6|sparse6|digraph6)<</i;
const CODE = /^[:&]?[?-~]+$/;
/** Each character holds six bits, as its character code minus this offset. */
const OFFSET = 63;

/**
 * Splits the line of one graph into its prefix (`:` for sparse6, `&` for digraph6, none for graph6), its number of
 * vertices, and the characters that encode the edges.
 */
function splitCode({ text, number }: Line): { prefix: string; n: number; body: string } {
  const code = text.replace(HEADER, '');
  if (!CODE.test(code))
    throw new InputError('graph6 and sparse6 use only the characters from ? to ~.', number);
  const prefix = /^[:&]?/.exec(code)?.[0] ?? '';
  const rest = code.slice(prefix.length);
  // The number of vertices takes one character, or three after `~`, or six after `~~`.
  const tildes = /^~{0,2}/.exec(rest)?.[0].length ?? 0;
  const digits = [1, 3, 6][tildes];
  if (rest.length < tildes + digits) throw new InputError('the number of vertices is cut off.', number);
  let n = 0;
  for (let i = tildes; i < tildes + digits; i++) n = 64 * n + rest.charCodeAt(i) - OFFSET;
  return { prefix, n, body: rest.slice(tildes + digits) };
}

const bitCount = (prefix: string, n: number) => (prefix === '&' ? n * n : (n * (n - 1)) / 2);
const bodyLength = (prefix: string, n: number) => Math.ceil(bitCount(prefix, n) / 6);

export function readGraph6Line(line: Line): ParsedGraph {
  const { prefix, n, body } = splitCode(line);
  const builder = new GraphBuilder();
  checkGraphSize(n, 0, line.number);
  builder.numberedVertices(n, 0);
  const bit = (i: number) => ((body.charCodeAt(Math.floor(i / 6)) - OFFSET) >> (5 - (i % 6))) & 1;

  if (prefix === ':') {
    // sparse6 is a list of pairs: a bit that moves the current vertex v on by one, and a vertex x. If x > v, then x
    // becomes the current vertex. Otherwise x and v are joined.
    const width = Math.max(1, 32 - Math.clz32(n - 1));
    for (let at = 0, v = 0; v < n && at + 1 + width <= 6 * body.length;) {
      v += bit(at++);
      let x = 0;
      for (let i = 0; i < width; i++) x = 2 * x + bit(at++);
      if (x > v) v = x;
      else if (v < n) builder.join(x, v, line.number);
    }
    return builder.finish();
  }
  if (body.length !== bodyLength(prefix, n)) {
    throw new InputError(
      `${formatVertexCount(n)} need ${pluralise(bodyLength(prefix, n), 'character')} of edges, but there are ${body.length}.`,
      line.number,
    );
  }
  let at = 0;
  for (let v = 0; v < n; v++)
    for (let w = 0; w < (prefix ? n : v); w++) if (bit(at++)) builder.join(v, w, line.number);
  return builder.finish();
}

const EXTENSIONS = new Set(['g6', 's6', 'd6']);
/** Whether a code looks like an English word: it has a vowel, and no long run of consonants. */
const isWord = (code: string) =>
  /^([A-Z]?[a-z]{2,20}|[A-Z]{5,20})$/.test(code) &&
  /.[aeiou]/i.test(code) &&
  !/[^aeiouy]{4}|q[^u]/i.test(code);
/** A word this long is refused and not read as graph6, because few real codes look like it. */
const LONG_WORD = /^.[a-z]{5}/;

/** The lines that encode a graph each. A line with only the header is skipped. */
export function* graph6Lines(text: string): Generator<Line> {
  for (const line of linesOf(text)) if (line.text.replace(HEADER, '') !== '') yield line;
}

function read({ text, head, extension, isFormatGiven, index = 0 }: Source): ParsedGraph {
  const mayBeWords = !isFormatGiven && !EXTENSIONS.has(extension) && head.every((line) => isWord(line.text));
  if (mayBeWords && LONG_WORD.test(head[0].text))
    throw new InputError(
      `${quoted(head[0].text)} is a word, and lists no edges. The browser app has well-known graphs under Examples. If it is graph6, choose that format.`,
    );
  let chosen: Line | undefined;
  let count = 0;
  for (const line of graph6Lines(text)) if (count++ === index) chosen = line;
  if (!chosen) throw new InputError(`there is no graph ${index + 1}: the file holds ${count}.`);
  const parsed = { ...readGraph6Line(chosen), graphCount: count };
  if (!mayBeWords) return parsed;
  const note = `${quoted(chosen.text)} was read as graph6, though it may be a word.`;
  return { ...parsed, warnings: [note, ...parsed.warnings], isGuess: true };
}

/**
 * Whether a line looks like a code. An ordinary word has valid characters too, so the length must fit the number of
 * vertices, and the padding bits must be zero.
 */
function looksLikeCode(line: Line): boolean {
  if (!CODE.test(line.text)) return false;
  if (line.text.startsWith('~')) return true;
  const { prefix, n, body } = splitCode(line);
  if (prefix === ':') return true;
  // `headOf` cuts lines at 500 characters, so the full length is unknown.
  if (line.text.length >= 500) return body.length <= bodyLength(prefix, n);
  const padding = 6 * body.length - bitCount(prefix, n);
  return (
    body.length === bodyLength(prefix, n) &&
    (padding === 0 || (body.charCodeAt(body.length - 1) - OFFSET) % 2 ** padding === 0)
  );
}

/** Whether a text with this start is clearly a list of graph6 codes, one on each line. Some lines may be damaged. */
export function isGraph6List(start: string, fileName: string, isFormatGiven: boolean): boolean {
  const head = headOf(start);
  if (head.some(({ text }) => HEADER.test(text))) return true;
  if (isFormatGiven || /\.[gsd]6(\.gz)?$/i.test(fileName)) return head.some(({ text }) => CODE.test(text));
  const codes = head.filter(looksLikeCode);
  return 2 * codes.length >= head.length && codes.some(({ text }) => !isWord(text));
}

export const graph6: Reader = {
  id: 'graph6',
  name: 'graph6',
  recognises: ({ head, extension }) =>
    head.some(({ text }) => HEADER.test(text)) ||
    (EXTENSIONS.has(extension) ? head.some(({ text }) => CODE.test(text)) : head.every(looksLikeCode)),
  read,
};

export function writeGraph6(graph: Graph): string {
  const n = vertexCount(graph);
  const size = n < 63 ? [n] : [63, n >> 12, (n >> 6) & 63, n & 63];
  const codes = new Uint8Array(size.length + bodyLength('', n));
  codes.set(size);
  for (const [w, v] of edges(graph)) {
    const at = (v * (v - 1)) / 2 + w;
    codes[size.length + Math.floor(at / 6)] |= 32 >> (at % 6);
  }
  return `${new TextDecoder().decode(codes.map((code) => code + OFFSET))}\n`;
}
