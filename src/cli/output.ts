import Papa from 'papaparse';
import { describeInterval, formatBound, formatDuration } from '../algorithms/bounds';
import { findAlgorithm } from '../algorithms/registry';
import { writeTd } from '../formats/pace';
import type { Reading } from '../formats/read';
import { edgeCount, vertexCount } from '../graph/graph';
import { describeGraphSize, formatCount } from '../graph/words';
import type { Solution } from '../library/api';
import type { ResultRecord } from '../library/solution';

const rowsOf = ({ results }: Solution) => results as readonly ResultRecord[];

const boundOf = ({
  bound,
  value,
  lower,
}: Pick<ResultRecord, 'bound' | 'value'> & { lower?: number }): string => formatBound(bound, value, lower);

export function asTd({ graph }: Reading, { bags, tree }: Solution): string {
  const index = new Map(graph.names.map((name, v) => [name, v]));
  return writeTd(graph, {
    bags: bags.map((bag) => bag.map((name) => index.get(name) ?? -1)),
    edges: tree.map(([a, b]) => [a, b]),
  });
}

/** The outcome for one graph: its solution, its failures, or both. */
export interface GraphReport {
  readonly file: string;
  /** The graph's number in its file, from 1. Absent if the file could not be read. */
  readonly index?: number;
  readonly reading?: Reading;
  readonly solution?: Solution;
  /** A failure without an `algorithm` concerns the whole graph. */
  readonly failures: readonly { readonly algorithm?: string; readonly error: string }[];
}

/** With a `place`, the JSON takes a single line, so that the output for several graphs is JSON Lines. */
export function asJson(
  { reading, solution, failures }: GraphReport,
  place?: Pick<GraphReport, 'file' | 'index'>,
): string {
  if (!reading || !solution)
    return `${JSON.stringify({ ...place, error: failures.map(({ error }) => error).join(' ') })}\n`;
  const { graph, warnings, format, guessedAs } = reading;
  const { lower, upper, results, ordering, bags, tree } = solution;
  const fields = {
    ...place,
    graph: { vertices: vertexCount(graph), edges: edgeCount(graph), format },
    guessed: guessedAs !== undefined,
    warnings,
    lower,
    upper,
    results,
    failures: failures.length > 0 ? failures : undefined,
    ordering,
    bags,
    tree,
  };
  return `${JSON.stringify(fields, null, place ? 0 : 2)}\n`;
}

const RESULT_COLUMNS = [
  'algorithm',
  'bound',
  'value',
  'finished',
  'ms',
  'lower',
  'fill',
  'tableSize',
] as const;
export const CSV_HEAD = `file,${RESULT_COLUMNS.join()},index,vertices,edges,error,guessed\n`;

/**
 * A CSV cell. Spreadsheets evaluate a cell that starts like a formula, so such a text gets an apostrophe in front.
 * Texts that need no escaping bypass Papa Parse, for speed.
 */
const cellOf = (value: string | number | boolean = '') =>
  typeof value !== 'string' || /^(\w[\w./-]*|-|)$/.test(value)
    ? value
    : Papa.unparse([[value]], { escapeFormulae: /^([=+@\t\r]|-.)/ });

export function asCsv({ file, index, reading, solution, failures }: GraphReport): string {
  const size = reading ? [vertexCount(reading.graph), edgeCount(reading.graph)] : ['', ''];
  const guessed = reading && reading.guessedAs !== undefined;
  const rows: (Partial<ResultRecord> & { error?: string })[] = [
    ...(solution ? rowsOf(solution) : []),
    ...failures,
  ];
  return rows
    .map((row) => {
      const cells = [
        file,
        ...RESULT_COLUMNS.map((column) => row[column]),
        index,
        ...size,
        row.error,
        guessed,
      ];
      return `${cells.map((cell) => cellOf(cell)).join()}\n`;
    })
    .join('');
}

/** A line for an algorithm that computes something other than the treewidth. */
function describeOtherParameter({ algorithm, value, finished }: ResultRecord): string[] {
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
  const heading = `${file === undefined ? '' : `${file}: `}${format}, ${describeGraphSize(graph)}`;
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
