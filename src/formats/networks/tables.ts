import type { Factor, Network } from '../../graph/graph';
import { NO_PROBABILITIES } from '../../graph/table-size';
import { counted, formatCount, quoted } from '../../graph/words';
import { isCount } from '../lines';

/** The most numbers that the tables of one file may stand for. */
const MOST_ENTRIES = 20_000_000;
/** Rounding in the file may put the sum of a row off by so much. */
const SLACK = 0.05;

/** Why a network's tables cannot be used. Its graph is still read. */
export class TableFault extends Error {}

/** A table as the file has it. */
export interface Written {
  readonly child: number;
  readonly parents: readonly number[];
  readonly line: number;
  /** Each gives the child's probabilities for the parents' states that it names, for all others, or is the whole table. */
  readonly rows: readonly {
    readonly given: readonly string[] | 'default' | 'table';
    readonly values: readonly number[];
  }[];
}

/** What sets a format's tables apart. */
export interface Convention {
  /** Whether the child changes slowest in a whole table, rather than fastest. */
  readonly isChildFirst?: true;
  /** Whether a row names the parents' states by their numbers. */
  readonly isNumbered?: true;
  /** Whether rows are scaled to a sum of 1, rather than required to have it. */
  readonly scalesRows?: true;
}

function factorOf(
  { child, parents, line, rows }: Written,
  names: readonly string[],
  states: Network['states'],
  convention: Convention,
): Factor {
  const fault = (what: string) =>
    new TableFault(`The table of ${quoted(names[child])}, at line ${line}, ${what}.`);
  const width = states[child].length;
  const height = parents.reduce((product, v) => product * states[v].length, 1);
  const values = new Float64Array(width * height).fill(NaN);
  const rowOf = (given: readonly string[]) => {
    if (given.length !== parents.length)
      throw fault(`names ${counted(given.length, 'state')} for ${counted(parents.length, 'parent')}`);
    return parents.reduce((row, v, i) => {
      const numbered = convention.isNumbered && isCount(given[i]) && Number(given[i]) < states[v].length;
      const state = numbered ? Number(given[i]) : states[v].indexOf(given[i]);
      if (state < 0) throw fault(`names ${quoted(given[i])}, which is no state of ${quoted(names[v])}`);
      return row * states[v].length + state;
    }, 0);
  };
  for (const { given, values: list } of rows.toSorted(
    (a, b) => Number(b.given === 'default') - Number(a.given === 'default'),
  )) {
    const needed = given === 'table' ? values.length : width;
    if (list.length !== needed)
      throw fault(
        `has ${given === 'table' ? '' : 'a row of '}${counted(list.length, 'number')} where ${formatCount(needed)} are needed`,
      );
    if (!list.every((value) => value >= 0 && value < Infinity))
      throw fault('has an entry that is no probability');
    if (given === 'default') for (let row = 0; row < height; row++) values.set(list, row * width);
    else if (given !== 'table') values.set(list, rowOf(given) * width);
    else
      list.forEach(
        (value, i) =>
          (values[convention.isChildFirst ? (i % height) * width + Math.floor(i / height) : i] = value),
      );
  }
  for (let at = 0; at < values.length; at += width) {
    const row = values.subarray(at, at + width);
    const sum = row.reduce((a, b) => a + b);
    if (Number.isNaN(sum)) throw fault(`lacks some of its ${counted(height, 'row')}`);
    if (convention.scalesRows && sum > 0) row.forEach((value, i) => (row[i] = value / sum));
    else if (sum > 0 && Math.abs(sum - 1) > SLACK)
      throw fault(`has a row that sums to ${Number(sum.toPrecision(3))}, not 1`);
  }
  return { scope: [...parents, child], values };
}

/** A network with the factors that `read` gives, or with the reason why it gives none. */
export function networkOf(states: Network['states'], read: () => Factor[]): Network {
  try {
    return { states, factors: read() };
  } catch (error) {
    if (!(error instanceof TableFault)) throw error;
    return { states, factors: [], fault: error.message };
  }
}

export function conditionalFactors(
  written: readonly Written[],
  names: readonly string[],
  states: Network['states'],
  convention: Convention,
): Factor[] {
  const given = written.filter(({ rows }) => rows.length > 0);
  if (given.length === 0) throw new TableFault(NO_PROBABILITIES);
  const counts = names.map(() => 0);
  for (const { child } of given) counts[child]++;
  const odd = counts.findIndex((count) => count !== 1);
  if (odd >= 0)
    throw new TableFault(
      `The variable ${quoted(names[odd])} has ${counts[odd] === 0 ? 'no table' : 'several tables'}.`,
    );
  const sizeOfTable = ({ child, parents }: Written) =>
    [child, ...parents].reduce((product, v) => product * states[v].length, 1);
  if (given.reduce((sum, table) => sum + sizeOfTable(table), 0) > MOST_ENTRIES)
    throw new TableFault(`The network's tables have more than ${formatCount(MOST_ENTRIES)} entries.`);
  const done = new Set<number>();
  // A variable is done once its parents are. Files mostly list parents first, so this takes few passes.
  for (let waiting = given; waiting.length > 0;) {
    const left = waiting.filter(
      ({ child, parents }) => !(parents.every((v) => done.has(v)) && done.add(child)),
    );
    if (left.length === waiting.length)
      throw new TableFault(
        `The arcs above ${quoted(names[left[0].child])} form a cycle, so this is no Bayesian network.`,
      );
    waiting = left.reverse();
  }
  return given.map((table) => factorOf(table, names, states, convention));
}
