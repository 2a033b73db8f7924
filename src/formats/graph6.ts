import { edges, type Graph, vertexCount } from '../graph/graph';
import { countedVertices } from '../graph/words';
import { checkDeclared, GraphBuilder, type Parsed } from './builder';
import { InputError } from './error';
import { type Line, linesOf } from './lines';
import type { Reader, Source } from './reader';

const HEADER = /^>>(graph6|sparse6|digraph6)<</i;
const CODE = /^[:&]?[?-~]+$/;
const OFFSET = 63;

/** One graph of a file: its kind, its number of vertices, and the six-bit characters that follow. */
function split({ text, number }: Line): { mark: string; n: number; body: string } {
  const code = text.replace(HEADER, '');
  if (!CODE.test(code))
    throw new InputError('graph6 and sparse6 use only the characters from ? to ~.', number);
  const mark = /^[:&]?/.exec(code)?.[0] ?? '';
  const rest = code.slice(mark.length);
  const [skip, digits] = rest.startsWith('~~') ? [2, 6] : rest.startsWith('~') ? [1, 3] : [0, 1];
  if (rest.length < skip + digits) throw new InputError('the number of vertices is cut off.', number);
  let n = 0;
  for (let i = skip; i < skip + digits; i++) n = 64 * n + rest.charCodeAt(i) - OFFSET;
  return { mark, n, body: rest.slice(skip + digits) };
}

const bitsFor = (mark: string, n: number) => (mark === '&' ? n * n : (n * (n - 1)) / 2);
const lengthFor = (mark: string, n: number) => Math.ceil(bitsFor(mark, n) / 6);

function readLine(line: Line): Parsed {
  const { mark, n, body } = split(line);
  const builder = new GraphBuilder();
  checkDeclared(n, 0, line.number);
  builder.numberedVertices(n, 0);
  const bit = (i: number) => ((body.charCodeAt(Math.floor(i / 6)) - OFFSET) >> (5 - (i % 6))) & 1;

  if (mark === ':') {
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
  if (body.length !== lengthFor(mark, n)) {
    throw new InputError(
      `${countedVertices(n)} need ${lengthFor(mark, n)} characters of edges, but there are ${body.length}.`,
      line.number,
    );
  }
  let at = 0;
  for (let v = 0; v < n; v++)
    for (let w = 0; w < (mark ? n : v); w++) if (bit(at++)) builder.join(v, w, line.number);
  return builder.finish();
}

function read({ text, index = 0 }: Source): Parsed {
  let chosen: Line | undefined;
  let count = 0;
  for (const line of linesOf(text))
    if (line.text.replace(HEADER, '') !== '' && count++ === index) chosen = line;
  if (!chosen) throw new InputError(`there is no graph ${index + 1}: the file holds ${count}.`);
  return { ...readLine(chosen), graphCount: count };
}

/** A word of letters can be graph6 by chance, so its length must be the one that its first letter asks for. */
function looksRight(line: Line): boolean {
  if (!CODE.test(line.text)) return false;
  if (line.text.startsWith('~')) return true;
  const { mark, n, body } = split(line);
  if (mark === ':') return true;
  // Only the start of a long line is at hand.
  if (line.text.length >= 500) return body.length <= lengthFor(mark, n);
  const padding = 6 * body.length - bitsFor(mark, n);
  return (
    body.length === lengthFor(mark, n) &&
    (padding === 0 || (body.charCodeAt(body.length - 1) - OFFSET) % 2 ** padding === 0)
  );
}

export const graph6: Reader = {
  id: 'graph6',
  name: 'graph6',
  recognises: ({ head, extension }) =>
    head.some(({ text }) => HEADER.test(text)) ||
    (['g6', 's6', 'd6'].includes(extension)
      ? head.some(({ text }) => CODE.test(text))
      : head.every(looksRight)),
  read,
};

export function writeGraph6(graph: Graph): string {
  const n = vertexCount(graph);
  const size = n < 63 ? [n] : [63, n >> 12, (n >> 6) & 63, n & 63];
  const codes = new Uint8Array(size.length + lengthFor('', n));
  codes.set(size);
  for (const [w, v] of edges(graph)) {
    const at = (v * (v - 1)) / 2 + w;
    codes[size.length + Math.floor(at / 6)] |= 32 >> (at % 6);
  }
  return `${new TextDecoder().decode(codes.map((code) => code + OFFSET))}\n`;
}
