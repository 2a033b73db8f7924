import Papa from 'papaparse';
import { algorithmById } from '../../algorithms/registry';
import { escapeLatex } from '../../picture/export/latex';
import { edgeCount, vertexCount } from '../../graph/graph';
import { CITATION } from './published';
import { intervalOfRow, type Row } from './row';

/** Spreadsheets run a cell that starts like a formula, so such a name gets an apostrophe. */
export function writeCsv(rows: readonly Row[], ids: readonly string[]): string {
  const fields = [
    'graph',
    'vertices',
    'edges',
    'lower',
    'upper',
    ...ids.flatMap((id) => [id, `${id} finished`, `${id} ms`, `${id} paper`]),
    'error',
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
