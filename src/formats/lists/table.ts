import { isNumber, take } from '../lines';
import type { Source } from '../reader';
import { endColumns, mayBeVertices } from './columns';
import { tidyHomework } from './homework';
import { type Notation, notationOf } from './notation';
import type { Row } from './rows';

const SAMPLE_ROWS = 200;
const MOST_HEADINGS = 5;

/** The rows of a list, with a sample of the first ones to decide by. The rest are only ever streamed. */
export interface Table extends Notation {
  /** The first rows below the headings. */
  readonly sample: readonly Row[];
  /** Whether the sample holds every row. */
  readonly whole: boolean;
  /** Rows above the data that do not look like it. */
  readonly headings: readonly Row[];
  /** The columns of the two ends, if the last heading names them. */
  readonly columns?: readonly [number, number];
  body(): Iterable<Row>;
}

const tables = new WeakMap<Source, Table>();

export function tableOf(source: Source): Table {
  const table = tables.get(source) ?? createTable(source);
  tables.set(source, table);
  return table;
}

function createTable(source: Source): Table {
  const tidy = tidyHomework(source);
  const notation = notationOf(tidy.source);
  const first = take(notation.rows(), SAMPLE_ROWS);
  const header = first.slice(0, 2 * MOST_HEADINGS).findIndex((row, i) => isHeader(row, first.slice(i + 1)));
  const count = header >= 0 ? header + 1 : countHeadings(first, notation.delimited ?? false);
  return {
    ...notation,
    warning: tidy.warning ?? notation.warning,
    sample: first.slice(count),
    whole: first.length < SAMPLE_ROWS,
    headings: first.slice(0, count),
    columns: header >= 0 ? endColumns(first[header].cells) : undefined,
    *body() {
      let index = 0;
      for (const row of notation.rows()) if (index++ >= count) yield row;
    },
  };
}

function isHeader({ cells, kind }: Row, below: readonly Row[]): boolean {
  if (kind || !endColumns(cells)) return false;
  return !mayBeVertices(cells) || !below.some((row) => row.cells.some((cell) => cells.includes(cell)));
}

const isNumeric = ({ cells }: Row) => cells.every(isNumber);

function countHeadings(rows: readonly Row[], delimited: boolean): number {
  let count = 0;
  while (
    count < Math.min(MOST_HEADINGS, rows.length - 1) &&
    isHeading(rows[count], rows.slice(count + 1), delimited)
  )
    count++;
  return count;
}

function isHeading(row: Row, below: readonly Row[], delimited: boolean): boolean {
  const { cells } = row;
  if (row.kind) return row.kind === 'title';
  if (isNumeric(row)) return false;
  const names = new Set(below.flatMap((other) => other.cells));
  const words = cells.filter((cell) => cell !== '' && !isNumber(cell));
  if (words.filter((word) => names.has(word)).length > words.length / 2) return false;

  const data = below.slice(Math.min(MOST_HEADINGS - 1, below.length >> 1));
  const widths = new Set(data.map((other) => other.cells.length));
  if (below.length >= 2 && data.every((other) => other.cells.slice(0, 2).every(isNumber)))
    return !cells.slice(0, 2).every(isNumber) && !words.some((word) => names.has(word));
  if (cells.length > 2 && !isNumber(cells[2]) && data.every((other) => isNumber(other.cells[2] ?? '')))
    return true;
  if (cells.length === 1) return /\s|:$/.test(cells[0]) && data.every((other) => other.cells.length > 1);
  return (
    !delimited &&
    (cells[cells.length - 1].endsWith(':') ||
      (below.length >= 2 && cells.length > 2 && widths.size === 1 && widths.has(2) && !isNumber(cells[2])))
  );
}
