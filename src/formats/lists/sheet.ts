import type { Account } from '../guess/account';
import { take } from '../lines';

/**
 * The common form of all that people type, print or save. An `edge` has two ends, a `star` is a vertex and its
 * neighbours, and `vertices` only declares. What a plain row means depends on the reading.
 */
export interface SheetRow {
  readonly cells: readonly string[];
  readonly line: number;
  readonly kind?: 'edge' | 'star' | 'vertices' | 'title';
}

/** How a list is written down, before anything is known of what its rows mean. */
export interface Notation {
  readonly rows: () => Iterable<SheetRow>;
  /** Cells have a delimiter, so a name may hold spaces and a row may hold other data. */
  readonly delimited?: boolean;
  /** The rows are stars. */
  readonly keyed?: boolean;
  /** The rows end in NetworkX's attributes, so each is one edge. */
  readonly attributed?: boolean;
  /** The rows are the items of a literal, which stands under this name, or ''. */
  readonly literal?: { readonly name: string };
  /** The vertices, if they are listed apart. */
  readonly vertices?: SheetRow;
  /** The size that the text gives beside its rows. */
  readonly announced?: { readonly vertices?: number; readonly edges?: number; readonly line: number };
  /** The line that the text's own layout marks as the heading, by an indent or a rule. */
  readonly headingLine?: number;
  /** Tells a finished reading what was left out or assumed on the way to the rows. */
  readonly explain?: (account: Account) => void;
}

/** The rows of a list, with a sample of the first ones to decide by. The rest are only ever streamed. */
export interface Sheet extends Notation {
  readonly sample: readonly SheetRow[];
  /** Whether the sample holds every row. */
  readonly whole: boolean;
}

const SAMPLE_ROWS = 200;

export function sheetOf(notation: Notation): Sheet {
  const sample = take(notation.rows(), SAMPLE_ROWS);
  return { ...notation, sample, whole: sample.length < SAMPLE_ROWS };
}

export function* rowsFrom({ rows }: Sheet, first: number): Generator<SheetRow> {
  let index = 0;
  for (const row of rows()) if (index++ >= first) yield row;
}

export const textOf = (row: SheetRow): string => row.cells.slice(0, 30).join(' ');

/** Reads a row that says itself what it is, and returns whether it did. */
export function readMarkedRow(account: Account, row: SheetRow): boolean {
  const { cells, line, kind } = row;
  if (kind === undefined) return false;
  if (kind === 'title') account.skip(line, textOf(row));
  else if (kind === 'vertices') for (const name of cells) account.vertex(name, line);
  else {
    const centre = account.vertex(cells[0], line);
    for (let i = 1; i < cells.length; i++) account.join(centre, account.vertex(cells[i], line), line);
  }
  return true;
}
