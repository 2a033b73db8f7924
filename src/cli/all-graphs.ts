import { checkSize, decode } from '../formats/decode';
import { graph6, graph6Lines, isGraph6List, readGraph6Line } from '../formats/graph6';
import { isGzip } from '../formats/gzip';
import { lineAt } from '../formats/lines';
import { readGraph, type Reading } from '../formats/read';
import { chunksOf, concatChunks } from './files';
import { withFormatAdvice } from './graph-file';

/** One graph of a file, with its number from 1, or the reason why it cannot be read. */
export type GraphEntry = { readonly index: number } & (
  { readonly reading: Reading } | { readonly error: unknown }
);

const LINE_FEED = 10;

function entryOf(index: number, read: () => Reading): GraphEntry {
  try {
    return { index, reading: read() };
  } catch (error) {
    return { index, error };
  }
}

/** Regroups the bytes into chunks that end at the end of a line. */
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
    size += chunk.length - end;
    checkSize(size);
  }
  if (size > 0) yield Buffer.concat(held);
}

async function* graph6Entries(start: string, rest: AsyncIterable<Buffer>): AsyncGenerator<GraphEntry> {
  let index = 0;
  let linesBefore = 0;
  function* entriesOf(text: string): Generator<GraphEntry> {
    for (const line of graph6Lines(text)) {
      const placed = { text: line.text, number: linesBefore + line.number };
      yield entryOf(++index, () => ({ ...readGraph6Line(placed), format: graph6.name }));
    }
    linesBefore += lineAt(text, text.length) - 1;
  }
  yield* entriesOf(start);
  for await (const piece of rest) yield* entriesOf(piece.toString());
}

/**
 * The graphs of a text in any other format. Only a successful reading tells how many graphs there are, so if the first
 * graph cannot be read, the count comes from the second.
 */
function* entriesByIndex(text: string, fileName: string, format?: string): Generator<GraphEntry> {
  const entryAt = (index: number) =>
    entryOf(index, () => withFormatAdvice(readGraph(text, { fileName, format, index: index - 1 })));
  const first = entryAt(1);
  const entryWithCount = 'reading' in first ? first : entryAt(2);
  const count = 'reading' in entryWithCount ? (entryWithCount.reading.graphCount ?? 1) : 1;
  yield first;
  for (let index = 2; index <= count; index++) yield entryAt(index);
}

/**
 * Yields every graph of a file. Uncompressed graph6 is streamed, so it may be of any length. Any other file is read
 * into memory first. Throws if the file itself cannot be read.
 */
export async function* readAllGraphs(
  path: string,
  format: string | undefined,
  signal: AbortSignal,
): AsyncGenerator<GraphEntry> {
  const isList = (text: string) =>
    (format ?? graph6.id) === graph6.id && isGraph6List(text, path, format !== undefined);
  const pieces = wholeLines(chunksOf(path, signal));
  const first = await pieces.next();
  const start = first.done ? Buffer.alloc(0) : first.value;
  // Neither compressed nor UTF-16, which would have zero bytes.
  const isPlain = !isGzip(start) && !start.includes(0);
  if (isPlain && isList(start.toString())) return yield* graph6Entries(start.toString(), pieces);

  const text = decode(await concatChunks(pieces, start));
  // `pieces` is used up by now, so `graph6Entries` reads only `text`.
  yield* isList(text) ? graph6Entries(text, pieces) : entriesByIndex(text, path, format);
}
