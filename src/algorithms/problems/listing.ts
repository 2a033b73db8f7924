import { counted, formatCount, formatLarge } from '../../graph/words';
import type { Table, TableRow } from '../../trace/table';
import { equationsOf } from './recurrence';
import type { BagTables } from './tables';

/** A step shows at most this many rows of a table, and for each row at most this many of its sources. */
const MOST_LISTED = 27;
const MOST_SOURCES = 3;

/** Turns a problem's numeric tables into the shortened, formatted tables that steps show. */
export class Lister {
  /**
   * Partial solutions, which all tables share. Each piece is four numbers: a forgotten vertex or −1, its state, and the
   * offsets of the pieces of up to two children, or −1.
   */
  private readonly pieces: number[] = [];
  /** For each bag, the offset in `pieces` of each row that already has a piece. */
  private readonly known: Map<number, number>[] = [];

  constructor(private readonly tables: BagTables) {}

  /**
   * The table to show for a bag, and the numbers of its listed rows. Call this before the children's counts are
   * released. A long table lists the row `firstRow`, and then the best rows.
   */
  list(id: number, first: number): { table: Table; rows: number[] } {
    const { tables } = this;
    const { problem, values, shape, nice } = tables;
    const own = values[id];
    const sign = problem.goal === 'largest' ? -1 : 1;
    let rows: number[] = [];
    let possible = 0;
    const cut = () =>
      rows
        .sort((a, b) => Number(b === first) - Number(a === first) || sign * (own[a] - own[b]))
        .slice(0, MOST_LISTED);
    own.forEach((value, row) => {
      if (value === tables.none) return;
      possible++;
      rows.push(row);
      // A table may have millions of rows, so the list is kept short along the way.
      if (rows.length > 1000) rows = cut();
    });
    if (possible > MOST_LISTED) rows = cut();
    const notes = [
      possible < own.length
        ? `${formatCount(possible)} of ${counted(own.length, 'row')} ${possible === 1 ? 'is' : 'are'} possible`
        : counted(own.length, 'row'),
      rows.length < possible && `${problem.goal ? 'the best' : 'the first'} ${rows.length} are listed`,
    ];
    const columns = this.columnsOf(id);
    const table: Table = {
      title: "The bag's table",
      note: notes.filter(Boolean).join(' · '),
      vertices: nice.bags[id],
      heads: columns.map(({ head }) => head),
      meanings: columns.map(({ meaning }) => meaning),
      isPartial: rows.length < possible,
      states: problem.states,
      below: nice.bags[shape.children[id][0]],
      pieces: this.pieces,
      rows: rows.map((row) => {
        const sources = tables.sourcesOf(id, row);
        return {
          ...this.rowOf(id, row),
          sources: sources
            .slice(0, MOST_SOURCES)
            .map((pair) => pair.map((below, i) => this.rowOf(shape.children[id][i], below))),
          hasMoreSources: sources.length > MOST_SOURCES,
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
        ...(count === undefined ? [] : [formatLarge(count)]),
      ],
    };
  }

  /**
   * Stores a best partial solution for a row in `pieces`, as the states of its forgotten vertices. Returns its offset.
   */
  private pieceOf(id: number, row: number): number {
    const { pieces, known, tables } = this;
    const queue: [bag: number, row: number, offset: number][] = [];
    /** The offset of a row's piece. A new piece starts empty, and is queued to be filled in. */
    const placeOf = (bag: number, at: number) => {
      const offsets = (known[bag] ??= new Map<number, number>());
      let offset = offsets.get(at);
      if (offset === undefined) {
        offset = pieces.length;
        pieces.push(-1, 0, -1, -1);
        offsets.set(at, offset);
        queue.push([bag, at, offset]);
      }
      return offset;
    };
    const first = placeOf(id, row);
    for (const [bag, at, place] of queue) {
      const { kind, vertex = -1 } = tables.nice.kinds[bag];
      tables.sourcesOf(bag, at)[0].forEach((below, i) => {
        const child = tables.shape.children[bag][i];
        pieces[place + 2 + i] = placeOf(child, below);
        if (kind === 'forget') {
          pieces[place] = vertex;
          pieces[place + 1] = tables.statesOf(child, below)[tables.nice.bags[child].indexOf(vertex)];
        }
      });
    }
    return first;
  }
}
