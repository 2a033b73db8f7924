import { range } from '../../graph/graph';
import { isCount, isNumber } from '../lines';
import { isTerse } from '../guess/names';
import { endColumns, isColumnName, isIndexName, mayBeVertices, twinStem } from './columns';
import type { SheetRow, Sheet } from './sheet';

const MOST_TITLES = 5;

/** What stands above the data of a list, and which columns hold the ends of an edge. */
export interface Layout {
  /** Rows above the data that do not look like it. */
  readonly titles: readonly SheetRow[];
  /** The row that names the columns. */
  readonly heading?: SheetRow;
  /** Whether the heading is beyond doubt, since it names the ends or the text's layout marks it. */
  readonly isSure?: boolean;
  readonly ends: readonly [number, number];
  /** Whether the heading says which columns hold the ends. */
  readonly namesEnds?: boolean;
  /** The first column only numbers the rows. */
  readonly isIndexed?: boolean;
}

export const PLAIN: Layout = { titles: [], ends: [0, 1] };

/** How many rows stand above the data. */
export const heightOf = ({ titles, heading }: Layout): number => titles.length + (heading ? 1 : 0);

export const listsNeighbours = ({ heading }: Layout): boolean =>
  /^(neighbou?rs|adjacen|friends|connections|children|successors|predecessors|prerequisites|depend(s|encies))/i.test(
    heading?.cells[1] ?? '',
  );

export function layoutOf(sheet: Sheet): Layout {
  const rows = sheet.sample;
  const named = rows
    .slice(0, 2 * MOST_TITLES)
    .findIndex(
      (row, i) =>
        namesEnds(row, rows.slice(i + 1)) &&
        !(mayBeVertices(row.cells) && (sheet.literal || i + 1 === rows.length)),
    );
  if (named >= 0) return { ...under(sheet, named), isSure: true };
  if (sheet.literal) return PLAIN;
  for (let at = 0; ; at++) {
    const below = rows.slice(at + 1);
    if (at < MOST_TITLES && below.length > 0) {
      if (!rows[at].kind && isHeading(sheet, rows[at], below)) return under(sheet, at);
      if (isTitle(rows[at], below, sheet.delimited ?? false)) continue;
    }
    return {
      titles: rows.slice(0, at),
      ends: sheet.delimited ? endsByContent(rows.slice(at), 0) : PLAIN.ends,
    };
  }
}

function numbersManyColumns(names: readonly string[], rows: number): boolean {
  const stems = names.slice(0, 50).flatMap((name) => /^(\D+)\d+$/.exec(name)?.[1] ?? []);
  const count = stems.filter((stem) => stem === stems[0]).length;
  // The third of three is usually a weight, unless the table is square.
  return count > 3 || (count === 3 && rows === 3);
}

/** The layout if the row at this index is the heading. */
export function under(sheet: Sheet, at: number): Layout {
  const { sample, headingLine } = sheet;
  const heading = sample[at];
  const below = sample.slice(at + 1);
  const lacksCorner = hasRowNames(heading, below, heading.line === headingLine);
  const names = lacksCorner ? ['', ...heading.cells] : heading.cells;
  const isIndexed =
    lacksCorner || (names.length > 2 && isIndexName(names[0]) && isIndex(below, names[0] === ''));
  const twin = names.findIndex((name, i) => i + 1 < names.length && twinStem(name, names[i + 1]));
  // V1 and V2 name the ends, unless they only start the numbering of many columns.
  const named = numbersManyColumns(names, below.length)
    ? endColumns(names)
    : (endColumns(names, true) ?? (twin >= 0 ? ([twin, twin + 1] as const) : undefined));
  return {
    titles: sample.slice(0, at),
    heading,
    isSure: heading.line === headingLine || (isIndexed && names[0] === ''),
    ends: named ?? endsByContent(below, isIndexed ? 1 : 0),
    namesEnds: named !== undefined,
    isIndexed,
  };
}

const MOST_COLUMNS = 12;

/** The first two columns, unless they share no name and two others do, as in `date, sender, receiver`. */
function endsByContent(rows: readonly SheetRow[], first: number): readonly [number, number] {
  const width = Math.min(MOST_COLUMNS, ...rows.map(({ cells }) => cells.length));
  const columns = range(width).map((column) => new Set(rows.map(({ cells }) => cells[column])));
  const meet = (a: number, b: number) =>
    [...columns[a]].filter((cell) => cell !== '' && columns[b].has(cell));
  if (rows.length < 3 || width < first + 3 || meet(first, first + 1).length > 0) return [first, first + 1];
  const pairs = range(width).flatMap((b) =>
    range(b)
      .slice(first)
      .map((a) => [a, b] as const),
  );
  return (
    pairs.find(([a, b]) => meet(a, b).filter((cell) => !isNumber(cell)).length > 1) ?? [first, first + 1]
  );
}

function namesEnds({ cells, kind }: SheetRow, below: readonly SheetRow[]): boolean {
  if (kind || !endColumns(cells)) return false;
  return !mayBeVertices(cells) || !below.some((row) => row.cells.some((cell) => cells.includes(cell)));
}

const isRun = (numbers: readonly string[]) =>
  numbers.every((cell, i) => isCount(cell) && Number(cell) === Number(numbers[0]) + i) &&
  Number(numbers[0]) <= 1;

/** A table that was sorted or filtered keeps its rows' numbers, so under an empty corner they need only differ. */
function isIndex(rows: readonly SheetRow[], isMarked: boolean): boolean {
  const firsts = rows.map(({ cells }) => cells[0]);
  if (rows.length === 0) return false;
  if (isMarked) return firsts.every(isCount) || new Set(firsts).size === firsts.length;
  const others = new Set(rows.flatMap(({ cells }) => cells.slice(1)));
  return (
    isRun(firsts) || (new Set(firsts).size === firsts.length && !firsts.some((cell) => others.has(cell)))
  );
}

/** pandas and R print no name above their row index. The rows could also be edges with a weight that has none. */
function hasRowNames({ cells }: SheetRow, below: readonly SheetRow[], isMarked: boolean): boolean {
  if (cells.length < 2 || below.length === 0 || below.some((row) => row.cells.length !== cells.length + 1))
    return false;
  const firsts = below.map((row) => row.cells[0]);
  if (isMarked)
    return (
      new Set(firsts).size === firsts.length || (endColumns(cells) !== undefined && isIndex(below, true))
    );
  const endsInNumbers = below.every((row) => isNumber(row.cells[cells.length]));
  const holdsWords = below.some((row) => !isNumber(row.cells[1]));
  return (
    firsts.every(isCount) && (isRun(firsts) ? below.length > 3 || !endsInNumbers || holdsWords : holdsWords)
  );
}

/** Names of one graph tend to be of one kind: all numbered, all letters, or all words in one case. */
const shapeOf = (name: string) =>
  /\d/.test(name) || name.length <= 1
    ? 'short'
    : /^\p{Ll}/u.test(name)
      ? 'word'
      : /\p{Ll}/u.test(name)
        ? 'Word'
        : 'WORD';

/** A first row is a heading only on evidence. That its names never come again is not enough: so is a lone edge. */
function isHeading({ headingLine, delimited }: Sheet, row: SheetRow, below: readonly SheetRow[]): boolean {
  const { cells } = row;
  if (cells.length < 2 || below.some(({ kind }) => kind)) return false;
  const [first, second] = cells;
  const allAre = (column: number, test: (cell: string) => boolean) =>
    below.every((other) => test(other.cells[column] ?? ''));
  const isWord = (cell: string) => !isNumber(cell);
  const names = new Set(below.flatMap((other) => other.cells));
  // pandas numbers the columns that have no names.
  const isNumbering = isRun(first === '' ? cells.slice(1) : cells);

  if (hasRowNames(row, below, row.line === headingLine))
    return isNumbering
      ? row.line === headingLine || !allAre(1, isNumber) || (first === '0' && below[0].cells[0] === '0')
      : cells.every((cell) => isWord(cell) && !names.has(cell)) &&
          (row.line === headingLine || isRun(below.map((other) => other.cells[0])));
  if (
    below.some((other) => other.cells.length > cells.length) ||
    (!delimited && !below.some((other) => other.cells.length === cells.length))
  )
    return false;
  if (first === '' && cells.length > 2) return isIndex(below, true);
  if (isNumbering) return first === '0' && allAre(0, isWord) && allAre(1, isWord) && below.length > 1;
  if (!cells.every(isWord) || names.has(first) || names.has(second)) return false;
  const stem = twinStem(first, second);
  const shapes = new Set(below.flatMap((other) => other.cells.slice(0, 2).map(shapeOf)));
  // Above a column of dates, or of a few kinds that it is not one of.
  const standsOut = (cell: string, column: number) =>
    (!/\d/.test(cell) && allAre(column, (other) => /\d{2}\D\d/.test(other))) ||
    (column >= 2 &&
      !names.has(cell) &&
      2 * new Set(below.map((other) => other.cells[column])).size <= below.length);
  return (
    row.line === headingLine ||
    (below.length >= 2 && allAre(0, isNumber) && allAre(1, isNumber)) ||
    cells.some((_, column) => column >= 2 && allAre(column, isNumber)) ||
    (cells.length > 2 && cells.slice(0, MOST_COLUMNS).some(standsOut)) ||
    (stem !== undefined &&
      ![...names].some(
        (name) => name.startsWith(stem) && /^[\s_.]*(\d+|\p{Lu})$/u.test(name.slice(stem.length)),
      )) ||
    (cells.length > 2 && isIndexName(first) && isIndex(below, false)) ||
    cells.slice(0, 2).every(isColumnName) ||
    (below.length > 2 && [first, second].every((cell) => !shapes.has(shapeOf(cell))) && shapes.size === 1) ||
    (below.length > 2 && delimited === true && endColumns(cells, true) !== undefined) ||
    (cells.some(isColumnName) &&
      (cells.length > 2 || allAre(0, isNumber) || allAre(1, isNumber) || allAre(0, isTerse)))
  );
}

/** A line of words that has another shape than the rows below, and none of their names. */
function isTitle(row: SheetRow, below: readonly SheetRow[], delimited: boolean): boolean {
  const { cells } = row;
  if (row.kind) return row.kind === 'title';
  const words = cells.filter((cell) => cell !== '' && !isNumber(cell));
  if (words.every(isTerse) && !words.some((word) => word.endsWith(':'))) return false;
  const names = new Set(below.flatMap((other) => other.cells));
  if (words.filter((word) => names.has(word)).length > words.length / 2) return false;

  const data = below.slice(Math.min(MOST_TITLES - 1, below.length >> 1));
  const widths = new Set(data.map((other) => other.cells.length));
  if (below.length >= 2 && data.every((other) => other.cells.slice(0, 2).every(isNumber))) {
    const mayBeEdge =
      cells.length === 2 &&
      words.length === 1 &&
      !/:$|^(graph|example|exercise|problem|test|case|figure)$/i.test(words[0]);
    return !mayBeEdge && !cells.slice(0, 2).every(isNumber) && !words.some((word) => names.has(word));
  }
  if (cells.length > 2 && !isNumber(cells[2]) && data.every((other) => isNumber(other.cells[2] ?? '')))
    return true;
  if (cells.length === 1) return /\s|:$/.test(cells[0]) && data.every((other) => other.cells.length > 1);
  return (
    !delimited &&
    (cells[cells.length - 1].endsWith(':') ||
      (below.length >= 2 && cells.length > 2 && widths.size === 1 && widths.has(2) && !isNumber(cells[2])))
  );
}
