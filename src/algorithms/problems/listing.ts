import { formatCount, formatLargeCount, pluralise } from '../../graph/words';
import type { Table, TableRow } from '../../trace/table';
import { equationsOf } from './recurrence';
import type { BagTables } from './tables';

/** A step shows at most this many rows of a table, and for each row at most this many of its sources. */
const MAX_LISTED_ROWS = 27;
const MAX_LISTED_SOURCES = 3;

/** Turns a problem's numeric tables into the shortened, formatted tables that steps show. */
export class TableLister {
  /**
   * Partial solutions, which all tables share. Each piece is four numbers: a forgotten vertex or −1, its state, and the
   * offsets of the pieces of up to two children, or −1.
   */
  private readonly pieces: number[] = [];
  /** For each bag, the offset in `pieces` of each row that already has a piece. */
  private readonly pieceOffsets: Map<number, number>[] = [];

  constructor(private readonly tables: BagTables) {}

  /**
   * The table to show for a bag, and the numbers of its listed rows. Call this before the children's counts are
   * released. A long table lists the row `firstRow`, and then the best rows.
   */
  list(id: number, firstRow: number): { table: Table; rows: number[] } {
    const { tables } = this;
    const { problem, values, shape, nice } = tables;
    const bagValues = values[id];
    const sign = problem.goal === 'largest' ? -1 : 1;
    let rows: number[] = [];
    let possibleCount = 0;
    const bestRows = () =>
      rows
        .sort(
          (a, b) => Number(b === firstRow) - Number(a === firstRow) || sign * (bagValues[a] - bagValues[b]),
        )
        .slice(0, MAX_LISTED_ROWS);
    bagValues.forEach((value, row) => {
      if (value === tables.none) return;
      possibleCount++;
      rows.push(row);
      // A table may have millions of rows, so the list is kept short along the way.
      if (rows.length > 1000) rows = bestRows();
    });
    if (possibleCount > MAX_LISTED_ROWS) rows = bestRows();
    const notes = [
      possibleCount < bagValues.length
        ? `${formatCount(possibleCount)} of ${pluralise(bagValues.length, 'row')} ${possibleCount === 1 ? 'is' : 'are'} possible`
        : pluralise(bagValues.length, 'row'),
      rows.length < possibleCount && `${problem.goal ? 'the best' : 'the first'} ${rows.length} are listed`,
    ];
    const columns = this.columnsOf(id);
    const table: Table = {
      title: "The bag's table",
      note: notes.filter(Boolean).join(' · '),
      vertices: nice.bags[id],
      heads: columns.map(({ head }) => head),
      meanings: columns.map(({ meaning }) => meaning),
      isPartial: rows.length < possibleCount,
      states: problem.states,
      below: nice.bags[shape.children[id][0]],
      pieces: this.pieces,
      rows: rows.map((row) => {
        const sources = tables.sourcesOf(id, row);
        return {
          ...this.rowOf(id, row),
          sources: sources
            .slice(0, MAX_LISTED_SOURCES)
            .map((pair) => pair.map((below, i) => this.rowOf(shape.children[id][i], below))),
          hasMoreSources: sources.length > MAX_LISTED_SOURCES,
          equations: equationsOf(tables, id, row, sources),
          piece: this.pieceOf(id, row),
        };
      }),
    };
    return { table, rows };
  }

  private columnsOf(id: number): { head: string; meaning: string }[] {
    const { problem, counts, isWeighted } = this.tables;
    const { goal, nouns } = problem;
    const best = `${goal === 'largest' ? 'largest' : 'smallest'} ${isWeighted ? 'weight' : 'size'} so far`;
    const count = goal ? `all ${nouns[1]} so far, not only the best` : `${nouns[1]} so far`;
    return [
      ...(goal ? [{ head: 'best', meaning: best }] : []),
      ...(counts[id] ? [{ head: 'count', meaning: count }] : []),
    ];
  }

  private rowOf(id: number, row: number): TableRow {
    const { problem, values, units, counts, statesOf } = this.tables;
    const count = counts[id]?.[row];
    return {
      states: statesOf(id, row),
      values: [
        ...(problem.goal ? [units.format(values[id][row])] : []),
        ...(count === undefined ? [] : [formatLargeCount(count)]),
      ],
    };
  }

  /**
   * Stores a best partial solution for a row in `pieces`, as the states of its forgotten vertices. Returns its offset.
   */
  private pieceOf(id: number, row: number): number {
    const { pieces, pieceOffsets, tables } = this;
    const queue: [bag: number, row: number, offset: number][] = [];
    /** The offset of a row's piece. A new piece starts empty, and is queued to be filled in. */
    const offsetOf = (bag: number, at: number) => {
      const offsets = (pieceOffsets[bag] ??= new Map<number, number>());
      let offset = offsets.get(at);
      if (offset === undefined) {
        offset = pieces.length;
        pieces.push(-1, 0, -1, -1);
        offsets.set(at, offset);
        queue.push([bag, at, offset]);
      }
      return offset;
    };
    const first = offsetOf(id, row);
    for (const [bag, at, offset] of queue) {
      const { kind, vertex = -1 } = tables.nice.kinds[bag];
      tables.sourcesOf(bag, at)[0].forEach((below, i) => {
        const child = tables.shape.children[bag][i];
        pieces[offset + 2 + i] = offsetOf(child, below);
        if (kind === 'forget') {
          pieces[offset] = vertex;
          pieces[offset + 1] = tables.statesOf(child, below)[tables.nice.bags[child].indexOf(vertex)];
        }
      });
    }
    return first;
  }
}
