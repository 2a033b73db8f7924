import { LIMITS } from '../../graph/limits';
import { pluralise, quoted } from '../../graph/words';
import { checkGraphSize, GraphBuilder } from '../builder';
import { InputError } from '../error';
import type { ReadingBuilder } from '../guess/reading-builder';
import { isCount } from '../lines';
import { explainLayout, readEdges } from './edge-list';
import { PLAIN_LAYOUT, type TableLayout } from './layout';
import { type InputRow, type RowInput, rowsFrom, textOf } from './row-input';

const isCounts = (row: InputRow | undefined, ...widths: number[]): row is InputRow =>
  row !== undefined && !row.kind && widths.includes(row.cells.length) && row.cells.every(isCount);

const isEndMark = ({ cells }: InputRow) =>
  cells.length <= 3 && cells.every((cell) => cell === cells[0]) && ['0', '-1'].includes(cells[0]);

const NO_COUNTS = 'the first line does not give the counts of vertices and edges.';

/** 1 if all names are numbers from 1 to n, or else 0 if all are numbers from 0 to n − 1. Otherwise it is undefined. */
export const firstVertexNumber = ({ names }: GraphBuilder, n: number): number | undefined =>
  [1, 0].find((first) => names.every((id) => isCount(id) && Number(id) >= first && Number(id) < first + n));

/**
 * Edges under the counts "n m" of vertices and edges, or under only one count. With `pairs`, a line holds any
 * number of edges, as nauty's showg prints them.
 */
export function readCounted(
  input: RowInput,
  layout: TableLayout,
  pairs: boolean,
  reading: ReadingBuilder,
): void {
  const start = layout.titles.length;
  const [top, next] = input.sample.slice(start);
  if (input.literal || layout.heading || !isCounts(top, 1, 2) || !next) throw new InputError(NO_COUNTS);
  const countsTakeTwoLines =
    top.cells.length === 1 && isCounts(next, 1) && input.sample[start + 2]?.cells.length > 1;
  const countRows = countsTakeTwoLines ? [top, next] : [top];
  const [n, m] = countRows.flatMap(({ cells }) => cells.map(Number)) as [number, number?];
  const maxRows = m === undefined ? Infinity : 2 * m + 1;
  let endMark: InputRow | undefined;

  function* body(): Generator<InputRow> {
    let count = 0;
    for (const row of rowsFrom(input, start + countRows.length)) {
      // A row such as `0 0` is held back, because it is an end marker only if it is the last row.
      if (endMark) yield endMark;
      endMark = isEndMark(row) ? row : undefined;
      if (endMark) continue;
      if (++count > maxRows || reading.names.length > (m === undefined ? 2 * n : n))
        throw new InputError(NO_COUNTS);
      if (pairs) yield* inPairs(row);
      else yield row;
    }
  }
  explainLayout(layout, reading);
  const entries = readEdges(body(), input, PLAIN_LAYOUT, reading);
  if (endMark) reading.leaveOut(endMark.line, textOf(endMark), 'an end marker');

  const first = firstVertexNumber(reading, n);
  const notePrefix = `Line ${top.line}, ${quoted(countRows.map(textOf).join(' '))}, was read as`;
  const fitsNames = reading.names.length === n && (!reading.names.some(isCount) || entries >= 5);
  const fitsEdges = m === entries || (m === reading.edgeCount && 2 * m === entries);
  if (entries === 0) throw new InputError(NO_COUNTS);
  const fitsVertices = first !== undefined || fitsNames;
  if (fitsVertices && (m === undefined ? n <= LIMITS.vertices : fitsEdges)) {
    if (first !== undefined) reading.numberedVertices(n, first, top.line);
    reading.guess(
      m === undefined
        ? `${notePrefix} the count of vertices.`
        : `${notePrefix} the counts of vertices and edges, not as an edge.`,
    );
  } else if (m === undefined && n === entries) {
    reading.guess(`${notePrefix} the count of edges.`);
  } else if (m !== undefined && m === entries && reading.names.length <= n && !reading.names.some(isCount)) {
    reading.guess(
      `${notePrefix} the counts of vertices and edges. Only ${reading.names.length} vertices are named.`,
    );
  } else {
    // The count of edges is wrong. The line is still likely to be counts if the count is nearly right, and if as an
    // edge it would lead to a vertex m whose number is past all the others.
    const isLikely =
      m !== undefined &&
      first !== undefined &&
      m > n + 1 &&
      reading.names.length >= n - 1 &&
      Math.abs(entries - m) <= m / 3;
    if (!isLikely) throw new InputError(NO_COUNTS);
    reading.markFormatCertain();
    reading.numberedVertices(n, first, top.line);
    reading.markUnlikely(
      `${quoted(textOf(top))} announces ${pluralise(m, 'edge')}, but ${entries} follow. Correct the count, or delete the line.`,
      top.line,
    );
  }
  if (pairs || m !== undefined || !input.sample.some(({ cells }) => cells.length > 3))
    reading.markChecked(m === undefined ? 'the count matches' : 'the counts match');
  for (const row of countRows) reading.leaveOut(row.line, textOf(row), 'the counts');
}

function* inPairs({ cells, line }: InputRow): Generator<InputRow> {
  if (cells.length % 2 === 1) throw new InputError('this line has an odd number of names.', line);
  for (let i = 0; i < cells.length; i += 2) yield { cells: cells.slice(i, i + 2), line };
}

/** Several edges to a line, with no counts to check them by. */
export function readPairs(input: RowInput, reading: ReadingBuilder): void {
  const hasWideRows = input.sample.some(({ cells }) => cells.length > 2);
  if (input.literal || !hasWideRows || input.sample.some(({ kind }) => kind))
    throw new InputError('no line holds several edges.');
  let entries = 0;
  for (const row of input.rows()) entries += readEdges(inPairs(row), input, PLAIN_LAYOUT, reading);
  reading.guess('The names were read in pairs, as the two ends of each edge.');
  const [{ cells }] = input.sample;
  const isOneLineOfShortNames = input.sample.length === 1 && cells.every((cell) => cell.length <= 3);
  const repeatsNames = new Set(cells).size < cells.length;
  const repeatsEdges = entries > reading.edgeCount;
  if (!isOneLineOfShortNames || !repeatsNames || repeatsEdges)
    reading.ruleOut('nothing shows that the names come in pairs.');
}

/**
 * The input of a programming contest: several graphs, each under its counts. Either the number of graphs comes
 * first, or an end marker such as `0 0` comes last.
 */
export function readContestCases(input: RowInput, index: number, reading: ReadingBuilder): void {
  const rows = input.rows()[Symbol.iterator]();
  const next = () => rows.next().value as InputRow | undefined;
  let row = next();
  const announced = isCounts(row, 1) ? row : undefined;
  if (announced) row = next();
  let count = 0;
  for (; isCounts(row, 2) && !isEndMark(row); row = next()) {
    const [n, m] = row.cells.map(Number);
    const builder = count++ === index ? reading : new GraphBuilder();
    for (let i = 0; i < m; i++) {
      const edge = next();
      if (!isCounts(edge, 2, 3) || Math.max(Number(edge.cells[0]), Number(edge.cells[1])) > n)
        throw new InputError(NO_COUNTS);
      builder.edge(edge.cells[0], edge.cells[1], edge.line);
    }
    const first = firstVertexNumber(builder, n);
    if (first === undefined) throw new InputError(NO_COUNTS);
    checkGraphSize(n, m, row.line);
    if (builder === reading) reading.numberedVertices(n, first, row.line);
  }
  const endMark = row && isEndMark(row) ? row : undefined;
  const isWhole =
    (endMark ? next() : row) === undefined &&
    (announced ? Number(announced.cells[0]) === count : endMark && count > 1);
  if (input.literal || !isWhole || count === 0) throw new InputError(NO_COUNTS);
  if (index >= count) throw new InputError(`there is no graph ${index + 1}: the text holds ${count}.`);
  if (announced) reading.leaveOut(announced.line, textOf(announced), 'the number of graphs');
  if (endMark) reading.leaveOut(endMark.line, textOf(endMark), 'an end marker');
  reading.graphCount = count;
  reading.markChecked('the counts match');
}
