import Papa from 'papaparse';
import { describeInterval, describeSide, formatDuration } from '../algorithms/bounds';
import { findAlgorithm } from '../algorithms/registry';
import { writeTd } from '../formats/pace';
import type { Reading } from '../formats/read';
import { edgeCount, vertexCount } from '../graph/graph';
import { formatCount, sizeOf } from '../graph/words';
import type { Solution } from '../library/api';
import type { Row } from '../library/solution';

const rowsOf = ({ results }: Solution) => results as readonly Row[];

export const boundOf = ({ bound, value, lower }: Pick<Row, 'bound' | 'value'> & { lower?: number }): string =>
  describeSide(bound, value, lower);

export function asTd({ graph }: Reading, { bags, tree }: Solution): string {
  const index = new Map(graph.names.map((name, v) => [name, v]));
  return writeTd(graph, {
    bags: bags.map((bag) => bag.map((name) => index.get(name) ?? -1)),
    edges: tree.map(([a, b]) => [a, b]),
  });
}

/** With a `file`, it is one line among those of other files. */
export function asJson(
  { graph, warnings, format, guessedAs }: Reading,
  { lower, upper, results, ordering, bags, tree }: Solution,
  file?: string,
): string {
  const size = { vertices: vertexCount(graph), edges: edgeCount(graph), format };
  return `${JSON.stringify({ file, graph: size, guessed: guessedAs !== undefined, warnings, lower, upper, results, ordering, bags, tree }, null, file === undefined ? 2 : 0)}\n`;
}

const COLUMNS = ['algorithm', 'bound', 'value', 'finished', 'ms', 'lower', 'fill', 'tableSize'] as const;
export const CSV_HEAD = `file,${COLUMNS.join()}\n`;

/** Spreadsheets run a cell that starts like a formula, so such a name gets an apostrophe. */
export const asCsv = (file: string, solution: Solution): string =>
  `${Papa.unparse(
    rowsOf(solution).map((row) => [file, ...COLUMNS.map((column) => row[column])]),
    { newline: '\n', escapeFormulae: /^([=+@\t\r]|-.)/ },
  )}\n`;

/** A line for an algorithm that computes something other than the treewidth. */
function describeOtherParameter({ algorithm, value, finished }: Row): string[] {
  const parameter = findAlgorithm(algorithm)?.computes;
  if (!parameter) return [];
  return [
    finished
      ? `${parameter} = ${formatCount(value)}, proved`
      : `${parameter} ≤ ${formatCount(value)}, the best found before the search was stopped`,
  ];
}

export function asTable(reading: Reading, solution: Solution, file?: string): string {
  const { graph, format } = reading;
  const rows = [
    ['algorithm', 'bound', 'mean', 'max', 'fill', ...(graph.network ? ['tables'] : []), 'time', ''],
    ...rowsOf(solution).map((row) => [
      row.algorithm,
      boundOf(row),
      row.mean?.toFixed(2) ?? '',
      String(row.max ?? ''),
      String(row.fill ?? ''),
      ...(graph.network ? [row.tableSize ?? ''] : []),
      formatDuration(row.ms),
      row.finished ? '' : `unfinished${row.limit ? `: ${row.limit} limit` : ''}`,
    ]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) =>
    row
      .map((cell, column) => (column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column])))
      .join('  ')
      .trimEnd(),
  );
  const heading = `${file === undefined ? '' : `${file}: `}${format}, ${sizeOf(graph)}`;
  return [
    heading,
    '',
    ...lines,
    '',
    ...rowsOf(solution).flatMap(describeOtherParameter),
    describeInterval(solution, reading.guessedAs !== undefined),
    ...(file === undefined ? [] : ['']),
    '',
  ].join('\n');
}
