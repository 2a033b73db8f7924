import { LIMITS } from '../graph/limits';
import { InputError, limitError } from './error';
import { gunzip, isGzip } from './gzip';

export function checkSize(bytes: number): void {
  if (bytes > LIMITS.bytes) throw limitError('the input is larger than', LIMITS.bytes / 2 ** 20, 'MB');
}

/** The first bytes of files that cannot be read. The advice completes the sentence "This is …". */
const BINARY_FILES: readonly [signature: string, advice: string][] = [
  ['\x1f\x8b', 'a file that was compressed with gzip several times. Unpack it first.'],
  ['BZh91AY', 'a bzip2 archive. Unpack it first.'],
  ['\xfd7zXZ', 'an xz archive. Unpack it first.'],
  ['\x28\xb5\x2f\xfd', 'a Zstandard archive. Unpack it first.'],
  ['7z\xbc\xaf', 'a 7-Zip archive. Unpack it first.'],
  ['\x93NUMPY', 'a NumPy array. Save it as text, with numpy.savetxt.'],
  ['MATLAB 5.0 MAT', 'a MATLAB data file. Save the matrix as text, with writematrix.'],
  ['RDX2\nX', 'an R data file. Save the edges with write.csv, or a network with write.bif.'],
  ['RDX3\nX', 'an R data file. Save the edges with write.csv, or a network with write.bif.'],
  ['PK\x03\x04', 'a zip archive or a spreadsheet. Unpack it, or save the sheet as CSV.'],
  ['\xd0\xcf\x11\xe0', 'an Excel or Word file. Save it as CSV or plain text.'],
  ['%PDF-', 'a PDF. Paste the edges as text, or draw the graph.'],
  ['\x89PNG', 'a picture. Paste the edges as text, or draw the graph.'],
  ['\xff\xd8\xff', 'a picture. Paste the edges as text, or draw the graph.'],
  ['GIF8', 'a picture. Paste the edges as text, or draw the graph.'],
  ['{\\rtf', 'rich text. Save it as plain text.'],
  ['\xff\xfe\0\0', 'UTF-32 text. Save it as UTF-8.'],
  ['\0\0\xfe\xff', 'UTF-32 text. Save it as UTF-8.'],
];

/**
 * The characters of bytes 0x80 to 0x9f. Some versions of Node decode them as Latin-1, even if asked for Windows-1252.
 */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function detectUtf16(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows in its ASCII characters: every second byte is zero.
  const zeros = [0, 0];
  head.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > head.length / 4 && zeros[0] === 0) return 'utf-16le';
  if (zeros[0] > head.length / 4 && zeros[1] === 0) return 'utf-16be';
  return undefined;
}

/** Decodes UTF-8, UTF-16 or Windows-1252, after unpacking gzip if needed. Removes the byte-order mark. */
export function decode(input: Uint8Array | string): string {
  checkSize(input.length);
  if (typeof input === 'string') return input.replace(/^\ufeff/, '');

  // A web server may compress a .gz file a second time.
  for (let layer = 0; layer < 2 && isGzip(input); layer++) input = gunzip(input);
  const head = input.subarray(0, 512);
  const start = String.fromCharCode(...head);
  const known = BINARY_FILES.find(([signature]) => start.startsWith(signature));
  if (known) throw new InputError(`this is ${known[1]}`);
  if (start.startsWith('ustar', 257) && head.includes(0))
    throw new InputError('this is a tar archive. Unpack it first.');
  const utf16 = detectUtf16(head);
  if (utf16) return new TextDecoder(utf16).decode(input);
  if (input.includes(0))
    throw new InputError('this is a binary file, not text. Convert it to an edge list or to GraphML.');
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(input);
  } catch {
    const text = new TextDecoder('windows-1252').decode(input);
    return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
  }
}
