import { textWidth } from '../../layout/text';
import type { Table, TableRow } from '../../trace/table';

/** Long names stand upright, above the narrow columns of signs. */
export const hasUprightNames = ({ states, vertices }: Table, names: readonly string[]): boolean =>
  states !== undefined && vertices.some((v) => names[v].length > 3);

/** The rows of a child's table that a row comes from, the best first. */
export const sourcesIn = (side: number, row: TableRow | undefined): TableRow[] =>
  row?.sources?.flatMap((pair) => pair.at(side) ?? []) ?? [];

/** The children's tables. A long one lists only its best rows, so those that the parent's rows come from are added. */
export const withSources = (inputs: readonly Table[], parent: Table): Table[] =>
  inputs.map((input, side) => {
    const rows = [...input.rows, ...parent.rows.flatMap((row) => sourcesIn(side, row))];
    return { ...input, rows: [...new Map(rows.map((row) => [String(row.states), row])).values()] };
  });

/** The size of tables that stand side by side, in ems. The figures are those of compute.css. */
export function roomFor(tables: readonly Table[], names: readonly string[]): { w: number; h: number } {
  const sizes = tables.map((table) => {
    const { vertices, heads, rows } = table;
    const isUpright = hasUprightNames(table, names);
    const nameWidths = vertices.map((v) => textWidth(names[v], 1));
    const columns = [
      ...nameWidths.map((width) => (isUpright ? 1.5 : Math.max(1.5, width + 0.2))),
      ...heads.map(
        (head, i) =>
          0.6 + Math.max(textWidth(head, 0.8), ...rows.map(({ values }) => textWidth(values[i], 1))),
      ),
    ];
    const width = columns.reduce((a, b) => a + b, 0);
    return {
      w: Math.max(7, width) + 1.2,
      h: 1.45 * rows.length + (isUpright ? Math.max(...nameWidths) : 1.45) + 2.4,
    };
  });
  return { w: sizes.reduce((sum, { w }) => sum + w, 0), h: Math.max(...sizes.map(({ h }) => h)) };
}
