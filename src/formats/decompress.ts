import { LIMITS } from '../graph/limits';
import { limitError } from './error';

/** Bytes fed at a time. Deflate expands at most about 1,000 times, so one chunk cannot overshoot the limit by much. */
const CHUNK_SIZE = 2048;
/**
 * The most input bytes in a row that may give no output. The decompressor copies its unused input with every chunk, so
 * without this limit a damaged file would take quadratic time.
 */
const MAX_BYTES_WITHOUT_OUTPUT = 2 ** 18;

interface Decompressor {
  push(chunk: Uint8Array, isLast: boolean): void;
}

/**
 * Decompresses in small chunks, and throws an `InputError` as soon as the output is past the size limit. Damaged data
 * throws other errors, which the caller must turn into a message for the user.
 */
export function decompress(
  bytes: Uint8Array,
  noun: string,
  createDecompressor: (emit: (part: Uint8Array) => void) => Decompressor,
): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  let bytesWithoutOutput = 0;
  const decompressor = createDecompressor((part) => {
    if (part.length === 0) return;
    size += part.length;
    if (size > LIMITS.bytes)
      throw limitError(`the ${noun} expands to more than`, LIMITS.bytes / 2 ** 20, 'MB');
    parts.push(part);
    bytesWithoutOutput = 0;
  });
  for (let at = 0; at < bytes.length; at += CHUNK_SIZE) {
    bytesWithoutOutput += CHUNK_SIZE;
    if (bytesWithoutOutput > MAX_BYTES_WITHOUT_OUTPUT) throw new Error('The data expands to nothing.');
    decompressor.push(bytes.subarray(at, at + CHUNK_SIZE), at + CHUNK_SIZE >= bytes.length);
  }
  const whole = new Uint8Array(size);
  let filled = 0;
  for (const part of parts) {
    whole.set(part, filled);
    filled += part.length;
  }
  return whole;
}
