import { compact } from '../../graph/compact';
import type { TreeDecomposition } from '../../graph/decomposition';
import { adjacent, type Graph, range, withWeights } from '../../graph/graph';
import { makeNice } from '../../graph/nice';
import { mixedRadixDigits } from '../../trace/table';
import { bottomUpOrder, checkTableSizes } from '../tree-computation';
import type { Problem } from './problem';
import { WeightUnits } from './units';

/** The joins may try at most this many pairs of rows in all. This limits the running time. */
const MAX_JOIN_PAIRS = 2_000_000_000;

/**
 * The tables use the smallest array type that can hold every total. The type's lowest number marks an impossible row.
 */
const ARRAY_TYPES = [
  { Values: Int16Array, none: -(2 ** 15) },
  { Values: Int32Array, none: -(2 ** 31) },
  { Values: Float64Array, none: -Infinity },
];

/** Is called with a row of the first child and a row of the second. The row of a missing child is 0. */
type SourceVisitor = (first: number, second: number) => void;

/** Calls `visit` for each pair of the children's rows that the row with these states can be computed from. */
type SourceFinder = (states: readonly number[], visit: SourceVisitor) => void;

/** The total number of table rows on the nice form of a decomposition, if a vertex has this many states. */
export const countTableRows = (decomposition: TreeDecomposition, states: number): bigint =>
  makeNice(decomposition).bags.reduce((sum, { length }) => sum + BigInt(states) ** BigInt(length), 0n);

/**
 * A problem's tables on the nice form of a decomposition. A row's number, written in base (number of states), has one
 * digit for each vertex of the bag: its state. The last vertex is the lowest digit.
 */
export class BagTables {
  readonly nice: ReturnType<typeof makeNice>;
  readonly shape: ReturnType<typeof bottomUpOrder>;
  /** For each row of each bag, the best weight of a partial solution, in `units`. */
  readonly values: (Int16Array | Int32Array | Float64Array)[] = [];
  /** For each row of each bag, the number of partial solutions, if they are counted and not yet released. */
  readonly counts: (bigint[] | undefined)[] = [];
  readonly isWeighted: boolean;
  readonly units: WeightUnits;
  /** The value of an impossible row, which is a row without any partial solution. */
  readonly none: number;
  private readonly Values: (typeof ARRAY_TYPES)[number]['Values'];
  private readonly finders: SourceFinder[] = [];

  /** Throws, before it makes any table, if they would be too large. */
  constructor(
    private readonly graph: Graph,
    decomposition: TreeDecomposition,
    readonly problem: Problem,
    private readonly isCounted = problem.isCountable === true,
  ) {
    const { states } = problem;
    this.isWeighted = graph.weights !== undefined && problem.goal !== undefined;
    this.units = new WeightUnits(this.isWeighted ? graph : withWeights(graph, undefined));
    // The factor 2 is needed because a join counts the bag's vertices twice before it subtracts them.
    const arrayType = ARRAY_TYPES.find(({ none }) => 2 * this.units.bound < -none) ?? ARRAY_TYPES[2];
    this.Values = arrayType.Values;
    this.none = arrayType.none;
    const rowsOf = (base: number) => (bag: readonly number[]) => BigInt(base) ** BigInt(bag.length);
    // Check the compact form first, so that a decomposition that is far too wide is refused before it is made nice.
    checkTableSizes(graph, compact(decomposition).bags, rowsOf(states.length), 'table rows or more');
    const { bags, kinds } = (this.nice = makeNice(decomposition));
    checkTableSizes(graph, bags, rowsOf(states.length), 'table rows');
    const pairs = states.reduce((sum, { joins }) => sum + (joins?.length ?? 1), 0);
    checkTableSizes(
      graph,
      bags.filter((_, id) => kinds[id].kind === 'join'),
      rowsOf(pairs),
      'pairs of rows',
      MAX_JOIN_PAIRS,
    );
    this.shape = bottomUpOrder(this.nice);
  }

  get root(): number {
    return this.nice.bags.length - 1;
  }

  statesOf = (id: number, row: number): number[] =>
    mixedRadixDigits(
      row,
      this.nice.bags[id].map(() => this.problem.states.length),
    );

  isBetter = (value: number, other: number): boolean =>
    other === this.none || (this.problem.goal === 'largest' ? value > other : value < other);

  /** Fills in a bag's table from the tables of its children. */
  fill(id: number): void {
    const base = this.problem.states.length;
    const [first, second] = this.shape.children[id];
    const states = this.nice.bags[id].map(() => 0);
    const values = (this.values[id] = new this.Values(base ** states.length).fill(this.none));
    const counts = (this.counts[id] = this.isCounted ? Array<bigint>(values.length).fill(0n) : undefined);
    const left = this.counts[first];
    const right = this.counts[second];
    const find = this.finderOf(id);
    let row = 0;
    const visit: SourceVisitor = (a, b) => {
      const value = this.valueBelow(id, a, b);
      if (value === this.none) return;
      if (this.isBetter(value, values[row])) values[row] = value;
      if (counts) counts[row] += right && left ? left[a] * right[b] : (left?.[a] ?? 1n);
    };
    for (; row < values.length; row++) {
      find(states, visit);
      if (values[row] !== this.none) values[row] += this.valueAddedBy(id, states);
      // Count `states` up by one, so that it holds the digits of the next row.
      for (let i = states.length - 1; i >= 0 && ++states[i] === base; i--) states[i] = 0;
    }
  }

  /** Frees the counts of a bag's children. They take much memory, and are needed only to fill in this bag. */
  releaseChildCounts(id: number): void {
    for (const child of this.shape.children[id]) this.counts[child] = undefined;
  }

  /** The ways in which a row can be computed, the best first. Each way has one row for each child. */
  sourcesOf(id: number, row: number): number[][] {
    const found: { rows: number[]; value: number }[] = [];
    this.finderOf(id)(this.statesOf(id, row), (a, b) =>
      found.push({ rows: [a, b].slice(0, this.shape.children[id].length), value: this.valueBelow(id, a, b) }),
    );
    const sign = this.problem.goal === 'largest' ? -1 : 1;
    return found
      .filter(({ value }) => value !== this.none)
      .sort((a, b) => sign * (a.value - b.value))
      .map(({ rows }) => rows);
  }

  /**
   * The root's best row that is a complete solution (or −1), and the number of solutions. All tables must be filled in.
   */
  answer(): { row: number; count?: bigint } {
    const { root, problem } = this;
    if (root < 0) return { row: 0, count: this.isCounted ? 1n : undefined };
    const values = this.values[root];
    let row = -1;
    let count = 0n;
    values.forEach((value, at) => {
      if (value === this.none) return;
      if (this.statesOf(root, at).some((state) => problem.states[state].cannotBeForgotten)) return;
      if (this.isBetter(value, values[row] ?? this.none)) row = at;
      count += this.counts[root]?.[at] ?? 0n;
    });
    return { row, count: this.isCounted ? count : undefined };
  }

  /** Follows a row of the root back to the leaves, and returns the row of each bag in one best solution. */
  traceBack(row: number): number[] {
    const rows: number[] = [];
    rows[this.root] = row;
    for (const id of this.shape.order.toReversed())
      this.sourcesOf(id, rows[id])[0].forEach((below, i) => (rows[this.shape.children[id][i]] = below));
    return rows;
  }

  private valueBelow(id: number, a: number, b: number): number {
    const children = this.shape.children[id];
    const left = children.length > 0 ? this.values[children[0]][a] : 0;
    const right = children.length > 1 ? this.values[children[1]][b] : 0;
    return left === this.none || right === this.none ? this.none : left + right;
  }

  /**
   * What a bag adds to its children's values. A join subtracts its chosen vertices, which both children have counted.
   */
  valueAddedBy(id: number, states: readonly number[]): number {
    const { kind, vertex } = this.nice.kinds[id];
    if (kind === 'forget') return 0;
    const bag = this.nice.bags[id];
    const valueAt = (i: number) =>
      this.problem.states[states[i]].isChosen ? this.units.ofVertex[bag[i]] : 0;
    if (kind === 'introduce') return valueAt(bag.indexOf(vertex ?? -1));
    return states.reduce((sum, _, i) => sum + (kind === 'join' ? -1 : 1) * valueAt(i), 0);
  }

  private finderOf(id: number) {
    return (this.finders[id] ??= this.makeFinder(id));
  }

  private makeFinder(id: number): SourceFinder {
    const { graph, problem, nice } = this;
    const base = problem.states.length;
    const bag = nice.bags[id];
    const { kind, vertex = bag[0] } = nice.kinds[id];
    if (kind === 'join') {
      const ways = problem.states.map(({ joins }, state) => joins ?? [[state, state] as const]);
      const split = (states: readonly number[], visit: SourceVisitor, i = 0, a = 0, b = 0): void => {
        if (i === states.length) return visit(a, b);
        for (const way of ways[states[i]]) split(states, visit, i + 1, a * base + way[0], b * base + way[1]);
      };
      return split;
    }
    if (kind === 'forget') {
      // The child's row has one more digit, for the forgotten vertex. `stride` is the place value of that digit.
      const stride = base ** bag.filter((v) => v > vertex).length;
      return (states, visit) => {
        const row = states.reduce((sum, state) => sum * base + state, 0);
        const first = (row - (row % stride)) * base + (row % stride);
        for (let state = 0; state < base; state++)
          if (!problem.states[state].cannotBeForgotten) visit(first + state * stride, 0);
      };
    }
    // A leaf or an introduce bag. The child's row is this row without the digit of the new vertex.
    const at = bag.indexOf(vertex);
    const isNeighbour = bag.map((v) => adjacent(graph, v, vertex));
    const neighbourColumns = range(bag.length).filter((i) => isNeighbour[i]);
    const around = [...neighbourColumns];
    return (states, visit) => {
      for (let i = 0; i < neighbourColumns.length; i++) around[i] = states[neighbourColumns[i]];
      if (!problem.allows(states[at], around)) return;
      let row = 0;
      for (let i = 0; i < states.length; i++) {
        if (i === at) continue;
        const childState =
          isNeighbour[i] && problem.stateBefore ? problem.stateBefore(states[at], states[i]) : states[i];
        row = row * base + childState;
      }
      visit(row, 0);
    };
  }
}

export interface ProblemSolution {
  /** The state of each vertex, if there is a solution. */
  readonly states?: readonly number[];
  /** The number of chosen vertices, and their weight in `units`. */
  readonly size?: number;
  readonly best?: number;
  readonly units: WeightUnits;
  readonly count?: bigint;
}

export function solveProblem(
  graph: Graph,
  decomposition: TreeDecomposition,
  problem: Problem,
  isCounted?: boolean,
): ProblemSolution {
  const tables = new BagTables(graph, decomposition, problem, isCounted);
  for (const id of tables.shape.order) {
    tables.fill(id);
    tables.releaseChildCounts(id);
  }
  const { row, count } = tables.answer();
  const { units } = tables;
  if (row < 0) return { count, units };
  const states: number[] = [];
  const rows = tables.traceBack(row);
  // The bags are visited from the leaves up, so each vertex ends with its state in the highest bag that contains it.
  for (const id of tables.shape.order)
    tables.statesOf(id, rows[id]).forEach((state, i) => (states[tables.nice.bags[id][i]] = state));
  const size = states.filter((state) => problem.states[state].isChosen).length;
  return { states, size, best: tables.values[tables.root]?.[row] ?? 0, units, count };
}
