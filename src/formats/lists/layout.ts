import { range } from '../../graph/graph';
import { isShortName } from '../guess/names';
import { isCount, isNumber } from '../lines';
import { commonStem, endColumns, isColumnName, isIndexName, mayBeVertices } from './columns';
import type { InputRow, RowInput } from './row-input';

const MAX_TITLES = 5;

/** Which rows come above the data of a list, and which columns hold the ends of an edge. */
export interface TableLayout {
  /** Rows above the data that do not look like it. */
  readonly titles: readonly InputRow[];
  /** The row that names the columns. */
  readonly heading?: InputRow;
  /** Whether the heading is certain, because it names the ends, or because an indent or a rule marks it. */
  readonly isSure?: boolean;
  readonly ends: readonly [number, number];
  /** Whether the heading says which columns hold the ends. */
  readonly namesEnds?: boolean;
  /** Whether the first column only numbers the rows. */
  readonly isIndexed?: boolean;
}

/** No titles and no heading, and the ends are in the first two columns. */
export const PLAIN_LAYOUT: TableLayout = { titles: [], ends: [0, 1] };

/** How many rows come above the data. */
export const countRowsAboveData = ({ titles, heading }: TableLayout): number =>
  titles.length + (heading ? 1 : 0);

/** Whether the heading says that the second column holds lists of neighbours. */
export const listsNeighbours = ({ heading }: TableLayout): boolean =>
  /^(neighbou?rs|adjacen|friends|connections|children|successors|predecessors|prerequisites|depend(s|encies))/i.test(
    heading?.cells[1] ?? '',
  );

export function layoutOf(input: RowInput): TableLayout {
  const rows = input.sample;
  const named = rows
    .slice(0, 2 * MAX_TITLES)
    .findIndex(
      (row, i) =>
        namesEnds(row, rows.slice(i + 1)) &&
        !(mayBeVertices(row.cells) && (input.literal || i + 1 === rows.length)),
    );
  if (named >= 0) return { ...layoutWithHeading(input, named), isSure: true };
  if (input.literal) return PLAIN_LAYOUT;
  for (let at = 0; ; at++) {
    const below = rows.slice(at + 1);
    if (at < MAX_TITLES && below.length > 0) {
      if (!rows[at].kind && isHeading(input, rows[at], below)) return layoutWithHeading(input, at);
      if (isTitle(rows[at], below, input.delimited ?? false)) continue;
    }
    return {
      titles: rows.slice(0, at),
      ends: input.delimited ? endsByContent(rows.slice(at), 0) : PLAIN_LAYOUT.ends,
    };
  }
}

/** Whether names such as `V1 V2 V3 V4` number all the columns, as in a matrix. */
function numbersManyColumns(names: readonly string[], rows: number): boolean {
  const stems = names.slice(0, 50).flatMap((name) => /^(\D+)\d+$/.exec(name)?.[1] ?? []);
  const count = stems.filter((stem) => stem === stems[0]).length;
  // The third of three is usually a weight, unless the table is square.
  return count > 3 || (count === 3 && rows === 3);
}

/** The layout if the row at this index is the heading. */
export function layoutWithHeading(input: RowInput, at: number): TableLayout {
  const { sample, headingLine } = input;
  const heading = sample[at];
  const below = sample.slice(at + 1);
  const lacksCorner = hasRowNames(heading, below, heading.line === headingLine);
  const names = lacksCorner ? ['', ...heading.cells] : heading.cells;
  const isIndexed =
    lacksCorner || (names.length > 2 && isIndexName(names[0]) && isIndex(below, names[0] === ''));
  const twin = names.findIndex((name, i) => i + 1 < names.length && commonStem(name, names[i + 1]));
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

const MAX_COLUMNS = 12;

/** The first two columns, unless they share no name and two others do, as in `date, sender, receiver`. */
function endsByContent(rows: readonly InputRow[], first: number): readonly [number, number] {
  const width = Math.min(MAX_COLUMNS, ...rows.map(({ cells }) => cells.length));
  const columns = range(width).map((column) => new Set(rows.map(({ cells }) => cells[column])));
  const sharedNames = (a: number, b: number) =>
    [...columns[a]].filter((cell) => cell !== '' && columns[b].has(cell));
  if (rows.length < 3 || width < first + 3 || sharedNames(first, first + 1).length > 0)
    return [first, first + 1];
  const pairs = range(width).flatMap((b) =>
    range(b)
      .slice(first)
      .map((a) => [a, b] as const),
  );
  return (
    pairs.find(([a, b]) => sharedNames(a, b).filter((cell) => !isNumber(cell)).length > 1) ?? [
      first,
      first + 1,
    ]
  );
}

function namesEnds({ cells, kind }: InputRow, below: readonly InputRow[]): boolean {
  if (kind || !endColumns(cells)) return false;
  return !mayBeVertices(cells) || !below.some((row) => row.cells.some((cell) => cells.includes(cell)));
}

/** Whether the cells count up from 0 or from 1. */
const isConsecutive = (numbers: readonly string[]) =>
  numbers.every((cell, i) => isCount(cell) && Number(cell) === Number(numbers[0]) + i) &&
  Number(numbers[0]) <= 1;

/**
 * Whether the first column identifies the rows. `isMarked` says that the heading has no name for that column. Then
 * the numbers may come in any order, because a sorted or filtered table keeps the numbers of its rows.
 */
function isIndex(rows: readonly InputRow[], isMarked: boolean): boolean {
  const firsts = rows.map(({ cells }) => cells[0]);
  if (rows.length === 0) return false;
  if (isMarked) return firsts.every(isCount) || new Set(firsts).size === firsts.length;
  const others = new Set(rows.flatMap(({ cells }) => cells.slice(1)));
  return (
    isConsecutive(firsts) ||
    (new Set(firsts).size === firsts.length && !firsts.some((cell) => others.has(cell)))
  );
}

/**
 * Whether the rows start with an index that has no cell in the heading, as pandas and R print it. The other
 * explanation of one more cell is that the rows end in a weight that has no heading.
 */
function hasRowNames({ cells }: InputRow, below: readonly InputRow[], isMarked: boolean): boolean {
  if (cells.length < 2 || below.length === 0 || below.some((row) => row.cells.length !== cells.length + 1))
    return false;
  const firsts = below.map((row) => row.cells[0]);
  if (isMarked)
    return (
      new Set(firsts).size === firsts.length || (endColumns(cells) !== undefined && isIndex(below, true))
    );
  const endsInNumbers = below.every((row) => isNumber(row.cells[cells.length]));
  const holdsWords = below.some((row) => !isNumber(row.cells[1]));
  if (!firsts.every(isCount)) return false;
  return holdsWords || (isConsecutive(firsts) && (below.length > 3 || !endsInNumbers));
}

/** Names of one graph tend to be of one kind: all numbered, all letters, or all words in one case. */
function styleOf(name: string): 'short' | 'word' | 'Word' | 'WORD' {
  if (/\d/.test(name) || name.length <= 1) return 'short';
  if (/^\p{Ll}/u.test(name)) return 'word';
  return /\p{Ll}/u.test(name) ? 'Word' : 'WORD';
}

/** Whether a name is the stem with a number or a capital letter after it. */
const isNumberedFrom = (stem: string, name: string) =>
  name.startsWith(stem) && /^[\s_.]*(\d+|\p{Lu})$/u.test(name.slice(stem.length));

/**
 * Whether a row is the heading of the rows below it. That its names never appear again is not enough evidence,
 * because that is also true of an isolated edge.
 */
function isHeading({ headingLine, delimited }: RowInput, row: InputRow, below: readonly InputRow[]): boolean {
  const { cells } = row;
  if (cells.length < 2 || below.some(({ kind }) => kind)) return false;
  const [first, second] = cells;
  const allAre = (column: number, test: (cell: string) => boolean) =>
    below.every((other) => test(other.cells[column] ?? ''));
  const isWord = (cell: string) => !isNumber(cell);
  const names = new Set(below.flatMap((other) => other.cells));
  // pandas numbers the columns that have no names.
  const isNumbering = isConsecutive(first === '' ? cells.slice(1) : cells);
  const isMarked = row.line === headingLine;

  if (hasRowNames(row, below, isMarked)) {
    if (isNumbering) return isMarked || !allAre(1, isNumber) || (first === '0' && below[0].cells[0] === '0');
    const hasNewWords = cells.every((cell) => isWord(cell) && !names.has(cell));
    return hasNewWords && (isMarked || isConsecutive(below.map((other) => other.cells[0])));
  }
  if (below.some((other) => other.cells.length > cells.length)) return false;
  if (!delimited && !below.some((other) => other.cells.length === cells.length)) return false;
  if (first === '' && cells.length > 2) return isIndex(below, true);
  if (isNumbering) return first === '0' && allAre(0, isWord) && allAre(1, isWord) && below.length > 1;
  if (!cells.every(isWord) || names.has(first) || names.has(second)) return false;
  if (isMarked) return true;

  // The row holds only words, and its first two are new. Any one of the following signs now makes it a heading.
  const isWide = cells.length > 2;
  const isAboveNumberedEnds = below.length >= 2 && allAre(0, isNumber) && allAre(1, isNumber);
  const isAboveWeights = cells.some((_, column) => column >= 2 && allAre(column, isNumber));
  if (isAboveNumberedEnds || isAboveWeights) return true;

  const isAboveDates = (cell: string, column: number) =>
    !/\d/.test(cell) && allAre(column, (other) => /\d{2}\D\d/.test(other));
  const isAboveCategories = (cell: string, column: number) =>
    column >= 2 &&
    !names.has(cell) &&
    2 * new Set(below.map((other) => other.cells[column])).size <= below.length;
  const standsOut = (cell: string, column: number) =>
    isAboveDates(cell, column) || isAboveCategories(cell, column);
  if (isWide && cells.slice(0, MAX_COLUMNS).some(standsOut)) return true;

  // `gene1 gene2` is a heading, unless `gene3` is a vertex below it.
  const stem = commonStem(first, second);
  if (stem !== undefined && ![...names].some((name) => isNumberedFrom(stem, name))) return true;
  if (isWide && isIndexName(first) && isIndex(below, false)) return true;
  if (isColumnName(first) && isColumnName(second)) return true;

  const styles = new Set(below.flatMap((other) => other.cells.slice(0, 2).map(styleOf)));
  const differsInStyle = styles.size === 1 && !styles.has(styleOf(first)) && !styles.has(styleOf(second));
  const hasShortEndNames = delimited === true && endColumns(cells, true) !== undefined;
  if (below.length > 2 && (differsInStyle || hasShortEndNames)) return true;
  return (
    cells.some(isColumnName) &&
    (isWide || allAre(0, isNumber) || allAre(1, isNumber) || allAre(0, isShortName))
  );
}

/** Whether a row is a line of words that has another shape than the rows below, and shares few names with them. */
function isTitle(row: InputRow, below: readonly InputRow[], delimited: boolean): boolean {
  const { cells } = row;
  if (row.kind) return row.kind === 'title';
  const words = cells.filter((cell) => cell !== '' && !isNumber(cell));
  if (words.every(isShortName) && !words.some((word) => word.endsWith(':'))) return false;
  const names = new Set(below.flatMap((other) => other.cells));
  if (words.filter((word) => names.has(word)).length > words.length / 2) return false;

  // More titles may follow, so the next few rows are not used as examples of the data.
  const data = below.slice(Math.min(MAX_TITLES - 1, below.length >> 1));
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
  const isAbovePairs = below.length >= 2 && widths.size === 1 && widths.has(2);
  const hasThirdWord = cells.length > 2 && !isNumber(cells[2]);
  return !delimited && (cells[cells.length - 1].endsWith(':') || (isAbovePairs && hasThirdWord));
}
