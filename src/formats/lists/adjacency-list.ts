import { isInteger } from '../../graph/graph';
import type { Parsed } from '../builder';
import { isNumber } from '../lines';
import type { Reader } from '../reader';
import { builderFor, readMarkedRow } from './edge-list';
import { type Table, tableOf } from './table';

function read(table: Table): Parsed {
  const builder = builderFor(table);
  if (!table.keyed) builder.warn('Each row was read as a vertex followed by its neighbours.');
  // The vertices that head the rows come first, in the order of their rows.
  for (const { cells, kind, line } of table.body())
    if (kind === undefined || kind === 'star') builder.vertex(cells[0], line);
  for (const row of table.body()) {
    readMarkedRow(
      builder,
      row.kind ? row : { ...row, kind: 'star', cells: row.cells.filter((cell) => cell !== '') },
    );
  }
  return builder.finish();
}

function recognises({ sample, keyed, columns, whole }: Table): boolean {
  const heads = new Set(sample.map(({ cells }) => cells[0]));
  const others = sample.flatMap(({ cells }) => cells.slice(1));
  const isTerse = (name: string) => name.length <= 2 || /^\p{L}?\d+$/u.test(name);
  const known = others.filter((name) => heads.has(name) || isTerse(name)).length;
  if (keyed)
    return (
      2 * known >= others.length ||
      sample.every(({ cells }) => cells.length <= 4 && !cells.some((cell) => /[.?!]$/.test(cell)))
    );
  if (columns || heads.size < sample.length || sample.some(({ kind }) => kind) || 2 * known < others.length)
    return false;

  // What stands after the second column must be vertices, not weights.
  const extras = sample.flatMap(({ cells }) => cells.slice(2));
  if (extras.length === 0) return false;
  const numericNames = [...heads].every(isInteger);
  if (extras.some((cell) => isNumber(cell) && !(numericNames && isInteger(cell)))) return false;
  const rows = sample.filter(({ cells }, i) => i > 0 || cells.length > 2 || !numericNames);
  if (new Set(rows.map(({ cells }) => cells.length)).size > 1) return true;
  if (!numericNames) return extras.every((name) => heads.has(name) || isTerse(name));
  const lists = new Map(sample.map(({ cells }) => [cells[0], cells.slice(1)]));
  return [...lists].every(([v, list]) => list.every((w) => w !== v && (lists.get(w)?.includes(v) ?? !whole)));
}

export const adjacencyList: Reader = {
  id: 'adjacency-list',
  name: 'adjacency list',
  recognises: (source) => recognises(tableOf(source)),
  read: (source) => read(tableOf(source)),
};
