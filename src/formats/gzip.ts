import { Gunzip } from 'fflate';
import { decompress } from './decompress';
import { InputError, limitError } from './error';

/** A gzip file is a series of members, and each costs a buffer. bgzip writes the most: about 500 at our size limit. */
const MAX_MEMBERS = 5000;
/** Each member ends with 8 bytes: the CRC-32 and the size of its content. */
const TRAILER_SIZE = 8;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array, previousCrc: number): number {
  let crc = ~previousCrc;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/**
 * Unpacks and joins all members of an archive. We verify the checksums, because fflate does not, and one flipped bit
 * could give a different graph.
 */
export function gunzip(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let crc = 0;
  let size = 0;
  let members = 1;
  const isTrailer = (at: number) =>
    at >= 0 &&
    at + TRAILER_SIZE <= bytes.length &&
    view.getInt32(at, true) === crc &&
    view.getUint32(at + 4, true) === size;
  // Tapes and some servers pad an archive with zeros. The trailer itself may end in zeros too, so its exact position is
  // searched for below.
  const end = bytes.findLastIndex((byte) => byte !== 0) + 1;
  try {
    const content = decompress(bytes.subarray(0, end + 2), 'archive', (emit) => {
      const stream = new Gunzip((part) => {
        emit(part);
        crc = crc32(part, crc);
        size += part.length;
      });
      stream.onmember = (start) => {
        if (!isTrailer(start - TRAILER_SIZE)) throw new Error('A checksum is wrong.');
        if (++members > MAX_MEMBERS) throw limitError('the archive has more than', MAX_MEMBERS, 'members');
        crc = 0;
        size = 0;
      };
      // No chunk is marked as the last. Finding the trailer below proves that the archive is complete.
      return { push: (chunk) => stream.push(chunk, false) };
    });
    for (let at = end - TRAILER_SIZE; at <= end + 1; at++) if (isTrailer(at)) return content;
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  throw new InputError('the gzip archive is cut off or damaged. Download or pack it again.');
}
