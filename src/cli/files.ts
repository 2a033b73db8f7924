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

/** Says what went wrong, after the name of the place where it did. */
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

/** The bytes of a file, or of standard input for `-`, as they arrive. The signal ends a wait for them with its reason. */
export async function* chunksOf(path: string, signal?: AbortSignal): AsyncGenerator<Buffer> {
  // An earlier `-` has used standard input up.
  if (path === '-' && process.stdin.destroyed) return;
  const stream = path === '-' ? process.stdin : createReadStream(path);
  const chunks: AsyncIterator<Buffer> = stream[Symbol.asyncIterator]();
  try {
    for (let next; !(next = await unlessAborted(chunks.next(), signal)).done;) yield next.value;
  } finally {
    stream.destroy();
  }
}

/** All these bytes, unless they are more than an input may have. */
export async function joined(
  chunks: AsyncIterable<Buffer>,
  start: Buffer = Buffer.alloc(0),
): Promise<Buffer> {
  const all = [start];
  let size = start.length;
  for await (const chunk of chunks) {
    checkSize((size += chunk.length));
    all.push(chunk);
  }
  return Buffer.concat(all);
}

/** Reads a file, or standard input for `-`, through `reader`. Whatever goes wrong is said with the file's name. */
export async function load<T>(
  path: string,
  reader: (bytes: Uint8Array) => T,
  signal?: AbortSignal,
): Promise<T> {
  try {
    if (path !== '-') checkSize((await stat(path)).size);
    return reader(await joined(chunksOf(path, signal)));
  } catch (error) {
    throw failureIn(nameOfFile(path), error);
  }
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`warning: ${warning}`);
}
