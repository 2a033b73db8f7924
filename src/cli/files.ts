import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { checkSize } from '../formats/decode';
import { messageOf } from '../graph/words';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file.',
  EISDIR: 'this is a folder, not a file.',
  EACCES: 'there is no permission to read it.',
};

async function bytesOf(path: string): Promise<Uint8Array> {
  if (path !== '-') checkSize((await stat(path)).size);
  const stream: AsyncIterable<Buffer> = path === '-' ? process.stdin : createReadStream(path);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Reads a file, or standard input for `-`, through `reader`. Whatever goes wrong is said with the file's name. */
export async function load<T>(path: string, reader: (bytes: Uint8Array) => T): Promise<T> {
  try {
    return reader(await bytesOf(path));
  } catch (error) {
    const known = error instanceof Error && 'code' in error ? CAUSES[String(error.code)] : undefined;
    const cause = known ?? messageOf(error);
    throw new Error(`${path === '-' ? 'standard input' : path}: ${cause}`, { cause: error });
  }
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`warning: ${warning}`);
}
