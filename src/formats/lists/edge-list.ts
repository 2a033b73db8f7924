import { quoted } from '../../graph/words';
import { InputError } from '../error';
import { isFraction, isShortName } from '../guess/names';
import type { ReadingBuilder } from '../guess/reading-builder';
import { isCount, isNumber } from '../lines';
import { endColumns } from './columns';
import { checkExtraColumns, checkLooksLikeGraph } from './edge-checks';
import { countRowsAboveData, listsNeighbours, type TableLayout } from './layout';
import { type InputRow, readRowWithKind, type RowInput, rowsFrom, textOf } from './row-input';

const MISSING = /^(NaN|<NA>|<na>|None)$/;
const END_MARK = /^(0 0|-1( -1)*|END|EOF)$/;

/** Reads rows as edges, and reports the rows that hold more or less than an edge. Returns the number of edge rows. */
export function readEdges(
  rows: Iterable<InputRow>,
  input: RowInput,
  layout: TableLayout,
  reading: ReadingBuilder,
): number {
  const { heading, isIndexed, isSure } = layout;
  const [from, to] = layout.ends;
  const width = heading ? heading.cells.length + (isIndexed ? 1 : 0) : 0;
  const clean = cellCleanerOf(input.sample.slice(countRowsAboveData(layout)), layout);
  let entries = 0;
  let loneCount = 0;
  let firstLoneRow: InputRow | undefined;
  let firstWideRow: InputRow | undefined;

  for (const row of rows) {
    const { cells, line } = row;
    if (row.kind !== undefined) {
      readRowWithKind(reading, row);
      if (row.kind === 'edge') entries++;
      continue;
    }
    let a = cells[from] ?? '';
    let b = cells[to] ?? '';
    if (clean) {
      a = clean(a);
      b = clean(b);
    }
    if (heading && isSure && a === heading.cells[from] && b === heading.cells[to] && !isNumber(a)) {
      reading.leaveOut(line, textOf(row), 'a repeated heading');
      continue;
    }
    // Without a delimiter, extra words are probably parts of names with spaces. Extra numbers are weights.
    const isTooWide = cells.length > Math.max(2, width) && !input.delimited;
    if (isTooWide && !cells.slice(isIndexed ? 0 : Math.max(2, width)).every(isNumber)) {
      throw new InputError(
        `an edge is two names, but this is ${quoted(textOf(row))}. Put a name with spaces in quotes.`,
        line,
      );
    }
    if (cells.length > 2 && !heading && to === 1) firstWideRow ??= row;
    if (a !== '' && b !== '') {
      reading.edge(a, b, line);
      entries++;
    } else if (a === '' && b === '') {
      throw new InputError(
        `the row ${quoted(textOf(row))} has no vertex in columns ${from + 1} and ${to + 1}.`,
        line,
      );
    } else {
      const name = a || b;
      if (cells.length === 1 && !reading.has(name) && holdsEdge(name, reading, input))
        reading.markUnlikely(`${quoted(name)} is not written like the other edges.`, line);
      reading.vertex(name, line);
      firstLoneRow ??= { cells: [name], line };
      loneCount++;
    }
  }

  if (firstWideRow) {
    reading.guess(
      `Only the first two entries of a row were read as an edge: the rest, as in line ${firstWideRow.line}, was ignored as weights or other data.`,
    );
  }
  if (firstLoneRow && reading.names.length > 1) {
    const more = loneCount > 2 ? `do ${loneCount - 1} more` : 'does one more';
    const others = loneCount > 1 ? `, and so ${more}` : '';
    reading.guess(
      `Line ${firstLoneRow.line} names only ${quoted(firstLoneRow.cells[0])}${others}: it was read as a vertex, not as an edge.`,
    );
  }
  return entries;
}

/** Whether a name is really an edge in another notation, such as `c-d` or `c,d` among rows such as `a b`. */
function holdsEdge(name: string, reading: ReadingBuilder, { delimited }: RowInput): boolean {
  const parts = name.split(delimited ? /[-,;:|\s]+/ : /[-,;:|]+/).filter(Boolean);
  return parts.length > 1 && (parts.some((part) => reading.has(part)) || parts.every(isShortName));
}

/**
 * A function that undoes how a data frame prints missing values, if the table needs one. R prints NA. pandas prints
 * NaN, and then turns the whole numbers of that column into 1.0, 2.0 and so on.
 */
function cellCleanerOf(
  body: readonly InputRow[],
  { ends, isIndexed }: TableLayout,
): ((cell: string) => string) | undefined {
  const [fromHasFloats, toHasFloats] = ends.map(
    (column) =>
      body.some(({ cells }) => /^\d+\.0+$/.test(cells[column])) &&
      !body.some(({ cells }) => isCount(cells[column]) || isFraction(cells[column] ?? '')),
  );
  const isNumeric = body.every(({ cells }) =>
    ends.every((column) => cells[column] === 'NA' || isNumber(cells[column] ?? '')),
  );
  const hasMissing = isNumeric && body.some(({ cells }) => cells.includes('NA'));
  const hasOneFloatColumn = fromHasFloats !== toHasFloats;
  if (!isIndexed && !hasMissing && !hasOneFloatColumn) return undefined;
  return (cell) => {
    if (MISSING.test(cell) || (hasMissing && cell === 'NA')) return '';
    return hasOneFloatColumn ? cell.replace(/^(\d+)\.0+$/, '$1') : cell;
  };
}

/** Reports the rows above the data as left out. Unless the heading is certain, that makes the reading a guess. */
export function explainLayout({ titles, heading, isSure }: TableLayout, reading: ReadingBuilder): void {
  for (const row of titles) reading[isSure ? 'leaveOut' : 'skip'](row.line, textOf(row), 'a heading');
  if (heading)
    reading[isSure ? 'leaveOut' : 'skip'](heading.line, textOf(heading).trim(), 'the names of the columns');
}

/** The last row, if it only marks the end, as `0 0` does in programming contests. */
function endMarkOf({ sample, sampleIsComplete, literal }: RowInput): InputRow | undefined {
  const last = sample.at(-1);
  if (!sampleIsComplete || literal || sample.length < 3 || !last || !END_MARK.test(textOf(last)))
    return undefined;
  return sample.some((row) => row !== last && row.cells.includes(last.cells[0])) ? undefined : last;
}

/** One edge to a row. */
export function readEdgeList(input: RowInput, layout: TableLayout, reading: ReadingBuilder): void {
  if (input.keyed) reading.ruleOut('the rows are vertices with their neighbours.');
  const { heading, isSure, namesEnds, ends } = layout;
  const endMark = endMarkOf(input);
  const body = input.sample.slice(countRowsAboveData(layout), endMark && -1);
  if (heading && isSure) {
    if (namesEnds) reading.markFormatCertain();
    if (namesEnds || heading.cells.filter(Boolean).length === 2)
      reading.markChecked('the heading names the columns');
    if (body.length === 0) throw new InputError('the table has a heading, but no rows below it.');
  }
  if (listsNeighbours(layout) && body.some(({ cells }) => /[\s,;|[]/.test(cells[1])))
    reading.ruleOut('the second column holds lists of neighbours.');
  explainLayout(layout, reading);
  const usesLaterColumns = ends[0] + ends[1] > 1;
  const isChoiceOpen = usesLaterColumns ? !reading.check : heading && heading.cells.length > 2;
  if (!namesEnds && isChoiceOpen)
    reading.guess(
      `Columns ${ends[0] + 1} and ${ends[1] + 1} were read as the ends of the edges. To choose other columns, give them the headings "source" and "target".`,
    );
  if (endMark) reading.skip(endMark.line, textOf(endMark), 'an end marker');
  checkExtraColumns(body, input, layout, reading);
  const entries = readEdges(
    endMark ? body : rowsFrom(input, countRowsAboveData(layout)),
    input,
    layout,
    reading,
  );
  checkLooksLikeGraph(body, entries, input, layout, reading);

  const { edges, line } = input.announced ?? {};
  if (edges !== undefined && edges !== entries)
    reading.markUnlikely(`this announces ${edges} edges, but ${entries} follow. Is the text cut off?`, line);
  if (heading && !isSure && heading.cells.slice(0, 2).some((cell) => !isNumber(cell) && reading.has(cell)))
    reading.ruleOut('the names of this row appear again below, so the row is not a heading.', heading.line);
  if (!heading && !input.literal && input.sampleIsComplete && entries > 2) checkFirstRow(body, reading);
}

/** A first row of two words that never appear again may be a heading that was not recognised. */
function checkFirstRow([first, ...others]: readonly InputRow[], reading: ReadingBuilder): void {
  if (!first || first.kind || first.cells.length < 2) return;
  const ends = first.cells.slice(0, 2);
  if (ends.some(isShortName) || others.some(({ cells }) => cells.some((cell) => ends.includes(cell)))) return;
  reading.guess(
    `Line ${first.line}, ${quoted(textOf(first))}, was read as an edge, though it may be a heading.`,
  );
}

/** Two rows in which each column is an edge, as in PyTorch's `edge_index`. */
export function readEdgeColumns(input: RowInput, reading: ReadingBuilder): void {
  const isNamed =
    input.sample.length <= 3 &&
    endColumns(input.sample.slice(-2).map(({ cells }) => cells[0] ?? '')) !== undefined;
  const rows = isNamed
    ? input.sample.slice(-2).map((row) => ({ ...row, cells: row.cells.slice(1) }))
    : input.sample;
  const [top, bottom] = rows;
  const isEdgeIndex = input.literal?.name === 'edgeindex';
  const areTwoEqualRows =
    rows.length === 2 && !top.kind && !bottom.kind && top.cells.length === bottom.cells.length;
  if (
    !areTwoEqualRows ||
    top.cells.length < (isEdgeIndex ? 2 : 3) ||
    [...top.cells, ...bottom.cells].some(isFraction)
  )
    throw new InputError('this needs two rows of the same length.');
  top.cells.forEach((name, i) => reading.edge(name, bottom.cells[i], top.line));
  if (isNamed || isEdgeIndex) reading.markChecked('its name shows the format');
  else reading.guess('Each column of the two rows was read as an edge.');
  const repeats = [top, bottom].some(({ cells }) => new Set(cells).size < cells.length);
  const isPlausible =
    top.cells.length !== 3 && (input.literal || repeats) && reading.names.every(isShortName);
  if (!reading.check && !isPlausible) reading.ruleOut('the two rows may be two edges with weights.');
}

/** The Trivial Graph Format: a vertex and its label to a line, then a lone `#`, then the edges. */
export function readTrivialGraphFormat(
  input: RowInput,
  text: string,
  markLine: number,
  reading: ReadingBuilder,
) {
  const labels = new Map<number, string>();
  for (const row of input.rows()) {
    const { cells, line } = row;
    if (line < markLine) {
      if (reading.has(cells[0])) throw new InputError(`the vertex ${quoted(cells[0])} appears twice.`, line);
      labels.set(reading.vertex(cells[0], line), cells.slice(1).join(' '));
    } else if (cells.length < 2 || !reading.has(cells[0]) || !reading.has(cells[1])) {
      throw new InputError(`${quoted(textOf(row))} is not an edge between the vertices above.`, line);
    } else reading.edge(cells[0], cells[1], line);
  }
  // If a label is the name of another vertex, the lines above the mark are probably edges.
  const namesOtherVertex = (label: string) => reading.has(label) && !text.includes(`${label} ${label}`);
  if (reading.edgeCount === 0 || [...labels.values()].some(namesOtherVertex))
    throw new InputError('this needs the vertices, a line with only #, and the edges.');
  reading.markChecked('every edge joins listed vertices');
  return reading.finish(labels);
}
