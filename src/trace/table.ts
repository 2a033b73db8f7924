import { mark, type Mark, type VertexRole } from './marks';
import type { Sentence } from './sentence';

/** A recurrence, such as "best = child + 1", and its right side in numbers, such as "2 + 1 = 3". */
export interface Equation {
  readonly formula: Sentence;
  readonly numbers: string;
}

/** A state for each vertex of a table, and the figures that go with them. */
export interface TableRow {
  readonly states: readonly number[];
  readonly values: readonly string[];
  /** Some of the ways in which it arises: each from one row below, or from one in each branch. */
  readonly sources?: readonly (readonly TableRow[])[];
  readonly hasMoreSources?: boolean;
  /** How each of its figures is computed. */
  readonly equations?: readonly Equation[];
  /** Where a partial solution that it stands for begins in `pieces`. */
  readonly piece?: number;
}

export interface VertexState {
  readonly name: string;
  /** One character, for a table's cell. */
  readonly sign: string;
  /** How a vertex in this state looks on the graph: in a part, or in the colour with this index. */
  readonly look?: VertexRole | number;
}

/** A table of a computation on the tree, or as many of its rows as can be listed. */
export interface Table {
  readonly title: string;
  readonly note: string;
  readonly vertices: readonly number[];
  readonly heads: readonly string[];
  /** For the legend: what the figures under each head are. */
  readonly meanings?: readonly string[];
  readonly rows: readonly TableRow[];
  /** Set if it has more rows than are listed. */
  readonly isPartial?: boolean;
  /** Without them, the states are those of the network's variables. */
  readonly states?: readonly VertexState[];
  /** The vertices of the tables below. */
  readonly below?: readonly number[];
  /** Partial solutions, which share their parts. Each has a vertex or −1, its state, and two more pieces or −1. */
  readonly pieces?: readonly number[];
}

/** A row's number as a state for each column, of which the last changes fastest. */
export function digitsOf(row: number, counts: readonly number[]): number[] {
  const digits: number[] = [];
  counts.reduceRight((rest, count, i) => (rest - (digits[i] = rest % count)) / count, row);
  return digits;
}

/** The state of each vertex in a partial solution that a row stands for. */
export function solutionOf(
  { vertices, pieces = [] }: Table,
  { states, piece = -1 }: TableRow,
): Map<number, number> {
  const solution = new Map(vertices.map((v, i) => [v, states[i]]));
  const queue = [piece];
  for (const at of queue) {
    if (at < 0) continue;
    if (pieces[at] >= 0) solution.set(pieces[at], pieces[at + 1]);
    queue.push(pieces[at + 2], pieces[at + 3]);
  }
  return solution;
}

export function marksOfSolution(
  states: readonly VertexState[],
  solution: ReadonlyMap<number, number>,
): Mark[] {
  const sets = states.map((): number[] => []);
  for (const [v, state] of solution) sets[state].push(v);
  const looks = states.flatMap(({ look }, i) => (typeof look === 'string' ? mark(look, sets[i]) : []));
  return [
    { kind: 'scope', vertices: [...solution.keys()] },
    ...(looks.length > 0 ? looks : [{ kind: 'classes', sets } as const]),
  ];
}
