import Papa from 'papaparse';
import { findingOf } from '../../algorithms/outcome';
import { algorithmById } from '../../algorithms/registry';
import { edgeCount, vertexCount } from '../../graph/graph';
import { latexTables } from './latex-tables';
import { CITATION } from './published';
import { intervalOfRow, type Row } from './row';

/** Spreadsheets run a cell that starts like a formula, so such a name gets an apostrophe. */
export function writeCsv(rows: readonly Row[], ids: readonly string[]): string {
  const sized = ids.filter((id) => rows.some(({ results }) => findingOf(results[id], 'tables')));
  const fields = [
    'graph',
    'vertices',
    'edges',
    'lower',
    'upper',
    ...ids.flatMap((id) => [id, `${id} finished`, `${id} ms`, `${id} paper`]),
    'error',
    ...sized.map((id) => `${id} table size`),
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
        return [result?.value, result?.finished, result && Number(result.ms.toFixed(2)), row.published?.[id]];
      }),
      row.error ?? Object.values(row.failures).join(' '),
      ...sized.map((id) => findingOf(row.results[id], 'tables')?.size),
      row.graph && row.isGuessed === true,
    ];
  });
  return `\ufeff${Papa.unparse({ fields, data }, { escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`;
}

const sizeCells = ({ graph }: Row) => [graph && vertexCount(graph), graph && edgeCount(graph)];

export function writeLatexTable(rows: readonly Row[], ids: readonly string[]): string {
  const heading = (id: string) =>
    `${algorithmById(id).name} ${algorithmById(id).bound === 'lower' ? '≥' : '≤'}`;
  const cell = (row: Row, id: string) => {
    const result = row.results[id];
    const published = row.published?.[id];
    if (!result) return '';
    return `${result.value}${result.finished ? '' : '*'}${published === undefined ? '' : ` (${published})`}`;
  };
  const body = rows
    .filter(({ graph }) => graph)
    .map((row) => [
      row.isGuessed ? `${row.name}†` : row.name,
      ...sizeCells(row).map(String),
      ...ids.map((id) => cell(row, id)),
    ]);
  return [
    '% Bounds on the treewidth. A star marks a run that did not finish, and a dagger a graph that was read by a guess.',
    `% Figures in brackets are from ${CITATION}.`,
    '% A table that is too wide or too long for a page of the class article is split into several.',
    latexTables(['Graph', 'Vertices', 'Edges', ...ids.map(heading)], body),
  ].join('\n');
}
