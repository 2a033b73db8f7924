import { counted, quoted } from '../../graph/words';
import { checkDeclared } from '../builder';
import { InputError } from '../error';
import type { Account } from '../guess/account';
import { isTerse } from '../guess/names';
import { isCount, isNumber } from '../lines';
import type { Layout } from './layout';
import { type SheetRow, rowsFrom, type Sheet, textOf } from './sheet';

const isAbsent = (cell: string) => /^(|-|–|\.|⋅|·|inf|∞|false|nan)$/i.test(cell);
const isEntry = (cell: string) => isNumber(cell) || isAbsent(cell) || /^(x|true)$/i.test(cell);
const isZero = (cell: string) => cell === '0' || isAbsent(cell) || Number(cell.replace(',', '.')) === 0;
const isBinary = (cell: string) => isZero(cell) || !isNumber(cell) || Number(cell) === 1;

/** `01001` is five entries. */
const cellsOf = ({ cells }: SheetRow) =>
  cells.length === 1 && /^[01]{2,}$/.test(cells[0]) ? cells[0].split('') : cells;

interface Shape {
  /** The rows above the entries: titles, a count, the names of the columns. */
  readonly above: readonly SheetRow[];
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

/** Whether a row of different numbers stands above a square: the names of the columns, with none for the rows. */
function numbersColumns({ sample, whole }: Sheet, at: number): boolean {
  const { cells } = sample[at];
  const below = sample.slice(at + 1);
  return (
    cells.length > 2 &&
    cells.every(isCount) &&
    new Set(cells).size === cells.length &&
    (whole ? below.length === cells.length : below.length < cells.length) &&
    below.every((row, i) => row.cells.length === cells.length && isZero(row.cells[i]))
  );
}

/** Whether these are the first rows of a symmetric matrix, or of one of noughts and ones, with an empty diagonal. */
const isAdjacency = (entries: readonly (readonly string[])[]) =>
  entries.length > 2 &&
  entries.every((row, i) => row.length === entries[0].length && row.every(isEntry) && isZero(row[i])) &&
  (entries.every((row) => row.every(isBinary)) ||
    entries.every((row, i) => entries.every((other, j) => row[j] === other[i])));

/** R and pandas number the columns that have no names: X1, V1, 0. */
const areNumbered = (names: readonly string[]) =>
  names.every((name, i) => /^[XV]?\d+$/.test(name) && [i, i + 1].includes(Number(name.replace(/\D/, ''))));

function shapeOf(sheet: Sheet): Shape | undefined {
  const rows = sheet.sample.slice(0, SAMPLE_ROWS);
  for (let start = 0; start < Math.min(rows.length, 6); start++) {
    const body = rows.slice(start).map(cellsOf);
    const above = rows.slice(0, start);
    const top = above.at(-1)?.cells ?? [];
    const leads = body.map((cells) => cells[0]);

    const names = [top, top.slice(1)].find(
      (list) =>
        list.length > 1 &&
        new Set(list).size === list.length &&
        leads.every((lead) => list.includes(lead)) &&
        list[0] !== '' &&
        new Set(leads).size === leads.length &&
        body.every((cells) => cells.length <= list.length + 1) &&
        (list.length === body.length || rows.length === SAMPLE_ROWS),
    );
    const isLabelled =
      names &&
      (sheet.delimited || body[0].length === names.length + 1) &&
      (!leads.every(isNumber) || leads.every((lead, i) => lead === names[i]));
    if (
      isLabelled &&
      body.every((cells) => cells.slice(1).every(isEntry)) &&
      (names.length > 2 || !names.every(isNumber))
    ) {
      return {
        above,
        names,
        labelled: true,
        size: names.length,
        entries: body.map((cells) => cells.slice(1)),
      };
    }
    const entries = body.map((cells) => cells.slice(1));
    const size = entries[0].length;
    if (
      (top.length === size || top.length === size + 1) &&
      (size === body.length || (size > body.length && rows.length === SAMPLE_ROWS)) &&
      new Set(leads).size === leads.length &&
      (top[0] === '' || !top.some(isEntry)) &&
      (isAdjacency(entries) || (size > 3 && areNumbered(top.slice(-size)) && entries.flat().every(isEntry)))
    )
      return { above, otherNames: top.slice(-size), labelled: true, size, entries };
    const next = rows[start + 1] as SheetRow | undefined;
    const headsColumns =
      next &&
      next.cells.length >= body[0].length &&
      new Set(body[0]).size === body[0].length &&
      body[0].length > 2 &&
      body[0].includes(next.cells[0]) &&
      (body[0][0] === '' || next.cells.length > body[0].length);
    const isSize = body[0].length === 1 && isCount(body[0][0]) && body.length > 1;
    if (headsColumns || isSize || numbersColumns(sheet, start)) continue;
    if (body.every((cells) => cells.every(isEntry))) {
      return {
        above,
        names:
          top.length === size + 1 && (!top.some(isNumber) || numbersColumns(sheet, start - 1))
            ? top
            : undefined,
        labelled: false,
        size: size + 1,
        entries: body,
      };
    }
    if (
      body.length > 2 &&
      new Set(leads).size === leads.length &&
      body.every((cells) => cells.slice(1).every(isEntry)) &&
      !leads.some(isEntry)
    ) {
      return { above, labelled: true, size, entries };
    }
  }
  return undefined;
}

/** Says how far the first rows look like an adjacency matrix, and not like edges with weights. */
function judge({ entries, size, names, labelled, above }: Shape, account: Account): void {
  const binary = entries.every((row) => row.every(isBinary));
  const square =
    entries.every((row) => row.length === size) &&
    (entries.length === size || (entries.length < size && entries.length + above.length === SAMPLE_ROWS));
  const hollow = square && entries.every((row, i) => isZero(row[i]));
  const symmetric = square && entries.every((row, i) => entries.every((other, j) => row[j] === other[i]));
  const isSure = (names && labelled) || (binary && size > 2 && entries.length > 1);
  if (isSure) account.claim();
  const hasTwoOnes = (column: number) => entries.filter((row) => !isZero(row[column] ?? '')).length === 2;
  if (
    binary &&
    !hollow &&
    !symmetric &&
    entries.length > 2 &&
    entries[0].every((_, column) => hasTwoOnes(column))
  )
    account.doubt(
      'this looks like an incidence matrix, with a column for each edge. Paste the adjacency matrix or the edges.',
    );
  if (isSure || (size > 3 ? hollow || symmetric : hollow && (symmetric || binary)))
    account.confirm(symmetric ? 'the matrix is symmetric' : 'the matrix is square');
  else account.ruleOut('the rows are not those of an adjacency matrix.');
}

interface Seen {
  /** The ones on the diagonal. */
  loops: number;
  /** The entries off the diagonal that are not zero. */
  arcs: number;
  /** Whether any of those is not 1. */
  hasWeights: boolean;
}

/** Other matrices have the shape of an adjacency matrix, and mean another graph. */
function checkMeaning(
  { loops, arcs, hasWeights }: Seen,
  { size, names, labelled }: Shape,
  account: Account,
): void {
  if (hasWeights && arcs === size * (size - 1))
    account.guess(
      'No entry off the diagonal is zero, so the matrix was read as a complete graph. If it holds distances, or if a number such as −1 or 999 means "no edge", write 0 where there is no edge.',
    );
  if (!hasWeights && loops === size && !(names && labelled))
    account.guess(
      'The diagonal holds only ones. Row i and column i were read as the same vertex, though the rows and the columns may be the two sides of a bipartite graph.',
    );
}

export function readMatrix(sheet: Sheet, layout: Layout, account: Account): void {
  const shape = sheet.sample.some(({ kind }) => kind && kind !== 'title') ? undefined : shapeOf(sheet);
  if (!shape || shape.size < 2)
    throw new InputError('an adjacency matrix needs rows of numbers, and none were found.');
  const { above, names, otherNames, labelled, size } = shape;
  const body = () => rowsFrom(sheet, above.length);
  const top = above[above.length - 1];
  const titles = (names ?? otherNames) ? above.slice(0, -1) : above;
  const skipped = titles.filter(({ cells }) => cells.some((cell) => cell !== String(size)));
  const isEdge = ({ cells }: SheetRow, i: number) =>
    i >= layout.titles.length && cells.length > 1 && cells.every(isTerse) && !cells.every(isCount);
  if (
    (layout.namesEnds && (!labelled || (otherNames && !areNumbered(otherNames)))) ||
    skipped.some(isEdge) ||
    shape.entries.every((row) => row.length === 0)
  )
    throw new InputError('the rows are not those of an adjacency matrix.');
  judge(shape, account);
  checkDeclared(size, 0);
  for (const row of titles) {
    if (skipped.includes(row)) account.skip(row.line, textOf(row));
    else account.leaveOut(row.line, textOf(row), 'the size');
  }
  if (otherNames && areNumbered(otherNames))
    account.leaveOut(top.line, textOf(top), 'the numbers of the columns');
  else if (otherNames)
    account.guess('The columns and the rows have different names. Column i was read as the vertex of row i.');
  if (names && !labelled && !names.every(isCount))
    account.guess(`Line ${top.line}, ${quoted(textOf(top))}, was read as the names of the vertices.`);
  if (names) for (const name of names) account.vertex(name, top.line);
  else if (labelled) for (const { cells, line } of body()) account.vertex(cells[0], line);
  else if (sheet.vertices?.cells.length === size)
    for (const name of sheet.vertices.cells) account.vertex(name, sheet.vertices.line);
  else account.numberedVertices(size, 1);
  if (account.names.length < size && (names || !labelled))
    throw new InputError('two columns of the matrix have the same name.', top?.line);

  let count = 0;
  const seen: Seen = { loops: 0, arcs: 0, hasWeights: false };
  for (const row of body()) {
    const cells = cellsOf(row).slice(labelled ? 1 : 0);
    // A spreadsheet leaves cells empty for "no edge", and those at the end of a row are lost.
    if (cells.length > size || (cells.length < size && !(labelled && sheet.delimited))) {
      throw new InputError(
        `this row of the matrix has ${counted(cells.length, 'entry', 'entries')}, but the first has ${size}.`,
        row.line,
      );
    }
    if (count === size)
      throw new InputError(
        `the matrix must be square, but it has more rows than its ${size} columns.`,
        row.line,
      );
    if (labelled && !account.has(row.cells[0]))
      throw new InputError(`the matrix has no column ${quoted(row.cells[0])}.`, row.line);
    const v = labelled ? account.vertex(row.cells[0]) : count;
    cells.forEach((cell, w) => {
      if (cell === '0') return;
      if (!isEntry(cell)) throw new InputError(`${quoted(cell)} in the matrix is not a number.`, row.line);
      if (isZero(cell)) return;
      account.join(v, w, row.line);
      const isOne = cell === '1' || isBinary(cell);
      if (v !== w) {
        seen.arcs++;
        seen.hasWeights ||= !isOne;
      } else if (isOne) seen.loops++;
    });
    count++;
  }
  if (count < size)
    throw new InputError(
      `the matrix must be square, but it has ${counted(count, 'row')} and ${size} columns.`,
    );
  checkMeaning(seen, shape, account);
}
