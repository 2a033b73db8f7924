import { type Factor, range } from '../../graph/graph';
import {
  describeRowOfTable,
  describeWrongSum,
  hasEvidenceBuiltIn,
  isOneUpToRounding,
  sumOf,
  type Variables,
} from '../../graph/probabilities';
import { formatCount, pluralise, quoted } from '../../graph/words';
import { isCount } from '../lines';
import { isSeparator, joinWords, MAX_NAME_WORDS, nameFinder, splitList, type Word } from './words';

/** Limits the memory for the tables of one file. With default rows, a short file can describe huge tables. */
const MAX_ENTRIES = 20_000_000;
/** A row whose sum is nearer to 1 than this is kept exactly as it was written. */
const SUM_TOLERANCE = 1e-6;

/** Why a network's tables cannot be used. Its graph is still read. */
export class TableFault extends Error {}

/**
 * The child's probabilities for one combination of the parents' states, which `given` names. `default` stands for all
 * combinations without their own row, and `table` means that the numbers are the whole table.
 */
export interface RawRow {
  readonly given: readonly Word[] | 'default' | 'table';
  /** The numbers are kept as text, because their digits show how much they were rounded. */
  readonly numbers: readonly string[];
}

/** A conditional probability table as the file gives it, before any check. */
export interface RawTable {
  readonly child: number;
  readonly parents: readonly number[];
  readonly line: number;
  readonly rows: readonly RawRow[];
}

/** The rules for tables that differ between formats. */
export interface TableConvention {
  /** Whether the child changes slowest in a whole table, rather than fastest. */
  readonly isChildFirst?: true;
  /** Whether a row names the parents' states by their numbers. */
  readonly isNumbered?: true;
  /** Whether a row may hold any weights, which are scaled to a sum of 1. */
  readonly scalesRows?: true;
  /** Whether evidence may be built into the tables. */
  readonly allowsEvidence?: true;
}

interface TableContext extends Variables, TableConvention {
  /** For each variable, a function that finds the index of a state from its words. */
  readonly finders: readonly ReturnType<typeof nameFinder>[];
}

export const isWeight = (value: number): boolean => value >= 0 && value < Infinity;

/**
 * A conditional probability table, built from the rows of a file. It has one row for each combination of the parents'
 * states, and one column for each state of the child.
 */
class ConditionalTable implements Factor {
  readonly scope: readonly number[];
  readonly values: Float64Array;
  private readonly width: number;
  private readonly height: number;
  /** For each row of the table, the row of the file that filled it. */
  private readonly sources: (RawRow | undefined)[];

  constructor(
    private readonly raw: RawTable,
    private readonly context: TableContext,
  ) {
    const { child, parents, rows } = raw;
    this.scope = [...parents, child];
    if (new Set(this.scope).size < this.scope.length) throw this.fault('has a variable twice');
    this.width = context.states[child].length;
    this.height = parents.reduce((product, v) => product * context.states[v].length, 1);
    this.values = new Float64Array(this.width * this.height);
    this.sources = Array.from({ length: this.height });

    const defaults = rows.filter(({ given }) => given === 'default');
    if (defaults.length > 1) throw this.fault('has two default rows');
    for (const source of rows) this.add(source);
    for (let row = 0; row < this.height; row++) {
      if (this.sources[row]) continue;
      if (defaults.length === 0) throw this.fault('lacks a row', row);
      this.put(row, defaults[0]);
    }
  }

  private fault(what: string, row?: number, hint = ''): TableFault {
    const { child, parents, line } = this.raw;
    const which = row === undefined ? '' : describeRowOfTable(this.context, parents, row);
    return new TableFault(
      `The table of ${quoted(this.context.names[child])}, at line ${line}, ${what}.${which}${hint}`,
    );
  }

  private add(source: RawRow): void {
    const { given, numbers } = source;
    const row = typeof given === 'string' ? undefined : this.rowNamed(given);
    const needed = given === 'table' ? this.values.length : this.width;
    if (numbers.length !== needed)
      throw this.fault(
        `has ${given === 'table' ? '' : 'a row of '}${pluralise(numbers.length, 'number')} where ${formatCount(needed)} are needed`,
        row,
      );
    if (row !== undefined) this.put(row, source);
    else if (given === 'table')
      for (let tableRow = 0; tableRow < this.height; tableRow++) this.put(tableRow, source);
  }

  private put(row: number, source: RawRow): void {
    if (this.sources[row]) throw this.fault('gives a row twice', row);
    this.sources[row] = source;
    this.numbersOf(row).forEach((number, i) => {
      if (!isWeight(Number(number)))
        throw this.fault(`has ${quoted(number)}, which is not a probability`, row);
      this.values[row * this.width + i] = Number(number);
    });
  }

  private numbersOf(row: number, isChildFirst = Boolean(this.context.isChildFirst)): readonly string[] {
    const { given, numbers = [] } = this.sources[row] ?? {};
    if (given !== 'table') return numbers;
    return range(this.width).map((i) => numbers[isChildFirst ? i * this.height + row : row * this.width + i]);
  }

  private stateOf(v: number, words: readonly Word[]): number | undefined {
    const { isNumbered, states, finders } = this.context;
    const number = isNumbered && words.length === 1 && isCount(words[0].text) ? Number(words[0].text) : NaN;
    return number < states[v].length ? number : finders[v](words);
  }

  /**
   * The index of the row that these words name. The name of a state may contain spaces and commas, so every way to
   * split the words among the parents is tried, one parent at a time.
   */
  private rowNamed(words: readonly Word[]): number {
    const { parents } = this.raw;
    /** Maps a number of words that the parents so far can use up to the partial row index that those words give. */
    let rows = new Map([[0, 0]]);
    for (const v of parents) {
      const next = new Map<number, number>();
      for (const [used, row] of rows) {
        const start = used + Number(isSeparator(words[used]));
        for (let end = start + 1; end <= Math.min(words.length, start + MAX_NAME_WORDS); end++) {
          const state = this.stateOf(v, words.slice(start, end));
          if (state === undefined) continue;
          next.set(end, row * this.context.states[v].length + state);
          if (isSeparator(words[end]) && !/[([]/.test(words[start].text)) break;
        }
      }
      rows = next;
    }
    const row = rows.get(words.length - Number(isSeparator(words.at(-1))));
    if (row === undefined) throw this.faultOfStates(words);
    return row;
  }

  private faultOfStates(words: readonly Word[]): TableFault {
    const { parents } = this.raw;
    const items = [splitList(words, 'commas'), splitList(words, 'spaces')].find(
      ({ length }) => length === parents.length,
    );
    const i = items?.findIndex((item, k) => this.stateOf(parents[k], item) === undefined) ?? -1;
    return this.fault(
      items && i >= 0
        ? `names ${quoted(joinWords(items[i]))}, which is not a state of ${quoted(this.context.names[parents[i]])}`
        : `has a row for ${quoted(joinWords(words))}, which does not name one state for each of its ${pluralise(parents.length, 'parent')}`,
    );
  }

  /** Whether all rows would sum to 1 if the child changed slowest instead of fastest, or the other way round. */
  private isTransposed(): boolean {
    return range(this.height).every((row) => {
      const numbers = this.numbersOf(row, !this.context.isChildFirst);
      return isOneUpToRounding(sumOf(Float64Array.from(numbers, Number)), () => numbers);
    });
  }

  /**
   * Checks that each row sums to 1, and scales away rounding errors. With `allowsLess`, a smaller sum is kept. A wrong
   * sum throws, unless the format scales its rows: then the fault of the first such row is returned, for a warning.
   */
  normalise(allowsLess: boolean): TableFault | undefined {
    const { scalesRows, isChildFirst } = this.context;
    let scaled: TableFault | undefined;
    for (let row = 0; row < this.height; row++) {
      const entries = this.values.subarray(row * this.width, (row + 1) * this.width);
      const sum = sumOf(entries);
      if (allowsLess && sum < 1) continue;
      if (!isOneUpToRounding(sum, () => this.numbersOf(row))) {
        const isScalable = scalesRows && sum > 0 && sum < Infinity;
        if (!scaled && this.isTransposed())
          throw this.fault(
            describeWrongSum(sum),
            row,
            ` The numbers seem to be in another order: in this format, the variable's own state changes ${isChildFirst ? 'slowest' : 'fastest'}.`,
          );
        if (!isScalable) throw this.fault(describeWrongSum(sum), row);
        scaled ??= this.fault(describeWrongSum(sum), row);
      }
      if (scalesRows || Math.abs(sum - 1) > SUM_TOLERANCE)
        entries.forEach((value, i) => (entries[i] = value / sum));
    }
    return scaled;
  }
}

/** Checks the tables of a Bayesian network in any format, and turns them into factors. Throws a `TableFault`. */
export function conditionalFactors(
  rawTables: readonly RawTable[],
  { names, states }: Variables,
  convention: TableConvention,
  warn: (warning: string) => void,
): Factor[] {
  const counts = names.map(() => 0);
  for (const { child } of rawTables) counts[child]++;
  const badVariable = counts.findIndex((count) => count !== 1);
  if (badVariable >= 0)
    throw new TableFault(
      `The variable ${quoted(names[badVariable])} has ${counts[badVariable] === 0 ? 'no table' : 'several tables'}.`,
    );
  const sizeOfTable = ({ child, parents }: RawTable) =>
    [child, ...parents].reduce((product, v) => product * states[v].length, 1);
  if (rawTables.reduce((sum, table) => sum + sizeOfTable(table), 0) > MAX_ENTRIES)
    throw new TableFault(`The network's tables have more than ${formatCount(MAX_ENTRIES)} entries.`);

  const context = { ...convention, names, states, finders: states.map(nameFinder) };
  const tables = rawTables.map((raw) => new ConditionalTable(raw, context));
  const allowsLess = Boolean(convention.allowsEvidence) && hasEvidenceBuiltIn(states, tables);
  const scaled = tables.map((table) => table.normalise(allowsLess)).find(Boolean);
  if (scaled) warn(`${scaled.message} All such rows were scaled to a sum of 1, as Hugin does.`);
  return tables.map(({ scope, values }) => ({ scope, values }));
}
