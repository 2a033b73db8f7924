import { mark, type Mark, type VertexRole } from './marks';
import type { Sentence } from './sentence';

/** A recurrence, such as "best = child + 1", and its right side in numbers, such as "2 + 1 = 3". */
export interface Equation {
  readonly formula: Sentence;
  readonly numbers: string;
}

/** A row of a table: a state for each vertex of the table, and the values for that combination of states. */
export interface TableRow {
  readonly states: readonly number[];
  readonly values: readonly string[];
  /** Some of the ways to derive this row. Each way lists one row from each child's table. */
  readonly sources?: readonly (readonly TableRow[])[];
  readonly hasMoreSources?: boolean;
  /** How each of the values is computed. */
  readonly equations?: readonly Equation[];
  /** The index in the table's `pieces` of the root node of a partial solution for this row. */
  readonly piece?: number;
}

export interface VertexState {
  readonly name: string;
  /** One character, for a table's cell. */
  readonly sign: string;
  /** How a vertex in this state looks on the graph: a role, or the index of a class colour. */
  readonly look?: VertexRole | number;
}

/** A bag's table in a computation on the tree. A long table lists only some of its rows. */
export interface Table {
  readonly title: string;
  readonly note: string;
  readonly vertices: readonly number[];
  /** The headings of the columns of values. */
  readonly heads: readonly string[];
  /** For the legend: what the values in each column mean. */
  readonly meanings?: readonly string[];
  readonly rows: readonly TableRow[];
  /** Set if the table has more rows than are listed. */
  readonly isPartial?: boolean;
  /** The states that a vertex can have. If absent, each vertex has the states of its variable in the network. */
  readonly states?: readonly VertexState[];
  /** The vertices of the children's tables. */
  readonly below?: readonly number[];
  /**
   * Partial solutions, as binary trees that share subtrees. Each node takes four entries: a vertex or −1, the state of
   * that vertex, and the indices of two child nodes, which are −1 if absent.
   */
  readonly pieces?: readonly number[];
}

/**
 * Splits a row's number into a state for each column. Column i has `counts[i]` states, and the last changes fastest.
 */
export function mixedRadixDigits(row: number, counts: readonly number[]): number[] {
  const digits: number[] = [];
  let rest = row;
  for (let i = counts.length - 1; i >= 0; i--) {
    digits[i] = rest % counts[i];
    rest = (rest - digits[i]) / counts[i];
  }
  return digits;
}

/** The state of each vertex in a partial solution that a row stands for. */
export function partialSolutionOf(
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

/** The marks that show a partial solution on the graph. Vertices outside the solution fade. */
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
