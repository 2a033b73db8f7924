import Papa from 'papaparse';
import { findingOf } from '../../algorithms/outcome';
import { algorithmById } from '../../algorithms/registry';
import { edgeCount, vertexCount } from '../../graph/graph';
import { escapeLatex } from '../../picture/export/latex';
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
    ];
  });
  return `\ufeff${Papa.unparse({ fields, data }, { escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`;
}

const sizeCells = ({ graph }: Row) => [graph && vertexCount(graph), graph && edgeCount(graph)];

export function writeLatexTable(rows: readonly Row[], ids: readonly string[]): string {
  const line = (cells: readonly (string | number | undefined)[]) =>
    `${cells.map((cell) => cell ?? '').join(' & ')} \\\\`;
  const heading = (id: string) =>
    `${escapeLatex(algorithmById(id).name)} $\\${algorithmById(id).bound === 'lower' ? 'ge' : 'le'}$`;
  const cell = (row: Row, id: string) => {
    const [result, published] = [row.results[id], row.published?.[id]];
    return (
      result &&
      `${result.value}${result.finished ? '' : '$^*$'}${published === undefined ? '' : ` (${published})`}`
    );
  };
  return [
    '% Bounds on the treewidth. A star marks a run that was cut short. Figures in brackets are from',
    `% ${CITATION}.`,
    `\\begin{tabular}{l${'r'.repeat(ids.length + 2)}}`,
    '\\hline',
    line(['Graph', '$|V|$', '$|E|$', ...ids.map(heading)]),
    '\\hline',
    // The braces keep a name that starts with a star from being read as part of the line break before it.
    ...rows
      .filter(({ graph }) => graph)
      .map((row) =>
        line([`{${escapeLatex(row.name)}}`, ...sizeCells(row), ...ids.map((id) => cell(row, id))]),
      ),
    '\\hline',
    '\\end{tabular}\n',
  ].join('\n');
}
