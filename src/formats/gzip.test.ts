import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { range } from '../graph/graph';
import { seededRandom } from '../graph/random';
import { decode } from './decode';
import { InputError } from './error';

const random = seededRandom(7);
const text = range(3000)
  .map(() => `${Math.floor(random() * 999)} Köln${Math.floor(random() * 999)}\n`)
  .join('');
const packed = gzipSync(text);

test('an archive gives its text, in any encoding, padded or packed twice', () => {
  for (const bytes of [
    packed,
    gzipSync(text, { level: 0 }),
    gzipSync(Buffer.from(`\ufeff${text}`, 'utf16le')),
    gzipSync(packed),
    Buffer.concat([packed, Buffer.alloc(512)]),
  ])
    expect(decode(bytes)).toBe(text);
  expect(decode(gzipSync(''))).toBe('');
});

test('members are joined, wherever they end', () => {
  const bytes = Buffer.from(text);
  for (let cut = 2000; cut < 2050; cut++) {
    const members = [bytes.subarray(0, cut), bytes.subarray(cut), ''].map((part) =>
      gzipSync(part, { level: 0 }),
    );
    expect(decode(Buffer.concat(members))).toBe(text);
  }
});

test('an archive that is cut off anywhere is refused', () => {
  const small = gzipSync('a b\nb c\n');
  const two = Buffer.concat([small, small]);
  for (let length = 2; length < two.length; length++)
    if (length !== small.length)
      expect(() => decode(two.subarray(0, length)), `${length}`).toThrow(/cut off or damaged/);
});

test('a flipped bit never gives another text', () => {
  for (let run = 0; run < 200; run++) {
    const bytes = Buffer.from(packed);
    bytes[2 + Math.floor(random() * (bytes.length - 2))] ^= 1 << (run % 8);
    let outcome;
    try {
      outcome = decode(bytes);
    } catch (error) {
      outcome = error instanceof InputError ? text : error;
    }
    expect(outcome === text).toBe(true);
  }
});

test('the limit holds while expanding, over all members', () => {
  const member = gzipSync(Buffer.alloc(2 ** 24, ' '));
  expect(() => decode(Buffer.concat(range(200).map(() => member)))).toThrow('limit of 32 MB');
});

test('a header that never ends is damage', () => {
  const header = Buffer.from([0x1f, 0x8b, 8, 8, 0, 0, 0, 0, 0, 3]);
  expect(() => decode(Buffer.concat([header, Buffer.alloc(2 ** 24, 'a')]))).toThrow(/damaged/);
});
