// Checks that the tables of a Bayesian network hold probabilities, and that its arcs form no cycle.
import type { Edge, Factor, Graph, Network } from './graph';
import { NO_PROBABILITIES } from './table-size';
import { quoted, shorten } from './words';

/**
 * A row's sum may always differ from 1 by this much, because marginals are shown to four decimals, and other tools
 * compute in single precision.
 */
const MIN_TOLERANCE = 1e-4;
/** A row's sum may never differ from 1 by more than this, however many entries the row has. */
const MAX_TOLERANCE = 0.05;
/** Numbers count as precise to at least this many digits. Otherwise the row 0.3, 0.3, 0.3 would pass as rounded. */
const MIN_DIGITS = 2;
/** A message shortens a cycle that would need more names than this. */
const MAX_CYCLE_NAMES = 8;

export interface Variables {
  readonly names: readonly string[];
  readonly states: Network['states'];
}

/**
 * The largest error that rounding can have caused in the sum of these numbers. Programs drop trailing zeros, so the
 * longest number gives the precision of all. The program may have rounded to a number of decimals or to a number of
 * significant digits, so the larger of the two errors is returned.
 */
function maxRoundingError(numbers: readonly string[]): number {
  let decimals = MIN_DIGITS;
  let significant = MIN_DIGITS;
  let magnitudes = 0;
  for (const number of numbers) {
    const [digits, exponent = 0] = number.split(/e/i);
    decimals = Math.max(decimals, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
    significant = Math.max(significant, digits.replace(/\D/g, '').replace(/^0+/, '').length);
    magnitudes += 10 ** Math.ceil(Math.log10(Number(number)));
  }
  return Math.max(numbers.length * 10 ** -decimals, magnitudes * 10 ** -significant) / 2;
}

export const sumOf = (row: Float64Array): number => row.reduce((a, b) => a + b, 0);

/** Whether a sum is 1, up to the rounding of its terms. `terms` gives them as they were written in the input. */
export function isOneUpToRounding(sum: number, terms: () => readonly string[]): boolean {
  const error = Math.abs(sum - 1);
  if (error <= MIN_TOLERANCE + 1e-12) return true;
  // Halves are rounded up: 0.125 and 0.875 give a sum of 1.01, but no two numbers give 0.99.
  return error < Math.min(MAX_TOLERANCE, maxRoundingError(terms())) + (sum > 1 ? 1e-12 : -1e-12);
}

export const describeWrongSum = (sum: number): string =>
  `has a row that sums to ${Number(sum.toPrecision(6))}, not 1`;

/**
 * A sentence that identifies a row by the states of the parents. It begins with a space, or is empty without parents.
 */
export function describeRowOfTable(
  { names, states }: Variables,
  parents: readonly number[],
  row: number,
): string {
  const given: string[] = [];
  for (const v of parents.toReversed()) {
    given.push(`${shorten(names[v], 40)} = ${shorten(states[v][row % states[v].length], 40)}`);
    row = Math.floor(row / states[v].length);
  }
  return given.length > 0 ? ` It is the row for ${given.reverse().slice(0, 30).join(', ')}.` : '';
}

/**
 * Whether evidence is built into the tables, as in the pedigree networks of the UAI competitions. There, an observed
 * variable has only one state, and its table holds the likelihood of that state. States that the evidence rules out are
 * removed, so rows may sum to less than 1.
 */
export const hasEvidenceBuiltIn = (states: Network['states'], factors: readonly Factor[]): boolean =>
  factors.some(
    ({ scope, values }) =>
      scope.length > 1 && states[scope[scope.length - 1]].length === 1 && values.some((value) => value < 1),
  );

/** A message that names a directed cycle, or undefined if the arcs form none. */
export function faultOfArcs(names: readonly string[], arcs: readonly Edge[]): string | undefined {
  const parents = names.map((): number[] => []);
  const children = names.map((): number[] => []);
  for (const [parent, child] of arcs) {
    parents[child].push(parent);
    children[parent].push(child);
  }
  // Sort topologically: keep removing variables that have no parents left.
  const parentsLeft = parents.map(({ length }) => length);
  const removed = parentsLeft.flatMap((count, v) => (count === 0 ? v : []));
  for (const v of removed)
    for (const child of children[v]) if (--parentsLeft[child] === 0) removed.push(child);
  if (removed.length === names.length) return undefined;

  // Each remaining variable has a remaining parent, so a walk from child to parent must run into a cycle.
  const isLeft = (v: number) => parentsLeft[v] > 0;
  const walk = new Set<number>();
  let v = parentsLeft.findIndex((count) => count > 0);
  for (; !walk.has(v); v = parents[v].find(isLeft) ?? v) walk.add(v);
  const path = [...walk, v];
  const cycle = path
    .slice(path.indexOf(v))
    .reverse()
    .map((w) => shorten(names[w], 40));
  if (cycle.length > MAX_CYCLE_NAMES) cycle.splice(MAX_CYCLE_NAMES - 2, Infinity, '…', cycle[0]);
  return `The arcs ${cycle.join(' → ')} form a cycle, so this is no Bayesian network.`;
}

/**
 * Says why marginals cannot be computed, or returns undefined if they can. The tables are checked again here, because a
 * stored workspace holds them as plain numbers that no reader has checked.
 */
export function faultOfNetwork({ names, arcs, network, networkFault }: Graph): string | undefined {
  if (!network || network.fault) return network?.fault ?? networkFault ?? NO_PROBABILITIES;
  // Without arcs, this is a Markov network, whose factors need not sum to 1.
  if (!arcs) return undefined;
  const { states, factors } = network;
  const allowsLess = hasEvidenceBuiltIn(states, factors);
  for (const { scope, values } of factors.filter((factor) => factor.scope.length > 0)) {
    const child = scope[scope.length - 1];
    const width = states[child].length;
    for (let at = 0; at < values.length; at += width) {
      const row = values.subarray(at, at + width);
      const sum = sumOf(row);
      if (allowsLess && sum < 1) continue;
      if (!isOneUpToRounding(sum, () => Array.from(row, String)))
        return `The table of ${quoted(names[child])} ${describeWrongSum(sum)}.${describeRowOfTable({ names, states }, scope.slice(0, -1), at / width)}`;
    }
  }
  return faultOfArcs(names, arcs);
}
