import { LIMITS } from '../graph/limits';
import { overLimit } from './error';

/** Deflate expands at most about a thousandfold, so a piece this small cannot overshoot the limit by much. */
const PIECE = 2048;
/** A decompressor copies the input that it has not used with every piece, so it must not be left to pile up. */
const LONGEST_SILENCE = 2 ** 18;

interface Decompressor {
  push(piece: Uint8Array, isLast: boolean): void;
}

/**
 * Feeds a decompressor in small pieces, and stops as soon as its output is past the limit. That is an
 * `InputError`; damage is any other error, for the caller to put into words.
 */
export function expand(
  bytes: Uint8Array,
  noun: string,
  start: (emit: (part: Uint8Array) => void) => Decompressor,
): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  let silence = 0;
  const decompressor = start((part) => {
    if (part.length === 0) return;
    size += part.length;
    if (size > LIMITS.bytes)
      throw overLimit(`the ${noun} expands to more than`, LIMITS.bytes / 2 ** 20, 'MB');
    parts.push(part);
    silence = 0;
  });
  for (let at = 0; at < bytes.length; at += PIECE) {
    if ((silence += PIECE) > LONGEST_SILENCE) throw new Error('The data expands to nothing.');
    decompressor.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  }
  const whole = new Uint8Array(size);
  let filled = 0;
  for (const part of parts) {
    whole.set(part, filled);
    filled += part.length;
  }
  return whole;
}
