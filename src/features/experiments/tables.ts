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
  type Shown,
  START_TITLES,
} from './measures';
import { CITATION } from './published';
import { everySeedOf, failureOf, intervalOfRow, type ExperimentRow, withoutRepeats } from './row';
import { footOf } from './summary';

/** The columns that follow those of the first release, which keep their places. */
const FURTHER_TITLES = { fill: 'fill', mean: 'mean over starts', max: 'max over starts' };

const errorOf = (row: ExperimentRow, ids: readonly string[]) =>
  row.error ?? ids.flatMap((id) => (row.failures[id] ? `${id}: ${row.failures[id]}` : [])).join(' ');

const rounded = (figure: number | undefined) => figure && Number(figure.toFixed(2));

/** A row for each graph and seed. Spreadsheets run a cell that starts like a formula, so such a name gets an apostrophe. */
export function writeCsv(graphs: readonly ExperimentRow[], ids: readonly string[], ties?: TieRule): string {
  const rows = graphs.flatMap((row) => (row.error ? row : everySeedOf(row))).map(withoutRepeats);
  const sized = ids.filter((id) => rows.some(({ results }) => findingOf(results[id], 'tables')));
  const further = [...columnsOf(ids, 'fill'), ...columnsOf(ids, 'starts')].flatMap(({ id, measure }) =>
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
    ...sized.map((id) => `${id} table size`),
    ...further.map(({ id, measure }) => `${id} ${FURTHER_TITLES[measure]}`),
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
        return [result?.value, result?.finished, rounded(result?.ms), row.published?.[id]];
      }),
      errorOf(row, ids),
      ...sized.map((id) => findingOf(row.results[id], 'tables')?.size),
      ...further.map(({ id, measure }) => rounded(figureOf(row.results[id], measure))),
      ties,
      row.seed,
      row.graph && row.isGuessed === true,
    ];
  });
  return `\ufeff${Papa.unparse({ fields, data }, { escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`;
}

const sizeCells = ({ graph }: ExperimentRow) => [graph && vertexCount(graph), graph && edgeCount(graph)];

const CONTENTS: Record<Shown, string> = {
  value: 'Bounds on the treewidth',
  starts: 'The minimum, mean and maximum width over all start vertices',
  ms: 'Running times',
  fill: 'Numbers of fill edges',
  tables: 'Total table sizes of the junction trees',
};

/** The table as it is on show, with its summary. */
export function writeLatexTable(
  rows: readonly ExperimentRow[],
  ids: readonly string[],
  shown: Shown = 'value',
): string {
  const columns = columnsOf(ids, shown);
  const heading = ({ id, measure }: Column) => {
    const { name, bound } = algorithmById(id);
    if (shown === 'starts')
      return measure === 'value' ? `${name} ${START_TITLES.value}` : (START_TITLES[measure] ?? name);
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
  const foot = footOf(rows, columns, true);
  // Beside a long name, the three columns of a search fit the page only without the sizes of the graph.
  const sizes = shown === 'starts' ? [] : ['Vertices', 'Edges'];
  const tablesOf = (part: readonly Column[]) => {
    const body = rows
      .filter(({ graph }) => graph)
      .map((row) => [
        row.isGuessed ? `${row.name}†` : row.name,
        ...sizes.map((_, i) => String(sizeCells(row)[i])),
        ...part.map((column) => cell(row, column)),
      ]);
    const summary = foot.map(({ title, cells }) => {
      const own = part.map((column) => cells[columns.indexOf(column)]);
      return [
        title,
        ...sizes.map(() => ''),
        ...own.map(({ text, isCutShort }) => (isCutShort ? `${text}*` : text)),
      ];
    });
    return latexTables(['Graph', ...sizes, ...part.map(heading)], body, summary);
  };
  // Each search has a table of its own, so that its three columns stay together.
  const parts = shown === 'starts' ? ids.map((id) => columns.filter((column) => column.id === id)) : [];
  const searches = parts.filter((part) => part.length > 0);
  const seedCount = rows.length > 0 ? everySeedOf(rows[0]).length : 1;
  return [
    `% ${CONTENTS[shown]}. A star marks a run that did not finish, and a dagger a graph that was read by a guess.`,
    ...(seedCount > 1
      ? [`% Each figure is the mean over ${seedCount} seeds, with their range in square brackets.`]
      : []),
    ...(shown === 'value' ? [`% Figures in round brackets are from ${CITATION}.`] : []),
    '% The mean distance is from the best column of the same kind, on the graphs that have all their results.',
    '% A table that is too wide or too long for a page of the class article is split into several.',
    searches.length > 0 ? searches.map(tablesOf).join('\n\\bigskip\n') : tablesOf(columns),
  ].join('\n');
}
