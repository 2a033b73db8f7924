import { textWidth } from '../../layout/text';
import type { Size } from '../../picture/shapes';
import type { Table, TableRow } from '../../trace/table';

/** Whether the names in the heading are much wider than the columns of signs under them. */
export const hasLongNames = ({ states, vertices }: Table, names: readonly string[]): boolean =>
  states !== undefined && vertices.some((v) => names[v].length > 3);

/** The rows of a child's table from which `row` is computed, the best first. `side` is the child's index. */
export const sourceRowsOf = (side: number, row: TableRow | undefined): TableRow[] =>
  row?.sources?.flatMap((pair) => pair.at(side) ?? []) ?? [];

/**
 * Adds to each child's table the rows from which the parent's rows are computed. They may be missing, because a long
 * table lists only its best rows.
 */
export const withSourceRows = (inputs: readonly Table[], parent: Table): Table[] =>
  inputs.map((input, side) => {
    const rows = [...input.rows, ...parent.rows.flatMap((row) => sourceRowsOf(side, row))];
    return { ...input, rows: [...new Map(rows.map((row) => [String(row.states), row])).values()] };
  });

/** The total size of tables that stand side by side, in ems. The constants must match the tables' styles. */
function sizeOfTables(tables: readonly Table[], names: readonly string[], turnsLongNames: boolean): Size {
  const sizes = tables.map((table) => {
    const { vertices, heads, rows } = table;
    const isLong = hasLongNames(table, names);
    const isUpright = turnsLongNames && isLong;
    const nameWidths = vertices.map((v) => textWidth(names[v], 1));
    const columns = [
      ...nameWidths.map((width) => (isUpright ? 1.5 : Math.max(1.5, width + (isLong ? 0.6 : 0.2)))),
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

/** Level names are easier to read, so they are kept while they allow a font of this size, in pixels. */
const COMFORTABLE_FONT = 16;

/** The size of the tables in ems, and whether long names are written vertically, which is done only to gain room. */
export function layOutTables(tables: readonly Table[], names: readonly string[], room: Size | undefined) {
  const fontOf = ({ w, h }: Size) => (room ? Math.min(room.w / w, room.h / h) : 0);
  const level = sizeOfTables(tables, names, false);
  const turned = sizeOfTables(tables, names, true);
  const turnsLongNames = fontOf(level) < Math.min(COMFORTABLE_FONT, fontOf(turned));
  return { ...(turnsLongNames ? turned : level), turnsLongNames };
}
