import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { checkSize } from '../formats/decode';
import { messageOf } from '../graph/words';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file.',
  EISDIR: 'this is a folder, not a file.',
  EACCES: 'there is no permission to read it.',
};

export const nameOfFile = (path: string): string => (path === '-' ? 'standard input' : path);

/** An error whose message starts with the place of the failure, such as the name of a file. */
export function failureIn(place: string, error: unknown): Error {
  const known = error instanceof Error && 'code' in error ? CAUSES[String(error.code)] : undefined;
  return new Error(`${place}: ${known ?? messageOf(error)}`, { cause: error });
}

function unlessAborted<T>(promise: Promise<T>, signal?: AbortSignal): Promise<T> {
  let abort = () => {};
  return new Promise<T>((resolve, reject) => {
    abort = () => reject(signal?.reason);
    promise.then(resolve, reject);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
  }).finally(() => signal?.removeEventListener('abort', abort));
}

/**
 * Yields the bytes of a file, or of standard input for `-`, as they arrive. If the signal is aborted while it waits for
 * more, it throws the reason of the signal.
 */
export async function* chunksOf(path: string, signal?: AbortSignal): AsyncGenerator<Buffer> {
  // An earlier `-` has already read all of standard input.
  if (path === '-' && process.stdin.destroyed) return;
  const stream = path === '-' ? process.stdin : createReadStream(path);
  const chunks: AsyncIterator<Buffer> = stream[Symbol.asyncIterator]();
  try {
    for (;;) {
      const next = await unlessAborted(chunks.next(), signal);
      if (next.done) return;
      yield next.value;
    }
  } finally {
    stream.destroy();
  }
}

/** Joins `start` and the chunks into one buffer. Throws as soon as they exceed the size limit for an input. */
export async function concatChunks(
  chunks: AsyncIterable<Buffer>,
  start: Buffer = Buffer.alloc(0),
): Promise<Buffer> {
  const all = [start];
  let size = start.length;
  for await (const chunk of chunks) {
    size += chunk.length;
    checkSize(size);
    all.push(chunk);
  }
  return Buffer.concat(all);
}

/**
 * Reads a file, or standard input for `-`, and passes its bytes to `reader`. Every error message gets the file's name.
 */
export async function loadFile<T>(
  path: string,
  reader: (bytes: Uint8Array) => T,
  signal?: AbortSignal,
): Promise<T> {
  try {
    if (path !== '-') checkSize((await stat(path)).size);
    return reader(await concatChunks(chunksOf(path, signal)));
  } catch (error) {
    throw failureIn(nameOfFile(path), error);
  }
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`warning: ${warning}`);
}
