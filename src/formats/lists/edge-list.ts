import { quoted } from '../../graph/words';
import { InputError } from '../error';
import type { Account } from '../guess/account';
import { isFraction, isTerse } from '../guess/names';
import { isCount, isNumber } from '../lines';
import { endColumns } from './columns';
import { checkCohesion, checkShape } from './edge-checks';
import { heightOf, type Layout, listsNeighbours } from './layout';
import { readMarkedRow, type SheetRow, rowsFrom, type Sheet, textOf } from './sheet';

const MISSING = /^(NaN|<NA>|<na>|None)$/;
const END_MARK = /^(0 0|-1( -1)*|END|EOF)$/;

/** Reads rows as edges, and accounts for those that are more or less than an edge. Returns how many were edges. */
export function readEdges(rows: Iterable<SheetRow>, sheet: Sheet, layout: Layout, account: Account): number {
  const { heading, isIndexed, isSure } = layout;
  const [from, to] = layout.ends;
  const isTable = heading !== undefined || sheet.delimited;
  const width = heading ? heading.cells.length + (isIndexed ? 1 : 0) : 0;
  const tidy = tidierOf(sheet.sample.slice(heightOf(layout)), layout);
  let entries = 0;
  let lones = 0;
  let [lone, extra]: (SheetRow | undefined)[] = [];

  for (const row of rows) {
    const { cells, line } = row;
    if (row.kind !== undefined) {
      readMarkedRow(account, row);
      if (row.kind === 'edge') entries++;
      continue;
    }
    let [a, b] = [cells[from] ?? '', cells[to] ?? ''];
    if (tidy) [a, b] = [tidy(a), tidy(b)];
    if (heading && isSure && a === heading.cells[from] && b === heading.cells[to] && !isNumber(a)) {
      account.leaveOut(line, textOf(row), 'a repeated heading');
      continue;
    }
    if (
      cells.length > 2 &&
      (heading ? !sheet.delimited && cells.length > width : !isTable) &&
      !cells.slice(isIndexed ? 0 : Math.max(2, width)).every(isNumber)
    ) {
      throw new InputError(
        `an edge is two names, but this is ${quoted(textOf(row))}. Put a name with spaces in quotes.`,
        line,
      );
    }
    if (cells.length > 2 && !heading && to === 1) extra ??= row;
    if (a !== '' && b !== '') {
      account.edge(a, b, line);
      entries++;
    } else if (a === '' && b === '') {
      throw new InputError(
        `the row ${quoted(textOf(row))} has no vertex in columns ${from + 1} and ${to + 1}.`,
        line,
      );
    } else {
      const name = a || b;
      if (cells.length === 1 && !account.has(name) && holdsEdge(name, account, sheet))
        account.doubt(`${quoted(name)} is not written like the other edges.`, line);
      account.vertex(name, line);
      lone ??= { cells: [name], line };
      lones++;
    }
  }

  if (extra) {
    account.guess(
      `Only the first two entries of a row were read as an edge: the rest, as in line ${extra.line}, was ignored as weights or other data.`,
    );
  }
  if (lone && account.names.length > 1) {
    const others = lones > 1 ? `, and so ${lones > 2 ? `do ${lones - 1} more` : 'does one more'}` : '';
    account.guess(
      `Line ${lone.line} names only ${quoted(lone.cells[0])}${others}: it was read as a vertex, not as an edge.`,
    );
  }
  return entries;
}

/** `c-d` or `c,d` among rows such as `a b`. */
function holdsEdge(name: string, account: Account, { delimited }: Sheet): boolean {
  const parts = name.split(delimited ? /[-,;:|\s]+/ : /[-,;:|]+/).filter(Boolean);
  return parts.length > 1 && (parts.some((part) => account.has(part)) || parts.every(isTerse));
}

/** R prints a gap as NA. pandas prints NaN, and then turns the whole numbers of that column into 1.0, 2.0 and so on. */
function tidierOf(
  body: readonly SheetRow[],
  { ends, isIndexed }: Layout,
): ((cell: string) => string) | undefined {
  const [floats, others] = ends.map(
    (column) =>
      body.some(({ cells }) => /^\d+\.0+$/.test(cells[column])) &&
      !body.some(({ cells }) => isCount(cells[column]) || isFraction(cells[column] ?? '')),
  );
  const isNumeric = body.every(({ cells }) =>
    ends.every((column) => cells[column] === 'NA' || isNumber(cells[column] ?? '')),
  );
  const hasGaps = isNumeric && body.some(({ cells }) => cells.includes('NA'));
  if (!isIndexed && !hasGaps && floats === others) return undefined;
  return (cell) =>
    MISSING.test(cell) || (hasGaps && cell === 'NA')
      ? ''
      : floats === others
        ? cell
        : cell.replace(/^(\d+)\.0+$/, '$1');
}

/** Tells the account what stands above the data. Titles above a sure heading are no guess. */
export function explainLayout({ titles, heading, isSure }: Layout, account: Account): void {
  for (const row of titles) account[isSure ? 'leaveOut' : 'skip'](row.line, textOf(row), 'a heading');
  if (heading)
    account[isSure ? 'leaveOut' : 'skip'](heading.line, textOf(heading).trim(), 'the names of the columns');
}

/** The last row, if it only marks the end, as `0 0` does in programming contests. */
function endMarkOf({ sample, whole, literal }: Sheet): SheetRow | undefined {
  const last = sample.at(-1);
  if (!whole || literal || sample.length < 3 || !last || !END_MARK.test(textOf(last))) return undefined;
  return sample.some((row) => row !== last && row.cells.includes(last.cells[0])) ? undefined : last;
}

/** One edge to a row. */
export function readEdgeList(sheet: Sheet, layout: Layout, account: Account): void {
  if (sheet.keyed) account.ruleOut('the rows are vertices with their neighbours.');
  const { heading, isSure, namesEnds, ends } = layout;
  const mark = endMarkOf(sheet);
  const body = sheet.sample.slice(heightOf(layout), mark && -1);
  if (heading && isSure) {
    if (namesEnds) account.claim();
    if (namesEnds || heading.cells.filter(Boolean).length === 2)
      account.confirm('the heading names the columns');
    if (body.length === 0) throw new InputError('the table has a heading, but no rows below it.');
  }
  if (listsNeighbours(layout) && body.some(({ cells }) => /[\s,;|[]/.test(cells[1])))
    account.ruleOut('the second column holds lists of neighbours.');
  explainLayout(layout, account);
  if (
    ends[0] + ends[1] > 1 ? !namesEnds && !account.check : heading && heading.cells.length > 2 && !namesEnds
  )
    account.guess(
      `Columns ${ends[0] + 1} and ${ends[1] + 1} were read as the ends of the edges. To choose other columns, give them the headings "source" and "target".`,
    );
  if (mark) account.skip(mark.line, textOf(mark), 'an end marker');
  checkShape(body, sheet, layout, account);
  const entries = readEdges(mark ? body : rowsFrom(sheet, heightOf(layout)), sheet, layout, account);
  checkCohesion(body, entries, sheet, layout, account);

  const { edges, line } = sheet.announced ?? {};
  if (edges !== undefined && edges !== entries)
    account.doubt(`this announces ${edges} edges, but ${entries} follow. Is the text cut off?`, line);
  if (heading && !isSure && heading.cells.slice(0, 2).some((cell) => !isNumber(cell) && account.has(cell)))
    account.ruleOut('the names of this row appear again below, so the row is not a heading.', heading.line);
  const first = body.at(0);
  if (
    first &&
    !heading &&
    !first.kind &&
    !sheet.literal &&
    entries > 2 &&
    sheet.whole &&
    first.cells.length > 1 &&
    !first.cells.slice(0, 2).some(isTerse)
  ) {
    const recurs = body
      .slice(1)
      .some(({ cells }) => cells.some((cell) => first.cells.slice(0, 2).includes(cell)));
    if (!recurs)
      account.guess(
        `Line ${first.line}, ${quoted(textOf(first))}, was read as an edge, though it may be a heading.`,
      );
  }
}

/** One edge to a column of two rows, as in PyTorch's `edge_index`. */
export function readEdgeColumns(sheet: Sheet, account: Account): void {
  const isNamed =
    sheet.sample.length <= 3 &&
    endColumns(sheet.sample.slice(-2).map(({ cells }) => cells[0] ?? '')) !== undefined;
  const rows = isNamed
    ? sheet.sample.slice(-2).map((row) => ({ ...row, cells: row.cells.slice(1) }))
    : sheet.sample;
  const [top, bottom] = rows;
  if (
    rows.length !== 2 ||
    top.kind ||
    bottom.kind ||
    top.cells.length !== bottom.cells.length ||
    top.cells.length < (sheet.literal?.name === 'edgeindex' ? 2 : 3) ||
    [...top.cells, ...bottom.cells].some(isFraction)
  )
    throw new InputError('this needs two rows of the same length.');
  top.cells.forEach((name, i) => account.edge(name, bottom.cells[i], top.line));
  if (isNamed || sheet.literal?.name === 'edgeindex') account.confirm('its name shows the format');
  else account.guess('Each column of the two rows was read as an edge.');
  const repeats = [top, bottom].some(({ cells }) => new Set(cells).size < cells.length);
  if (
    !account.check &&
    (top.cells.length === 3 || !(sheet.literal || repeats) || !account.names.every(isTerse))
  )
    account.ruleOut('the two rows may be two edges with weights.');
}

/** The Trivial Graph Format: a vertex and its label to a line, then a lone `#`, then the edges. */
export function readLabelled(sheet: Sheet, text: string, markLine: number, account: Account) {
  const labels = new Map<number, string>();
  for (const row of sheet.rows()) {
    const { cells, line } = row;
    if (line < markLine) {
      if (account.has(cells[0])) throw new InputError(`the vertex ${quoted(cells[0])} appears twice.`, line);
      labels.set(account.vertex(cells[0], line), cells.slice(1).join(' '));
    } else if (cells.length < 2 || !account.has(cells[0]) || !account.has(cells[1])) {
      throw new InputError(`${quoted(textOf(row))} is not an edge between the vertices above.`, line);
    } else account.edge(cells[0], cells[1], line);
  }
  if (
    account.edgeCount === 0 ||
    [...labels.values()].some((label) => account.has(label) && !text.includes(`${label} ${label}`))
  )
    throw new InputError('this needs the vertices, a line with only #, and the edges.');
  account.confirm('every edge joins listed vertices');
  return account.finish(labels);
}
