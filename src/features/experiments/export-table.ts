import Papa from 'papaparse';
import { findingOf } from '../../algorithms/outcome';
import { algorithmById } from '../../algorithms/registry';
import type { TieRule } from '../../algorithms/ties';
import { edgeCount, vertexCount } from '../../graph/graph';
import { latexTables } from './latex-tables';
import {
  type Column,
  columnsOf,
  figureOf,
  formatMean,
  formatRange,
  sampleOf,
  START_MEASURE_TITLES,
  type TableDisplay,
} from './measures';
import { CITATION } from './published';
import { allSeedRows, type ExperimentRow, failureOf, intervalOfRow, withoutRepeats } from './row';
import { footerOf } from './summary';

/**
 * The titles of CSV columns that were added after the first release. They come late, so that older columns do not move.
 */
const ADDED_COLUMN_TITLES = { fill: 'fill', mean: 'mean over starts', max: 'max over starts' };

const errorOf = (row: ExperimentRow, ids: readonly string[]) =>
  row.error ?? ids.flatMap((id) => (row.failures[id] ? `${id}: ${row.failures[id]}` : [])).join(' ');

const roundToHundredths = (figure: number | undefined) => figure && Number(figure.toFixed(2));

/**
 * Writes a row for each graph and seed. Spreadsheets execute a cell that starts like a formula, so an apostrophe is put
 * before such a text.
 */
export function writeCsv(graphs: readonly ExperimentRow[], ids: readonly string[], ties?: TieRule): string {
  const rows = graphs.flatMap((row) => (row.error ? row : allSeedRows(row))).map(withoutRepeats);
  const idsWithTables = ids.filter((id) => rows.some(({ results }) => findingOf(results[id], 'tables')));
  const addedColumns = [...columnsOf(ids, 'fill'), ...columnsOf(ids, 'starts')].flatMap(({ id, measure }) =>
    measure === 'fill' || measure === 'mean' || measure === 'max' ? { id, measure } : [],
  );
  const fields = [
    'graph',
    'vertices',
    'edges',
    'lower',
    'upper',
    ...ids.flatMap((id) => [id, `${id} finished`, `${id} ms`, `${id} paper`]),
    'error',
    ...idsWithTables.map((id) => `${id} table size`),
    ...addedColumns.map(({ id, measure }) => `${id} ${ADDED_COLUMN_TITLES[measure]}`),
    'ties',
    'seed',
    'read by a guess',
  ];
  const data = rows.map((row) => {
    const interval = intervalOfRow(row, ids);
    return [
      row.name,
      ...sizeCells(row),
      interval?.lower,
      interval?.upper,
      ...ids.flatMap((id) => {
        const result = row.results[id];
        return [result?.value, result?.finished, roundToHundredths(result?.ms), row.published?.[id]];
      }),
      errorOf(row, ids),
      ...idsWithTables.map((id) => findingOf(row.results[id], 'tables')?.size),
      ...addedColumns.map(({ id, measure }) => roundToHundredths(figureOf(row.results[id], measure))),
      ties,
      row.seed,
      row.graph && row.isGuessed === true,
    ];
  });
  return `\ufeff${Papa.unparse({ fields, data }, { escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`;
}

const sizeCells = ({ graph }: ExperimentRow) => [graph && vertexCount(graph), graph && edgeCount(graph)];

const CAPTIONS: Record<TableDisplay, string> = {
  value: 'Bounds on the treewidth',
  starts: 'The minimum, mean and maximum width over all start vertices',
  ms: 'Running times',
  fill: 'Numbers of fill edges',
  tables: 'Total table sizes of the junction trees',
};

/** Writes the table with the measure that is on screen, and its summary lines. */
export function writeLatexTable(
  rows: readonly ExperimentRow[],
  ids: readonly string[],
  shown: TableDisplay = 'value',
): string {
  const columns = columnsOf(ids, shown);
  const heading = ({ id, measure }: Column) => {
    const { name, bound } = algorithmById(id);
    if (shown === 'starts')
      return measure === 'value'
        ? `${name} ${START_MEASURE_TITLES.value}`
        : (START_MEASURE_TITLES[measure] ?? name);
    return shown === 'value' ? `${name} ${bound === 'lower' ? '≥' : '≤'}` : name;
  };
  const cell = (row: ExperimentRow, column: Column) => {
    const sample = sampleOf(row, column);
    if (!sample) return failureOf(row, column.id) ? 'failed' : '';
    const range = formatRange(sample, column.measure);
    const published = shown === 'value' ? row.published?.[column.id] : undefined;
    return [
      formatMean(sample, column.measure),
      sample.isCutShort ? '*' : '',
      range ? ` [${range}]` : '',
      published === undefined ? '' : ` (${published})`,
    ].join('');
  };
  const footer = footerOf(rows, columns, true);
  // With a long graph name, the three columns of a search fit the page only if the counts of vertices and edges are
  // left out.
  const sizeTitles = shown === 'starts' ? [] : ['Vertices', 'Edges'];
  const tablesOf = (part: readonly Column[]) => {
    const body = rows
      .filter(({ graph }) => graph)
      .map((row) => [
        row.isGuessed ? `${row.name}†` : row.name,
        ...sizeTitles.map((_, i) => String(sizeCells(row)[i])),
        ...part.map((column) => cell(row, column)),
      ]);
    const summary = footer.map(({ title, cells }) => {
      const partCells = part.map((column) => cells[columns.indexOf(column)]);
      return [
        title,
        ...sizeTitles.map(() => ''),
        ...partCells.map(({ text, isCutShort }) => (isCutShort ? `${text}*` : text)),
      ];
    });
    return latexTables(['Graph', ...sizeTitles, ...part.map(heading)], body, summary);
  };
  // Each search has a table of its own, so that its three columns stay together.
  const parts = shown === 'starts' ? ids.map((id) => columns.filter((column) => column.id === id)) : [];
  const searches = parts.filter((part) => part.length > 0);
  const seedCount = rows.length > 0 ? allSeedRows(rows[0]).length : 1;
  return [
    `% ${CAPTIONS[shown]}. A star marks a run that did not finish, and a dagger a graph that was read by a guess.`,
    ...(seedCount > 1
      ? [`% Each figure is the mean over ${seedCount} seeds, with their range in square brackets.`]
      : []),
    ...(shown === 'value' ? [`% Figures in round brackets are from ${CITATION}.`] : []),
    '% The mean distance is from the best column of the same kind, on the graphs that have all their results.',
    '% A table that is too wide or too long for a page of the class article is split into several.',
    searches.length > 0 ? searches.map(tablesOf).join('\n\\bigskip\n') : tablesOf(columns),
  ].join('\n');
}
