import { LIMITS } from '../../graph/limits';
import { quoted } from '../../graph/words';
import { GraphBuilder, type Parsed } from '../builder';
import { InputError } from '../error';
import { isCount, isNumber } from '../lines';
import type { Reader } from '../reader';
import type { Row } from './rows';
import { type Table, tableOf } from './table';

export const textOf = (row: Row): string => row.cells.slice(0, 30).join(' ');

/** A builder that has been told of the table's guesses. Titles above a known header are no guess. */
export function builderFor({ warning, headings, columns }: Table): GraphBuilder {
  const builder = new GraphBuilder();
  if (warning) builder.warn(warning);
  if (!columns) for (const row of headings) builder.skip(row.line, textOf(row));
  return builder;
}

/** Reads a row that says itself what it is, and returns whether it did. */
export function readMarkedRow(builder: GraphBuilder, row: Row): boolean {
  const { cells, line, kind } = row;
  if (kind === 'title') builder.skip(line, textOf(row));
  if (kind === 'vertices') for (const name of cells) builder.vertex(name, line);
  if (kind === 'star') {
    const centre = builder.vertex(cells[0], line);
    for (let i = 1; i < cells.length; i++) builder.join(centre, builder.vertex(cells[i], line), line);
  }
  return kind !== undefined;
}

function read(table: Table): Parsed {
  const builder = builderFor(table);
  const [from, to] = table.columns ?? [0, 1];
  const isTable = table.columns !== undefined || table.delimited;
  const lone: Row[] = [];
  let extra: Row | undefined;
  let entries = 0;

  const readRow = (row: Row) => {
    const { cells, line } = row;
    if (readMarkedRow(builder, row)) return;
    const [a, b] = [cells[from] ?? '', cells[to] ?? ''];
    if (cells.length > 2 && !table.columns) {
      if (!isTable && !cells.slice(2).every(isNumber)) {
        throw new InputError(
          `an edge is two names, but this is ${quoted(textOf(row))}. Put a name with spaces in quotes.`,
          line,
        );
      }
      extra ??= row;
    }
    if (a !== '' && b !== '') {
      builder.edge(a, b, line);
      entries++;
    } else if (a === '' && b === '') {
      throw new InputError(
        `the row ${quoted(textOf(row))} has no vertex in columns ${from + 1} and ${to + 1}.`,
        line,
      );
    } else {
      builder.vertex(a || b, line);
      if (lone.length < LIMITS.vertices) lone.push({ cells: [a || b], line });
    }
  };

  // Whether the first row gives counts shows only at the end, so it waits. It is all numbers: no order is lost.
  const first = table.sample[0] as Row | undefined;
  const held =
    first &&
    !first.kind &&
    !table.columns &&
    first.cells.length <= 2 &&
    table.sample.every((row) => row.cells.slice(0, 2).every(isCount))
      ? first
      : undefined;
  let index = 0;
  let firstRecurs = false;
  for (const row of table.body()) {
    if (index++ === 0) {
      if (!held) readRow(row);
      continue;
    }
    firstRecurs ||= row.cells.some((cell) => first?.cells.includes(cell));
    readRow(row);
  }
  if (held && !readCounts(builder, held, entries)) readRow(held);

  if (
    first &&
    !held &&
    !first.kind &&
    !table.columns &&
    !firstRecurs &&
    entries > 2 &&
    first.cells.length > 1 &&
    first.cells[0].length > 1
  ) {
    builder.warn(
      `Line ${first.line}, ${quoted(textOf(first))}, was read as an edge. If it is a heading, start it with #.`,
    );
  }
  if (extra && table.headings.length === 0) {
    builder.warn(
      `Only the first two entries of a row were read as an edge: the rest, as in line ${extra.line}, was dropped as weights or other data.`,
    );
  }
  if (lone.length > 0) {
    const others = lone.length > 1 ? `, as do ${lone.length - 1} more` : '';
    builder.warn(
      `Line ${lone[0].line} names only ${quoted(lone[0].cells[0])}${others}: it was read as a vertex, not as an edge.`,
    );
  }
  return builder.finish();
}

/** Takes the row as "vertices edges", or as one of the two, if the rest of the list agrees with it. */
function readCounts(builder: GraphBuilder, row: Row, entries: number): boolean {
  const [n, m] = row.cells.map(Number) as [number, number?];
  if (entries === 0) return false;
  const start = [1, 0].find((first) =>
    builder.names.every((id) => isCount(id) && Number(id) >= first && Number(id) < first + n),
  );
  const said = `Line ${row.line}, ${quoted(textOf(row))}, was read as`;
  if (start !== undefined && (m === undefined ? n <= LIMITS.vertices : m === entries)) {
    builder.numberedVertices(n, start, row.line);
    builder.warn(
      m === undefined
        ? `${said} the count of vertices.`
        : `${said} the counts of vertices and edges, not as an edge.`,
    );
    return true;
  }
  if (m === undefined && n === entries) {
    builder.warn(`${said} the count of edges.`);
    return true;
  }
  if (start !== undefined && m !== undefined && m > n && !builder.has(row.cells[1])) {
    builder.warn(`${said} an edge. As counts it would announce ${m} edges, but the list has ${entries}.`);
  }
  return false;
}

function recognises({ sample, columns, delimited }: Table): boolean {
  const isEdge = ({ cells, kind }: Row) =>
    kind ? kind !== 'title' : cells.length >= 2 && (delimited || cells.slice(2).every(isNumber));
  const isVertex = ({ cells }: Row) => cells.length === 1 && cells[0].length <= 3;
  const isSentence = ({ cells }: Row) => cells.some((cell) => /(\s\S+){5}|\p{Ll}{3}[.?!]$/u.test(cell));
  if (columns) return true;
  if (2 * sample.filter(isSentence).length >= sample.length) return false;
  return (
    sample.some(isEdge) && 2 * sample.filter((row) => isEdge(row) || isVertex(row)).length >= sample.length
  );
}

export const edgeList: Reader = {
  id: 'edge-list',
  name: 'edge list',
  recognises: (source) => recognises(tableOf(source)),
  read: (source) => read(tableOf(source)),
};
