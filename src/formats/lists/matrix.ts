import { counted, quoted } from '../../graph/words';
import { checkDeclared, GraphBuilder, type Parsed } from '../builder';
import { InputError } from '../error';
import { isCount, isNumber, take } from '../lines';
import type { Reader } from '../reader';
import { textOf } from './edge-list';
import type { Row } from './rows';
import { type Table, tableOf } from './table';

const isAbsent = (cell: string) => /^(|-|–|\.|inf|∞|false)$/i.test(cell);
const isEntry = (cell: string) => isNumber(cell) || isAbsent(cell) || /^(x|true)$/i.test(cell);
const isZero = (cell: string) => cell === '0' || isAbsent(cell) || Number(cell.replace(',', '.')) === 0;
const isBinary = (cell: string) => isZero(cell) || !isNumber(cell) || Number(cell) === 1;

/** `01001` is five entries. */
const cellsOf = ({ cells }: Row) =>
  cells.length === 1 && /^[01]{2,}$/.test(cells[0]) ? cells[0].split('') : cells;

interface Shape {
  /** The rows above the entries: titles, a count, the names of the columns. */
  readonly above: readonly Row[];
  readonly names?: readonly string[];
  /** Whether each row starts with its vertex's name. */
  readonly labelled: boolean;
  readonly size: number;
  /** The entries of the first rows. */
  readonly entries: readonly (readonly string[])[];
}

function shapeOf(table: Table): Shape | undefined {
  const rows = take(table.rows(), 30);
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
        body.every((cells) => cells.length <= list.length + 1) &&
        (list.length === body.length || rows.length === 30),
    );
    const isLabelled =
      names &&
      (table.delimited || body[0].length === names.length + 1) &&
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
    const next = rows[start + 1] as Row | undefined;
    const headsColumns =
      next &&
      next.cells.length >= body[0].length &&
      new Set(body[0]).size === body[0].length &&
      body[0].length > 2 &&
      body[0].includes(next.cells[0]) &&
      (body[0][0] === '' || next.cells.length > body[0].length);
    const isSize = body[0].length === 1 && isCount(body[0][0]) && body.length > 1;
    if (headsColumns || isSize) continue;
    if (body.every((cells) => cells.every(isEntry))) {
      const size = body[0].length;
      return {
        above,
        names: top.length === size && !top.some(isNumber) ? top : undefined,
        labelled: false,
        size,
        entries: body,
      };
    }
    if (
      body.length > 2 &&
      new Set(leads).size === leads.length &&
      body.every((cells) => cells.slice(1).every(isEntry)) &&
      !leads.some(isEntry)
    ) {
      return {
        above,
        labelled: true,
        size: body[0].length - 1,
        entries: body.map((cells) => cells.slice(1)),
      };
    }
  }
  return undefined;
}

function recognises(table: Table): boolean {
  if (table.columns || table.keyed || table.sample.some(({ kind }) => kind === 'star')) return false;
  const shape = shapeOf(table);
  if (!shape || shape.size < 2) return false;
  const { entries, size, names, labelled } = shape;
  if (names && labelled) return true;
  const binary = entries.every((row) => row.every(isBinary));
  const square =
    entries.length === size || (entries.length < size && entries.length + shape.above.length === 30);
  if (binary && size > 2 && entries.length > 1) return true;
  if (!square || entries.some((row) => row.length !== size)) return false;
  const hollow = entries.every((row, i) => isZero(row[i]));
  const symmetric = entries.every((row, i) => entries.every((other, j) => row[j] === other[i]));
  return size > 3 ? hollow || symmetric : hollow && (symmetric || binary);
}

function read(table: Table): Parsed {
  const shape = shapeOf(table);
  if (!shape) throw new InputError('an adjacency matrix needs rows of numbers, and none were found.');
  const { above, names, labelled, size } = shape;
  const builder = new GraphBuilder();
  const body = function* () {
    let index = 0;
    for (const row of table.rows()) if (index++ >= above.length) yield row;
  };
  checkDeclared(size, 0);
  for (const row of names ? above.slice(0, -1) : above) {
    if (textOf(row) !== String(size)) builder.skip(row.line, textOf(row));
  }
  if (names && !labelled) {
    const top = above[above.length - 1];
    builder.warn(`Line ${top.line}, ${quoted(textOf(top))}, was read as the names of the vertices.`);
  }
  if (names) for (const name of names) builder.vertex(name, above[above.length - 1].line);
  else if (labelled) for (const { cells, line } of body()) builder.vertex(cells[0], line);
  else builder.numberedVertices(size, 1);
  if (names && builder.names.length < size)
    throw new InputError('two columns of the matrix have the same name.', above[above.length - 1].line);

  let count = 0;
  for (const row of body()) {
    const cells = cellsOf(row).slice(labelled ? 1 : 0);
    // A spreadsheet leaves cells empty for "no edge", and those at the end of a row are lost.
    if (cells.length > size || (cells.length < size && !(labelled && table.delimited))) {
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
    if (labelled && !builder.has(row.cells[0]))
      throw new InputError(`the matrix has no column ${quoted(row.cells[0])}.`, row.line);
    const v = labelled ? builder.vertex(row.cells[0]) : count;
    cells.forEach((cell, w) => {
      if (cell === '0') return;
      if (!isEntry(cell)) throw new InputError(`${quoted(cell)} in the matrix is not a number.`, row.line);
      if (!isZero(cell)) builder.join(v, w, row.line);
    });
    count++;
  }
  if (count < size)
    throw new InputError(
      `the matrix must be square, but it has ${counted(count, 'row')} and ${size} columns.`,
    );
  return builder.finish();
}

export const matrix: Reader = {
  id: 'matrix',
  name: 'adjacency matrix',
  recognises: (source) => recognises(tableOf(source)),
  read: (source) => read(tableOf(source)),
};
