import { LIMITS } from '../../graph/limits';
import { counted, quoted } from '../../graph/words';
import { checkDeclared, GraphBuilder } from '../builder';
import { InputError } from '../error';
import type { Account } from '../guess/account';
import { isCount } from '../lines';
import { explainLayout, readEdges } from './edge-list';
import { type Layout, PLAIN } from './layout';
import { type SheetRow, rowsFrom, type Sheet, textOf } from './sheet';

const isCounts = (row: SheetRow | undefined, ...widths: number[]): row is SheetRow =>
  row !== undefined && !row.kind && widths.includes(row.cells.length) && row.cells.every(isCount);

const isEndMark = ({ cells }: SheetRow) =>
  cells.length <= 3 && cells.every((cell) => cell === cells[0]) && ['0', '-1'].includes(cells[0]);

const NO_COUNTS = 'the first line does not give the counts of vertices and edges.';

/** 1 or 0, if the names are numbers among the n from there on. */
export const firstNumber = ({ names }: GraphBuilder, n: number): number | undefined =>
  [1, 0].find((first) => names.every((id) => isCount(id) && Number(id) >= first && Number(id) < first + n));

/**
 * Edges under "n m", or under only one of the two. As `pairs`, a line holds any number of edges, as nauty's
 * showg prints them.
 */
export function readCounted(sheet: Sheet, layout: Layout, pairs: boolean, account: Account): void {
  const start = layout.titles.length;
  const [top, next] = sheet.sample.slice(start);
  if (sheet.literal || layout.heading || !isCounts(top, 1, 2) || !next) throw new InputError(NO_COUNTS);
  const heads =
    top.cells.length === 1 && isCounts(next, 1) && sheet.sample[start + 2]?.cells.length > 1
      ? [top, next]
      : [top];
  const [n, m] = heads.flatMap(({ cells }) => cells.map(Number)) as [number, number?];
  const most = m === undefined ? Infinity : 2 * m + 1;
  let mark: SheetRow | undefined;

  function* body(): Generator<SheetRow> {
    let count = 0;
    for (const row of rowsFrom(sheet, start + heads.length)) {
      if (mark) yield mark;
      mark = isEndMark(row) ? row : undefined;
      if (mark) continue;
      if (++count > most || account.names.length > (m === undefined ? 2 * n : n))
        throw new InputError(NO_COUNTS);
      if (pairs) yield* inPairs(row);
      else yield row;
    }
  }
  explainLayout(layout, account);
  const entries = readEdges(body(), sheet, PLAIN, account);
  if (mark) account.leaveOut(mark.line, textOf(mark), 'an end marker');

  const first = firstNumber(account, n);
  const said = `Line ${top.line}, ${quoted(heads.map(textOf).join(' '))}, was read as`;
  const fitsNames = account.names.length === n && (!account.names.some(isCount) || entries >= 5);
  const fitsEdges = m === entries || (m === account.edgeCount && 2 * m === entries);
  if (entries === 0) throw new InputError(NO_COUNTS);
  if ((first !== undefined || fitsNames) && (m === undefined ? n <= LIMITS.vertices : fitsEdges)) {
    if (first !== undefined) account.numberedVertices(n, first, top.line);
    account.guess(
      m === undefined
        ? `${said} the count of vertices.`
        : `${said} the counts of vertices and edges, not as an edge.`,
    );
  } else if (m === undefined && n === entries) {
    account.guess(`${said} the count of edges.`);
  } else if (m !== undefined && m === entries && account.names.length <= n && !account.names.some(isCount)) {
    account.guess(
      `${said} the counts of vertices and edges. Only ${account.names.length} vertices are named.`,
    );
  } else {
    // As an edge, the line would lead to a vertex whose number is far past all the others.
    const isLikely =
      m !== undefined &&
      first !== undefined &&
      m > n + 1 &&
      account.names.length >= n - 1 &&
      Math.abs(entries - m) <= m / 3;
    if (!isLikely) throw new InputError(NO_COUNTS);
    account.claim();
    account.numberedVertices(n, first, top.line);
    account.doubt(
      `${quoted(textOf(top))} announces ${counted(m, 'edge')}, but ${entries} follow. Correct the count, or delete the line.`,
      top.line,
    );
  }
  if (pairs || m !== undefined || !sheet.sample.some(({ cells }) => cells.length > 3))
    account.confirm(m === undefined ? 'the count matches' : 'the counts match');
  for (const row of heads) account.leaveOut(row.line, textOf(row), 'the counts');
}

function* inPairs({ cells, line }: SheetRow): Generator<SheetRow> {
  if (cells.length % 2 === 1) throw new InputError('this line has an odd number of names.', line);
  for (let i = 0; i < cells.length; i += 2) yield { cells: cells.slice(i, i + 2), line };
}

/** Several edges to a line, with no counts to check them by. */
export function readPairs(sheet: Sheet, account: Account): void {
  if (
    sheet.literal ||
    !sheet.sample.some(({ cells }) => cells.length > 2) ||
    sheet.sample.some(({ kind }) => kind)
  )
    throw new InputError('no line holds several edges.');
  let entries = 0;
  for (const row of sheet.rows()) entries += readEdges(inPairs(row), sheet, PLAIN, account);
  account.guess('The names were read in pairs, as the two ends of each edge.');
  const [{ cells }] = sheet.sample;
  if (
    sheet.sample.length > 1 ||
    new Set(cells).size === cells.length ||
    entries > account.edgeCount ||
    !cells.every((cell) => cell.length <= 3)
  )
    account.ruleOut('nothing shows that the names come in pairs.');
}

/** The input of a programming contest: graphs under their counts, with their number above or a mark below. */
export function readCases(sheet: Sheet, index: number, account: Account): void {
  const rows = sheet.rows()[Symbol.iterator]();
  const next = () => rows.next().value as SheetRow | undefined;
  let row = next();
  const announced = isCounts(row, 1) ? row : undefined;
  if (announced) row = next();
  let count = 0;
  for (; isCounts(row, 2) && !isEndMark(row); row = next()) {
    const [n, m] = row.cells.map(Number);
    const builder = count++ === index ? account : new GraphBuilder();
    for (let i = 0; i < m; i++) {
      const edge = next();
      if (!isCounts(edge, 2, 3) || Math.max(Number(edge.cells[0]), Number(edge.cells[1])) > n)
        throw new InputError(NO_COUNTS);
      builder.edge(edge.cells[0], edge.cells[1], edge.line);
    }
    const first = firstNumber(builder, n);
    if (first === undefined) throw new InputError(NO_COUNTS);
    checkDeclared(n, m, row.line);
    if (builder === account) account.numberedVertices(n, first, row.line);
  }
  const mark = row && isEndMark(row) ? row : undefined;
  const isWhole =
    (mark ? next() : row) === undefined &&
    (announced ? Number(announced.cells[0]) === count : mark && count > 1);
  if (sheet.literal || !isWhole || count === 0) throw new InputError(NO_COUNTS);
  if (index >= count) throw new InputError(`there is no graph ${index + 1}: the text holds ${count}.`);
  if (announced) account.leaveOut(announced.line, textOf(announced), 'the number of graphs');
  if (mark) account.leaveOut(mark.line, textOf(mark), 'an end marker');
  account.graphCount = count;
  account.confirm('the counts match');
}
