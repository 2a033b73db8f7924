import { counted, formatCount, formatLarge } from '../../graph/words';
import type { Table, TableRow } from '../../trace/table';
import { equationsOf } from './recurrence';
import type { BagTables } from './tables';

const MOST_LISTED = 27;
const MOST_SOURCES = 3;

/** Turns a problem's tables into those that steps show. */
export class Lister {
  private readonly pieces: number[] = [];
  private readonly known: Map<number, number>[] = [];

  constructor(private readonly tables: BagTables) {}

  /** A bag's table, while those below still have their counts. Of a long one: the row `first`, and then the best. */
  list(id: number, first: number): { table: Table; rows: number[] } {
    const { tables } = this;
    const { problem, values, shape, nice } = tables;
    const own = values[id];
    const sign = problem.goal === 'largest' ? -1 : 1;
    let [rows, possible]: [number[], number] = [[], 0];
    const cut = () =>
      rows
        .sort((a, b) => Number(b === first) - Number(a === first) || sign * (own[a] - own[b]))
        .slice(0, MOST_LISTED);
    own.forEach((value, row) => {
      if (value === tables.none) return;
      possible++;
      if (rows.push(row) > 1000) rows = cut();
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

  /** The forgotten vertices of a best partial solution. */
  private pieceOf(id: number, row: number): number {
    const { pieces, known, tables } = this;
    const queue: [number, number, number][] = [];
    const placeOf = (bag: number, at: number) => {
      const places = (known[bag] ??= new Map());
      if (!places.has(at)) queue.push([bag, at, places.set(at, pieces.push(-1, 0, -1, -1) - 4).get(at) ?? 0]);
      return places.get(at) ?? 0;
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
