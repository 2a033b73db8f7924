import { quoted } from '../graph/words';
import { GraphBuilder, type ParsedGraph } from './builder';
import { InputError } from './error';
import { isCount, isNumber, linesOf, wordsOf } from './lines';
import { skipComments } from './opening';
import { headMatches, type Reader } from './reader';

const BANNER = /^%+\s*MatrixMarket\b/im;

/** Rows and columns are the vertices, and each entry off the diagonal is an edge. */
function read(text: string): ParsedGraph {
  const builder = new GraphBuilder();
  /** The `%%MatrixMarket` line in lower case. It is undefined until that line is reached, and '' if there is none. */
  let banner: string | undefined = BANNER.test(text) ? undefined : '';
  /** Rows, columns and, for a sparse matrix, entries. */
  let size: number[] | undefined;
  let lastComment = '';
  let entries = 0;
  let row = 0;
  let column = 0;
  /** The first listed row of a dense column. A symmetric matrix starts at the diagonal, a skew one just below it. */
  const firstRowOf = (j: number) => {
    if (banner?.includes('general')) return 0;
    return banner?.includes('skew') ? j + 1 : j;
  };
  for (const line of linesOf(text)) {
    if (line.text.startsWith('%')) {
      if (BANNER.test(line.text)) banner ??= line.text.toLowerCase();
      lastComment = line.text;
      continue;
    }
    if (banner === undefined) {
      builder.skip(line.number, line.text);
      continue;
    }
    const words = wordsOf(line);
    const isDense = banner.includes('array');

    // Some collections put the size in a comment, so that the file can also be read as an edge list.
    const sizeInComment = size || isDense ? null : /^%+\s*(\d+)\s+\1\s+(\d+)$/.exec(lastComment);
    if (sizeInComment && (words.length === 2 || words[0] !== words[1])) {
      size = [sizeInComment[1], sizeInComment[1], sizeInComment[2]].map(Number);
      builder.numberedVertices(size[0], 1, line.number);
    }
    if (!size) {
      if (words.length !== (isDense ? 2 : 3) || !words.every(isCount)) {
        throw new InputError(
          `expected the size, "ROWS COLUMNS${isDense ? '' : ' ENTRIES'}", but found ${quoted(line.text)}.`,
          line.number,
        );
      }
      size = words.map(Number);
      if (size[0] !== size[1])
        throw new InputError(
          `the matrix is ${size[0]} by ${size[1]}, and only a square matrix describes a graph.`,
          line.number,
        );
      builder.numberedVertices(size[0], 1, line.number);
      row = firstRowOf(0);
      continue;
    }
    const n = size[0];
    if (isDense) {
      if (!words.every(isNumber) || words.length > 2)
        throw new InputError(`${quoted(line.text)} is not one number.`, line.number);
      if (column >= n || row >= n)
        throw new InputError('there are more entries than the matrix has room for.', line.number);
      if (row !== column && words.some((word) => Number(word) !== 0)) builder.join(row, column, line.number);
      if (++row === n) row = firstRowOf(++column);
      continue;
    }
    const [i, j] = [words[0], words[1]].map((word) => (isCount(word) ? Number(word) : 0));
    if (Math.min(i, j) < 1 || Math.max(i, j) > n) {
      throw new InputError(
        `an entry starts with a row and a column from 1 to ${n}, but this is ${quoted(line.text)}.`,
        line.number,
      );
    }
    if (i !== j) builder.join(i - 1, j - 1, line.number);
    entries++;
  }
  if (!size) throw new InputError('the line with the size of the matrix is missing.');
  if (size.length === 2 && row < size[0] && column < size[0])
    throw new InputError('the matrix ends too early. Is it cut off?');
  if (size.length === 3 && size[2] !== entries)
    builder.warn(`The header announces ${size[2]} entries, but the file lists ${entries}.`);
  return builder.finish();
}

export const matrixMarket: Reader = {
  id: 'mtx',
  name: 'Matrix Market',
  recognises: (source) =>
    headMatches(source, BANNER) || BANNER.test(source.text.slice(0, skipComments(source.text))),
  read: ({ text }) => read(text),
};
