import type { ReadingBuilder } from '../guess/reading-builder';
import { take } from '../lines';

/**
 * One row of a typed list, a table or a literal in code. Its `kind` is set if the notation shows what it means: an
 * `edge` has two ends, a `star` is a vertex and its neighbours, `vertices` only declares vertices, and a `title` is
 * not data. What a plain row, without a `kind`, means depends on the reading.
 */
export interface InputRow {
  readonly cells: readonly string[];
  readonly line: number;
  readonly kind?: 'edge' | 'star' | 'vertices' | 'title';
}

/** A text that is split into rows, with what its notation shows about them. Each call of `rows` starts at the top. */
export interface RowNotation {
  readonly rows: () => Iterable<InputRow>;
  /** Whether a delimiter separates the cells. Then a name may hold spaces, and a row may hold other data. */
  readonly delimited?: boolean;
  /** Whether each row is a vertex and its neighbours, as in `a: b, c`. */
  readonly keyed?: boolean;
  /** Whether the rows ended in NetworkX's attributes. Then each row is one edge. */
  readonly attributed?: boolean;
  /** Present if the rows are the items of a literal in code. `name` is its variable or keyword, or ''. */
  readonly literal?: { readonly name: string };
  /** The vertices, if the text lists them separately from the edges. */
  readonly vertices?: InputRow;
  /** The size that the text gives beside its rows. */
  readonly announced?: { readonly vertices?: number; readonly edges?: number; readonly line: number };
  /** The line that the text's own layout marks as the heading, by an indent or a rule. */
  readonly headingLine?: number;
  /** Reports to a finished reading what was left out or assumed while the text was split into rows. */
  readonly explain?: (reading: ReadingBuilder) => void;
}

/**
 * The input of the readers in this folder: the rows, and a sample of the first rows from which the format is
 * guessed. The other rows are streamed, so that a long text takes little memory.
 */
export interface RowInput extends RowNotation {
  readonly sample: readonly InputRow[];
  /** Whether the sample holds every row. */
  readonly sampleIsComplete: boolean;
}

const SAMPLE_ROWS = 200;

export function withSample(notation: RowNotation): RowInput {
  const sample = take(notation.rows(), SAMPLE_ROWS);
  return { ...notation, sample, sampleIsComplete: sample.length < SAMPLE_ROWS };
}

export function* rowsFrom({ rows }: RowInput, first: number): Generator<InputRow> {
  let index = 0;
  for (const row of rows()) if (index++ >= first) yield row;
}

export const textOf = (row: InputRow): string => row.cells.slice(0, 30).join(' ');

/** Reads a row that has a `kind`. Returns false, and does nothing, for a plain row. */
export function readRowWithKind(reading: ReadingBuilder, row: InputRow): boolean {
  const { cells, line, kind } = row;
  if (kind === undefined) return false;
  if (kind === 'title') reading.skip(line, textOf(row));
  else if (kind === 'vertices') for (const name of cells) reading.vertex(name, line);
  else {
    const centre = reading.vertex(cells[0], line);
    for (let i = 1; i < cells.length; i++) reading.join(centre, reading.vertex(cells[i], line), line);
  }
  return true;
}
