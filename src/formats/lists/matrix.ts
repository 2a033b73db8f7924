import { pluralise, quoted } from '../../graph/words';
import { checkGraphSize } from '../builder';
import { InputError } from '../error';
import { isShortName } from '../guess/names';
import type { ReadingBuilder } from '../guess/reading-builder';
import { isCount, isNumber } from '../lines';
import type { TableLayout } from './layout';
import { type InputRow, type RowInput, rowsFrom, textOf } from './row-input';

const isAbsent = (cell: string) => /^(|-|–|\.|⋅|·|inf|∞|false|nan)$/i.test(cell);
const isEntry = (cell: string) => isNumber(cell) || isAbsent(cell) || /^(x|true)$/i.test(cell);
const isZero = (cell: string) => cell === '0' || isAbsent(cell) || Number(cell.replace(',', '.')) === 0;
const isBinary = (cell: string) => isZero(cell) || !isNumber(cell) || Number(cell) === 1;

/** `01001` is five entries. */
const cellsOf = ({ cells }: InputRow) =>
  cells.length === 1 && /^[01]{2,}$/.test(cells[0]) ? cells[0].split('') : cells;

/** Where the entries of a matrix are, and how its vertices are named, as far as the first rows show. */
interface MatrixShape {
  /** The rows above the entries: titles, a count, the names of the columns. */
  readonly above: readonly InputRow[];
  readonly names?: readonly string[];
  /** Whether each row starts with its vertex's name. */
  readonly labelled: boolean;
  /** The names of the columns, if they are not those of the rows. */
  readonly otherNames?: readonly string[];
  readonly size: number;
  /** The entries of the first rows. */
  readonly entries: readonly (readonly string[])[];
}

const SAMPLE_ROWS = 30;

/** Whether the row at this index holds different numbers that name the columns of a square matrix below it. */
function numbersColumns({ sample, sampleIsComplete }: RowInput, at: number): boolean {
  const { cells } = sample[at];
  const below = sample.slice(at + 1);
  return (
    cells.length > 2 &&
    cells.every(isCount) &&
    new Set(cells).size === cells.length &&
    (sampleIsComplete ? below.length === cells.length : below.length < cells.length) &&
    below.every((row, i) => row.cells.length === cells.length && isZero(row.cells[i]))
  );
}

/** Whether these are the first rows of a matrix with a zero diagonal that is symmetric, or holds only 0 and 1. */
const isAdjacency = (entries: readonly (readonly string[])[]) =>
  entries.length > 2 &&
  entries.every((row, i) => row.length === entries[0].length && row.every(isEntry) && isZero(row[i])) &&
  (entries.every((row) => row.every(isBinary)) ||
    entries.every((row, i) => entries.every((other, j) => row[j] === other[i])));

/** R and pandas number the columns that have no names: X1, V1, 0. */
const areNumbered = (names: readonly string[]) =>
  names.every((name, i) => /^[XV]?\d+$/.test(name) && [i, i + 1].includes(Number(name.replace(/\D/, ''))));

const areDistinct = (cells: readonly string[]) => new Set(cells).size === cells.length;

/** The first rows, split at the row where the entries are assumed to start. */
interface MatrixSplit {
  readonly above: readonly InputRow[];
  /** The cells of the last row above the entries. */
  readonly top: readonly string[];
  readonly body: readonly (readonly string[])[];
  /** The first cell of each row of the body. */
  readonly firstCells: readonly string[];
  /** The rows of the body without their first cells. */
  readonly entries: readonly (readonly string[])[];
  /** Whether more rows may follow. */
  readonly isPartial: boolean;
}

/** A matrix whose rows and columns have the same names. The heading may start with a corner cell. */
function shapeWithSameNames(
  { above, top, body, firstCells, entries, isPartial }: MatrixSplit,
  isDelimited = false,
): MatrixShape | undefined {
  const namesTheRows = (list: readonly string[]) =>
    list.length > 1 &&
    list[0] !== '' &&
    areDistinct(list) &&
    firstCells.every((firstCell) => list.includes(firstCell));
  const fitsTheBody = (list: readonly string[]) =>
    entries.every((row) => row.length <= list.length) && (list.length === body.length || isPartial);
  const names = [top, top.slice(1)].find((list) => namesTheRows(list) && fitsTheBody(list));
  if (!names || !areDistinct(firstCells) || !entries.every((row) => row.every(isEntry))) return undefined;
  if (!isDelimited && body[0].length !== names.length + 1) return undefined;
  // Numbers could also be entries. As names, they must be in the same order twice, and more than two.
  if (firstCells.every(isNumber) && firstCells.some((firstCell, i) => firstCell !== names[i]))
    return undefined;
  if (names.length <= 2 && names.every(isNumber)) return undefined;
  return { above, names, labelled: true, size: names.length, entries };
}

/** A matrix whose rows have names, and whose columns have other names or numbers. */
function shapeWithOtherNames({
  above,
  top,
  firstCells,
  entries,
  isPartial,
}: MatrixSplit): MatrixShape | undefined {
  const size = entries[0].length;
  const hasHeading =
    (top.length === size || top.length === size + 1) && (top[0] === '' || !top.some(isEntry));
  const isSquare = size === entries.length || (size > entries.length && isPartial);
  if (!hasHeading || !isSquare || !areDistinct(firstCells)) return undefined;
  const otherNames = top.slice(-size);
  const isMatrix =
    isAdjacency(entries) || (size > 3 && areNumbered(otherNames) && entries.flat().every(isEntry));
  return isMatrix ? { above, otherNames, labelled: true, size, entries } : undefined;
}

/** Whether these cells are the names of the columns, because the next row starts with one of them. */
function headsColumns(cells: readonly string[], next: InputRow | undefined): boolean {
  if (!next || cells.length <= 2 || !areDistinct(cells) || !cells.includes(next.cells[0])) return false;
  return next.cells.length > cells.length || (next.cells.length === cells.length && cells[0] === '');
}

/** Tries each of the first rows as the start of the entries, and returns the first shape that fits. */
function shapeOf(input: RowInput): MatrixShape | undefined {
  const rows = input.sample.slice(0, SAMPLE_ROWS);
  for (let start = 0; start < Math.min(rows.length, 6); start++) {
    const body = rows.slice(start).map(cellsOf);
    const above = rows.slice(0, start);
    const top = above.at(-1)?.cells ?? [];
    const firstCells = body.map((cells) => cells[0]);
    const entries = body.map((cells) => cells.slice(1));
    const split = { above, top, body, firstCells, entries, isPartial: rows.length === SAMPLE_ROWS };
    const named = shapeWithSameNames(split, input.delimited) ?? shapeWithOtherNames(split);
    if (named) return named;

    const isSize = body[0].length === 1 && isCount(body[0][0]) && body.length > 1;
    if (headsColumns(body[0], rows.at(start + 1)) || isSize || numbersColumns(input, start)) continue;
    const size = entries[0].length;
    if (body.every((cells) => cells.every(isEntry))) {
      const hasNames = top.length === size + 1 && (!top.some(isNumber) || numbersColumns(input, start - 1));
      return { above, names: hasNames ? top : undefined, labelled: false, size: size + 1, entries: body };
    }
    const startsWithNames = body.length > 2 && areDistinct(firstCells) && !firstCells.some(isEntry);
    if (startsWithNames && entries.every((row) => row.every(isEntry)))
      return { above, labelled: true, size, entries };
  }
  return undefined;
}

/** Sets the confidence of the reading: do the first rows look like an adjacency matrix, or like edges with weights? */
function rateMatrix({ entries, size, names, labelled, above }: MatrixShape, reading: ReadingBuilder): void {
  const binary = entries.every((row) => row.every(isBinary));
  const square =
    entries.every((row) => row.length === size) &&
    (entries.length === size || (entries.length < size && entries.length + above.length === SAMPLE_ROWS));
  const hasZeroDiagonal = square && entries.every((row, i) => isZero(row[i]));
  const symmetric = square && entries.every((row, i) => entries.every((other, j) => row[j] === other[i]));
  const isSure = (names && labelled) || (binary && size > 2 && entries.length > 1);
  if (isSure) reading.markFormatCertain();
  const hasTwoOnes = (column: number) => entries.filter((row) => !isZero(row[column] ?? '')).length === 2;
  const mayBeIncidence = binary && !hasZeroDiagonal && !symmetric && entries.length > 2;
  if (mayBeIncidence && entries[0].every((_, column) => hasTwoOnes(column)))
    reading.markUnlikely(
      'this looks like an incidence matrix, with a column for each edge. Paste the adjacency matrix or the edges.',
    );
  // Up to three columns may also be edges with weights, so they need more evidence.
  const isPlausible = size > 3 ? hasZeroDiagonal || symmetric : hasZeroDiagonal && (symmetric || binary);
  if (isSure || isPlausible)
    reading.markChecked(symmetric ? 'the matrix is symmetric' : 'the matrix is square');
  else reading.ruleOut('the rows are not those of an adjacency matrix.');
}

interface EntryCounts {
  /** The ones on the diagonal. */
  loops: number;
  /** The entries off the diagonal that are not zero. */
  arcs: number;
  /** Whether any of those is not 1. */
  hasWeights: boolean;
}

/** Warns of a distance matrix and of a biadjacency matrix. They have the same shape, but mean another graph. */
function checkMeaning(
  { loops, arcs, hasWeights }: EntryCounts,
  { size, names, labelled }: MatrixShape,
  reading: ReadingBuilder,
): void {
  if (hasWeights && arcs === size * (size - 1))
    reading.guess(
      'No entry off the diagonal is zero, so the matrix was read as a complete graph. If it holds distances, or if a number such as −1 or 999 means "no edge", write 0 where there is no edge.',
    );
  if (!hasWeights && loops === size && !(names && labelled))
    reading.guess(
      'The diagonal holds only ones. Row i and column i were read as the same vertex, though the rows and the columns may be the two sides of a bipartite graph.',
    );
}

export function readMatrix(input: RowInput, layout: TableLayout, reading: ReadingBuilder): void {
  const shape = input.sample.some(({ kind }) => kind && kind !== 'title') ? undefined : shapeOf(input);
  if (!shape || shape.size < 2)
    throw new InputError('an adjacency matrix needs rows of numbers, and none were found.');
  const { above, names, otherNames, labelled, size } = shape;
  const body = () => rowsFrom(input, above.length);
  const top = above[above.length - 1];
  const titles = (names ?? otherNames) ? above.slice(0, -1) : above;
  const skipped = titles.filter(({ cells }) => cells.some((cell) => cell !== String(size)));
  const isEdge = ({ cells }: InputRow, i: number) =>
    i >= layout.titles.length && cells.length > 1 && cells.every(isShortName) && !cells.every(isCount);
  const isEdgeTable = layout.namesEnds && (!labelled || (otherNames && !areNumbered(otherNames)));
  if (isEdgeTable || skipped.some(isEdge) || shape.entries.every((row) => row.length === 0))
    throw new InputError('the rows are not those of an adjacency matrix.');
  rateMatrix(shape, reading);
  checkGraphSize(size, 0);
  for (const row of titles) {
    if (skipped.includes(row)) reading.skip(row.line, textOf(row));
    else reading.leaveOut(row.line, textOf(row), 'the size');
  }
  if (otherNames && areNumbered(otherNames))
    reading.leaveOut(top.line, textOf(top), 'the numbers of the columns');
  else if (otherNames)
    reading.guess('The columns and the rows have different names. Column i was read as the vertex of row i.');
  if (names && !labelled && !names.every(isCount))
    reading.guess(`Line ${top.line}, ${quoted(textOf(top))}, was read as the names of the vertices.`);
  if (names) for (const name of names) reading.vertex(name, top.line);
  else if (labelled) for (const { cells, line } of body()) reading.vertex(cells[0], line);
  else if (input.vertices?.cells.length === size)
    for (const name of input.vertices.cells) reading.vertex(name, input.vertices.line);
  else reading.numberedVertices(size, 1);
  if (reading.names.length < size && (names || !labelled))
    throw new InputError('two columns of the matrix have the same name.', top?.line);

  let count = 0;
  const counts: EntryCounts = { loops: 0, arcs: 0, hasWeights: false };
  for (const row of body()) {
    const cells = cellsOf(row).slice(labelled ? 1 : 0);
    // A spreadsheet leaves cells empty for "no edge", and those at the end of a row are lost.
    if (cells.length > size || (cells.length < size && !(labelled && input.delimited))) {
      throw new InputError(
        `this row of the matrix has ${pluralise(cells.length, 'entry', 'entries')}, but the first has ${size}.`,
        row.line,
      );
    }
    if (count === size)
      throw new InputError(
        `the matrix must be square, but it has more rows than its ${size} columns.`,
        row.line,
      );
    if (labelled && !reading.has(row.cells[0]))
      throw new InputError(`the matrix has no column ${quoted(row.cells[0])}.`, row.line);
    const v = labelled ? reading.vertex(row.cells[0]) : count;
    cells.forEach((cell, w) => {
      if (cell === '0') return;
      if (!isEntry(cell)) throw new InputError(`${quoted(cell)} in the matrix is not a number.`, row.line);
      if (isZero(cell)) return;
      reading.join(v, w, row.line);
      const isOne = cell === '1' || isBinary(cell);
      if (v !== w) {
        counts.arcs++;
        counts.hasWeights ||= !isOne;
      } else if (isOne) counts.loops++;
    });
    count++;
  }
  if (count < size)
    throw new InputError(
      `the matrix must be square, but it has ${pluralise(count, 'row')} and ${size} columns.`,
    );
  checkMeaning(counts, shape, reading);
}
