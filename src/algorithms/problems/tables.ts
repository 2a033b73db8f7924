import { compact } from '../../graph/compact';
import type { TreeDecomposition } from '../../graph/decomposition';
import { adjacent, type Graph, range, withWeights } from '../../graph/graph';
import { makeNice } from '../../graph/nice';
import { digitsOf } from '../../trace/table';
import { checkTables, fromLeaves } from '../tree';
import type { Problem } from './problem';
import { Units } from './units';

/** The most pairs of rows that the joins may have to try. */
const MOST_PAIRS = 2_000_000_000;

/** The tables take the narrowest array that holds every total, and its least number means "none". */
const STORES = [
  { Values: Int16Array, none: -(2 ** 15) },
  { Values: Int32Array, none: -(2 ** 31) },
  { Values: Float64Array, none: -Infinity },
];

type Visit = (first: number, second: number) => void;

/** The rows of all tables on a decomposition's nice form, for so many states. */
export const rowsOn = (decomposition: TreeDecomposition, states: number): bigint =>
  makeNice(decomposition).bags.reduce((sum, { length }) => sum + BigInt(states) ** BigInt(length), 0n);

/** A problem's tables on the nice form of a decomposition. A row's number spells the states of the bag's vertices. */
export class BagTables {
  readonly nice: ReturnType<typeof makeNice>;
  readonly shape: ReturnType<typeof fromLeaves>;
  /** For each row of each bag: the best weight of a partial solution, in `units`, and how many partial solutions there are. */
  readonly values: (Int16Array | Int32Array | Float64Array)[] = [];
  readonly counts: (bigint[] | undefined)[] = [];
  readonly isWeighted: boolean;
  readonly units: Units;
  /** The value in a row that no partial solution has. */
  readonly none: number;
  private readonly Values: (typeof STORES)[number]['Values'];
  private readonly finders: ((states: readonly number[], visit: Visit) => void)[] = [];

  /** Throws, before it makes any table, if they would be too large. */
  constructor(
    private readonly graph: Graph,
    decomposition: TreeDecomposition,
    readonly problem: Problem,
    private readonly isCounted = problem.isCounted === true,
  ) {
    const { states } = problem;
    this.isWeighted = graph.weights !== undefined && problem.goal !== undefined;
    this.units = new Units(this.isWeighted ? graph : withWeights(graph, undefined));
    // At a join, the bag's own vertices are counted twice for a moment.
    const store = STORES.find(({ none }) => 2 * this.units.bound < -none) ?? STORES[2];
    this.Values = store.Values;
    this.none = store.none;
    const rowsOf = (base: number) => (bag: readonly number[]) => BigInt(base) ** BigInt(bag.length);
    checkTables(graph, compact(decomposition).bags, rowsOf(states.length), 'table rows or more');
    const { bags, kinds } = (this.nice = makeNice(decomposition));
    checkTables(graph, bags, rowsOf(states.length), 'table rows');
    const pairs = states.reduce((sum, { joins }) => sum + (joins?.length ?? 1), 0);
    checkTables(
      graph,
      bags.filter((_, id) => kinds[id].kind === 'join'),
      rowsOf(pairs),
      'pairs of rows',
      MOST_PAIRS,
    );
    this.shape = fromLeaves(this.nice);
  }

  get root(): number {
    return this.nice.bags.length - 1;
  }

  statesOf = (id: number, row: number): number[] =>
    digitsOf(
      row,
      this.nice.bags[id].map(() => this.problem.states.length),
    );

  isBetter = (value: number, other: number): boolean =>
    other === this.none || (this.problem.goal === 'largest' ? value > other : value < other);

  /** Fills in a bag's table from those below it. */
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
    const visit: Visit = (a, b) => {
      const value = this.valueBelow(id, a, b);
      if (value === this.none) return;
      if (this.isBetter(value, values[row])) values[row] = value;
      if (counts) counts[row] += right && left ? left[a] * right[b] : (left?.[a] ?? 1n);
    };
    for (; row < values.length; row++) {
      find(states, visit);
      if (values[row] !== this.none) values[row] += this.ownValue(id, states);
      for (let i = states.length - 1; i >= 0 && ++states[i] === base; i--) states[i] = 0;
    }
  }

  /** The counts below a bag are large, and needed only for its own. */
  release(id: number): void {
    for (const child of this.shape.children[id]) this.counts[child] = undefined;
  }

  /** The rows below that a row comes from, one for each child. The best come first. */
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

  /** Once the root is filled in: its best row that owes nothing, or −1, and the number of solutions. */
  answer(): { row: number; count?: bigint } {
    const { root, problem } = this;
    if (root < 0) return { row: 0, count: this.isCounted ? 1n : undefined };
    const values = this.values[root];
    let row = -1;
    let count = 0n;
    values.forEach((value, at) => {
      if (value === this.none || this.statesOf(root, at).some((state) => problem.states[state].isOwing))
        return;
      if (this.isBetter(value, values[row] ?? this.none)) row = at;
      count += this.counts[root]?.[at] ?? 0n;
    });
    return { row, count: this.isCounted ? count : undefined };
  }

  /** The row of each bag that leads to a row of the root. */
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

  /** What a bag adds to the values below. At a join, both branches have counted the bag's own vertices. */
  ownValue(id: number, states: readonly number[]): number {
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

  /** What visits the rows below that a row, given by its states, may come from. */
  private makeFinder(id: number): (states: readonly number[], visit: Visit) => void {
    const { graph, problem, nice } = this;
    const base = problem.states.length;
    const bag = nice.bags[id];
    const { kind, vertex = bag[0] } = nice.kinds[id];
    if (kind === 'join') {
      const ways = problem.states.map(({ joins }, state) => joins ?? [[state, state] as const]);
      const split = (states: readonly number[], visit: Visit, i = 0, a = 0, b = 0): void => {
        if (i === states.length) return visit(a, b);
        for (const way of ways[states[i]]) split(states, visit, i + 1, a * base + way[0], b * base + way[1]);
      };
      return split;
    }
    if (kind === 'forget') {
      const stride = base ** bag.filter((v) => v > vertex).length;
      return (states, visit) => {
        const row = states.reduce((sum, state) => sum * base + state, 0);
        const first = (row - (row % stride)) * base + (row % stride);
        for (let state = 0; state < base; state++)
          if (!problem.states[state].isOwing) visit(first + state * stride, 0);
      };
    }
    const at = bag.indexOf(vertex);
    const isNear = bag.map((v) => adjacent(graph, v, vertex));
    const near = range(bag.length).filter((i) => isNear[i]);
    const around = [...near];
    return (states, visit) => {
      for (let i = 0; i < near.length; i++) around[i] = states[near[i]];
      if (!problem.allows(states[at], around)) return;
      let row = 0;
      for (let i = 0; i < states.length; i++)
        if (i !== at)
          row =
            row * base + (isNear[i] && problem.before ? problem.before(states[at], states[i]) : states[i]);
      visit(row, 0);
    };
  }
}

export interface Solved {
  /** The state of each vertex, if there is a solution. */
  readonly states?: readonly number[];
  /** The number of chosen vertices, and their weight in `units`. */
  readonly size?: number;
  readonly best?: number;
  readonly units: Units;
  readonly count?: bigint;
}

export function solveProblem(
  graph: Graph,
  decomposition: TreeDecomposition,
  problem: Problem,
  isCounted?: boolean,
): Solved {
  const tables = new BagTables(graph, decomposition, problem, isCounted);
  for (const id of tables.shape.order) {
    tables.fill(id);
    tables.release(id);
  }
  const { row, count } = tables.answer();
  const { units } = tables;
  if (row < 0) return { count, units };
  const states: number[] = [];
  const rows = tables.traceBack(row);
  // The highest bag of a vertex has its last word.
  for (const id of tables.shape.order)
    tables.statesOf(id, rows[id]).forEach((state, i) => (states[tables.nice.bags[id][i]] = state));
  const size = states.filter((state) => problem.states[state].isChosen).length;
  return { states, size, best: tables.values[tables.root]?.[row] ?? 0, units, count };
}
