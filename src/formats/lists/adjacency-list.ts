import { isInteger } from '../../graph/graph';
import { quoted } from '../../graph/words';
import { InputError } from '../error';
import { isFraction, isShortName } from '../guess/names';
import type { ReadingBuilder } from '../guess/reading-builder';
import { isCount, isNumber } from '../lines';
import { explainLayout } from './edge-list';
import { countRowsAboveData, listsNeighbours, type TableLayout } from './layout';
import { type InputRow, readRowWithKind, type RowInput, rowsFrom, textOf } from './row-input';

/** Whether the first cell of a row can be a vertex whose neighbours follow. That vertex is the head of the row. */
const hasHead = ({ kind }: InputRow) => kind === undefined || kind === 'star';

/** Splits a cell that holds all the neighbours, such as `2, 3` or `['b', 'c']`, into one cell for each. */
const splitNeighbourCell = ({ cells: [head, ...lists], line }: InputRow): InputRow => ({
  cells: [
    head,
    ...lists
      .flatMap((list) => list.split(/[,;|]/.test(list) ? /[,;|]/ : /\s/))
      .map((name) => name.replace(/^[\s['"{]+|[\s\]'"}]{1,9}$/g, ''))
      .filter(Boolean),
  ],
  line,
});

/** Each row is a vertex and its neighbours. */
export function readAdjacencyList(input: RowInput, layout: TableLayout, reading: ReadingBuilder): void {
  const { keyed } = input;
  const hasNeighbourColumn = listsNeighbours(layout);
  const sample = input.sample
    .slice(countRowsAboveData(layout))
    .map((row) => (hasNeighbourColumn ? splitNeighbourCell(row) : row));
  function* rows() {
    for (const row of rowsFrom(input, countRowsAboveData(layout)))
      yield hasNeighbourColumn ? splitNeighbourCell(row) : row;
  }
  if (sample.length === 0 || (!keyed && sample.some(({ kind }) => kind)))
    throw new InputError('no row is a vertex with its neighbours.');
  if (!keyed) {
    if ((layout.isSure && !hasNeighbourColumn) || input.attributed || input.literal)
      reading.ruleOut('the rows are edges.');
    const hasFractions = sample.some(({ cells }) => cells.slice(1).some(isFraction));
    if (hasFractions && !sample.some(({ cells }) => isFraction(cells[0])))
      throw new InputError('the rows hold weights, which are not vertices.');
  }
  explainLayout(layout, reading);

  // The vertices that head the rows come first, in the order of their rows.
  const heads = new Set<string>();
  let repeatedRow: InputRow | undefined;
  let widest = 0;
  for (const row of rows()) {
    if (!hasHead(row)) continue;
    if (row.cells.length === 0) throw new InputError('the row is empty.', row.line);
    if (heads.has(row.cells[0])) repeatedRow ??= row;
    if (repeatedRow && !keyed)
      reading.ruleOut(`${quoted(repeatedRow.cells[0])} is the first name of two rows.`, repeatedRow.line);
    heads.add(row.cells[0]);
    reading.vertex(row.cells[0], row.line);
    widest = Math.max(widest, row.cells.length);
  }
  if (!keyed && widest <= 2) reading.ruleOut('no row has more than one neighbour.');

  // Some lists give the degree between a vertex and its neighbours.
  const hasDegrees =
    !keyed &&
    sample.length > 2 &&
    sample.some(({ cells }) => cells.length > 3) &&
    sample.every(({ cells }) => cells[1] === String(cells.length - 2));
  const widths = new Set<number>();
  let entries = 0;
  for (const row of rows()) {
    const isSymmetricSoFar = entries > 2 && entries === 2 * reading.edgeCount;
    if (row.line === repeatedRow?.line && heads.size > 2 && isSymmetricSoFar)
      reading.markUnlikely('a second graph seems to start here. Put a blank line before it.', row.line);
    if (!hasHead(row)) {
      readRowWithKind(reading, row);
      continue;
    }
    const cells = row.cells.filter((cell, i) => cell !== '' && !(hasDegrees && i === 1));
    readRowWithKind(reading, { ...row, kind: 'star', cells });
    entries += cells.length - 1;
    // A first row of one or two numbers may be counts, so its width says nothing about the other rows.
    if (row.line > sample[0].line || cells.length > 2 || !cells.every(isCount)) widths.add(cells.length);
  }

  const allHaveOwnRow = heads.size === reading.names.length && !repeatedRow;
  const listsItself = sample.some(
    ({ cells }) =>
      new Set(hasDegrees ? cells.toSpliced(1, 1) : cells).size < cells.length - (hasDegrees ? 1 : 0),
  );
  if (allHaveOwnRow && !listsItself && entries > 0 && entries === 2 * reading.edgeCount)
    reading.markChecked('the lists are symmetric');
  else if (allHaveOwnRow && !listsItself && widths.size > 1)
    reading.markChecked('every neighbour has a row of its own');
  if (hasNeighbourColumn) reading.markChecked('the heading names the columns');
  if (!keyed && !reading.check) reading.guess('Each row was read as a vertex followed by its neighbours.');
  if (keyed && repeatedRow && widest > 2)
    reading.guess(
      `${quoted(repeatedRow.cells[0])} has a second row, in line ${repeatedRow.line}. The two rows were merged.`,
    );
  if (reading.check) return;
  const plain = sample.filter(hasHead);
  if (keyed) checkKeyed(plain, heads, input, reading);
  else checkUnkeyed(plain, heads, widths.size > 1, reading);
}

const neighboursIn = (rows: readonly InputRow[]) => rows.flatMap(({ cells }) => cells.slice(1, 500));

const isMostlyKnown = (names: readonly string[], heads: ReadonlySet<string>) =>
  2 * names.filter((name) => heads.has(name) || isShortName(name)).length >= names.length;

function letterCaseOf(name: string): 'upper' | 'lower' | 'none' {
  if (/^\p{Lu}/u.test(name)) return 'upper';
  return /^\p{Ll}/u.test(name) ? 'lower' : 'none';
}

/** Checks that `a: b, c` lists neighbours. A colon also follows the label of a message, a field or a setting. */
function checkKeyed(
  rows: readonly InputRow[],
  heads: ReadonlySet<string>,
  { literal }: RowInput,
  reading: ReadingBuilder,
): void {
  const neighbours = neighboursIn(rows);
  const someNeighbourIsHead = neighbours.some((name) => heads.has(name));
  const namesRepeat = someNeighbourIsHead || new Set(neighbours).size < neighbours.length;
  if (neighbours.some((name) => isFraction(name) && !heads.has(name)))
    throw new InputError('the entries are measurements or coordinates, not neighbours.', rows[0].line);
  if (neighbours.every((name) => name === '0' || name === '1') && rows.some(({ cells }) => cells.length > 3))
    reading.markUnlikely(
      'the entries are zeros and ones, as in a matrix. Leave out the colons, or list the neighbours.',
    );
  const hasOneNumberEach = rows.every(({ cells }) => cells.length === 2) && neighbours.every(isNumber);
  if (!someNeighbourIsHead && neighbours.length > 0 && hasOneNumberEach && ![...heads].some(isNumber))
    reading.markUnlikely('each name has one number, which is a value rather than a neighbour.');
  if (someNeighbourIsHead ? isMostlyKnown(neighbours, heads) : neighbours.every(isShortName)) return;
  const letterCases = new Set(reading.names.map(letterCaseOf));
  const isProse = neighbours.some((name) => /\p{Ll}{2}[.?!]$/u.test(name));
  const isShort = literal !== undefined || rows.every(({ cells }) => cells.length <= 4);
  const areNames = someNeighbourIsHead || (isShort && (namesRepeat || letterCases.size === 1));
  if ((isProse && !literal) || !areNames)
    reading.markUnlikely('what follows the colons does not look like the names of vertices.');
}

/** Checks that `a b c` lists neighbours, and is not an edge with more data. Ragged rows differ in length. */
function checkUnkeyed(
  rows: readonly InputRow[],
  heads: ReadonlySet<string>,
  isRagged: boolean,
  reading: ReadingBuilder,
): void {
  const extras = rows.flatMap(({ cells }) => cells.slice(2, 500));
  const hasNumbers = [...heads].every(isInteger);
  if (extras.some((cell) => isNumber(cell) && !heads.has(cell) && !(hasNumbers && isInteger(cell))))
    reading.ruleOut('the rows end in weights.');
  if (!isMostlyKnown(neighboursIn(rows), heads))
    reading.ruleOut('most of the neighbours have no row of their own.');
  if (!isRagged && (hasNumbers || !extras.every((name) => heads.has(name) || isShortName(name))))
    reading.markUnlikely('all rows have the same length, so they may be edges with extra data.');
  const rowWithRepeat = rows.find(
    ({ cells }) =>
      new Set(cells.slice(1)).size < cells.length - 1 ||
      (rows.length === 1 && cells.lastIndexOf(cells[0]) > 0),
  );
  if (rowWithRepeat)
    reading.ruleOut(`${quoted(textOf(rowWithRepeat))} lists a vertex twice.`, rowWithRepeat.line);

  // A word that always follows the same other word probably forms one name with it, as in `New York`.
  const before = new Map<string, string[]>();
  for (const { cells } of rows) {
    for (const [i, cell] of cells.slice(0, 500).entries())
      if (!isShortName(cell)) before.set(cell, [...(before.get(cell) ?? []), cells[i - 1] ?? '']);
  }
  for (const [word, words] of before) {
    if (words.length > 1 && !heads.has(word) && new Set(words).size === 1)
      reading.markUnlikely(
        `${quoted(`${words[0]} ${word}`)} seems to be one name. Put a name with spaces in quotes, or commas between the names.`,
      );
  }
}

/** NetworkX's multiline list: a vertex and its degree, then a line for each neighbour. */
export function readMultiline(input: RowInput, reading: ReadingBuilder): void {
  const heads = new Set<string>();
  let head = '';
  let remaining = 0;
  for (const { cells, line, kind } of input.rows()) {
    const isExpected =
      remaining > 0 ? cells.length === 1 : cells.length === 2 && isCount(cells[1]) && !heads.has(cells[0]);
    if (kind || !isExpected)
      throw new InputError(
        remaining > 0 ? 'expected a neighbour.' : 'expected a new vertex and its degree.',
        line,
      );
    if (remaining-- > 0) reading.edge(head, cells[0], line);
    else {
      head = cells[0];
      remaining = Number(cells[1]);
      heads.add(head);
      reading.vertex(head, line);
    }
  }
  if (remaining > 0 || reading.edgeCount === 0)
    throw new InputError('the list of neighbours ends too early.');
  if (heads.size === reading.names.length || input.attributed) reading.markChecked('the degrees match');
  else reading.ruleOut('some neighbours have no line of their own.');
}
