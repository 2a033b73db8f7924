import { checkSize, decode } from '../formats/decode';
import { graph6, graph6Lines, isGraph6List, readGraph6Line } from '../formats/graph6';
import { isGzip } from '../formats/gzip';
import { lineAt } from '../formats/lines';
import { type Reading, readGraph } from '../formats/read';
import { chunksOf, joined } from './files';
import { withFormatAdvice } from './graph-file';

/** One graph of a file, with its number from 1, or the reason why it cannot be read. */
export type Entry = { readonly index: number } & (
  { readonly reading: Reading } | { readonly error: unknown }
);

const LINE_FEED = 10;

function entryOf(index: number, read: () => Reading): Entry {
  try {
    return { index, reading: read() };
  } catch (error) {
    return { index, error };
  }
}

/** The same bytes, in pieces that end where a line does. */
async function* wholeLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let held: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf(LINE_FEED) + 1;
    if (end > 0) {
      yield Buffer.concat([...held, chunk.subarray(0, end)]);
      held = [];
      size = 0;
    }
    held.push(chunk.subarray(end));
    checkSize((size += chunk.length - end));
  }
  if (size > 0) yield Buffer.concat(held);
}

async function* graph6Entries(start: string, rest: AsyncIterable<Buffer>): AsyncGenerator<Entry> {
  let index = 0;
  let linesBefore = 0;
  function* entriesOf(text: string): Generator<Entry> {
    for (const line of graph6Lines(text)) {
      const placed = { text: line.text, number: linesBefore + line.number };
      yield entryOf(++index, () => ({ ...readGraph6Line(placed), format: graph6.name }));
    }
    linesBefore += lineAt(text, text.length) - 1;
  }
  yield* entriesOf(start);
  for await (const piece of rest) yield* entriesOf(piece.toString());
}

/** Only a graph that can be read tells how many there are. So if the first cannot, the second is asked. */
function* entriesByIndex(text: string, fileName: string, format?: string): Generator<Entry> {
  const entryAt = (index: number) =>
    entryOf(index, () => withFormatAdvice(readGraph(text, { fileName, format, index: index - 1 })));
  const first = entryAt(1);
  const counting = 'reading' in first ? first : entryAt(2);
  const count = 'reading' in counting ? (counting.reading.graphCount ?? 1) : 1;
  yield first;
  for (let index = 2; index <= count; index++) yield entryAt(index);
}

/**
 * Every graph of a file. Plain graph6 is read as it arrives, so it may be of any length. Anything else is read whole.
 * Throws if the file itself cannot be read.
 */
export async function* everyGraph(
  path: string,
  format: string | undefined,
  signal: AbortSignal,
): AsyncGenerator<Entry> {
  const isList = (text: string) =>
    (format ?? graph6.id) === graph6.id && isGraph6List(text, path, format !== undefined);
  const pieces = wholeLines(chunksOf(path, signal));
  const first = await pieces.next();
  const start = first.done ? Buffer.alloc(0) : first.value;
  const isPlain = !isGzip(start) && !start.includes(0);
  if (isPlain && isList(start.toString())) return yield* graph6Entries(start.toString(), pieces);

  const text = decode(await joined(pieces, start));
  // No pieces are left by now.
  yield* isList(text) ? graph6Entries(text, pieces) : entriesByIndex(text, path, format);
}
