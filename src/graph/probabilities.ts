import type { Edge, Factor, Graph, Network } from './graph';
import { NO_PROBABILITIES } from './table-size';
import { quoted, shorten } from './words';

/** A sum may always be off by this much: marginals are shown to four decimals, and tools compute in single precision. */
const LEAST_SLACK = 1e-4;
/** A sum may never be off by more than this, however many entries the row has. */
const MOST_SLACK = 0.05;
/** `0.5` is taken as `0.50`. Otherwise 0.3, 0.3, 0.3 would pass as rounded. */
const LEAST_DIGITS = 2;
const MOST_NAMED = 8;

export interface Variables {
  readonly names: readonly string[];
  readonly states: Network['states'];
}

/**
 * How far rounding can have moved the sum of these numbers. Writers drop zeros at the end, so the longest number
 * gives the precision of all. That precision is a count either of decimals or of significant digits.
 */
function roundingOf(numbers: readonly string[]): number {
  let decimals = LEAST_DIGITS;
  let significant = LEAST_DIGITS;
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

/** Whether a sum is 1, within the rounding of the digits of its terms. */
export function isOne(sum: number, terms: () => readonly string[]): boolean {
  const error = Math.abs(sum - 1);
  if (error <= LEAST_SLACK + 1e-12) return true;
  // Halves are rounded up: 0.125 and 0.875 give a sum of 1.01, but no two numbers give 0.99.
  return error < Math.min(MOST_SLACK, roundingOf(terms())) + (sum > 1 ? 1e-12 : -1e-12);
}

export const describeSum = (sum: number): string =>
  `has a row that sums to ${Number(sum.toPrecision(6))}, not 1`;

/** A sentence, after a space, that names a row by the states of the parents. It is empty if there are no parents. */
export function nameOfRow({ names, states }: Variables, parents: readonly number[], row: number): string {
  const given: string[] = [];
  for (const v of parents.toReversed()) {
    given.push(`${shorten(names[v], 40)} = ${shorten(states[v][row % states[v].length], 40)}`);
    row = Math.floor(row / states[v].length);
  }
  return given.length > 0 ? ` It is the row for ${given.reverse().slice(0, 30).join(', ')}.` : '';
}

/**
 * Whether evidence is built into the tables, as in the pedigrees of the UAI competitions. An observed variable keeps
 * one state, with that state's likelihood. States that the evidence rules out are cut, so rows may sum to less than 1.
 */
export const hasEvidenceBuiltIn = (states: Network['states'], factors: readonly Factor[]): boolean =>
  factors.some(
    ({ scope, values }) =>
      scope.length > 1 && states[scope[scope.length - 1]].length === 1 && values.some((value) => value < 1),
  );

/** Names a directed cycle, if there is one. */
export function faultOfArcs(names: readonly string[], arcs: readonly Edge[]): string | undefined {
  const parents = names.map((): number[] => []);
  const children = names.map((): number[] => []);
  for (const [parent, child] of arcs) {
    parents[child].push(parent);
    children[parent].push(child);
  }
  // Remove variables without parents for as long as there are any.
  const waiting = parents.map(({ length }) => length);
  const removed = waiting.flatMap((count, v) => (count === 0 ? v : []));
  for (const v of removed) for (const child of children[v]) if (--waiting[child] === 0) removed.push(child);
  if (removed.length === names.length) return undefined;

  // Each variable that is left has a parent that is left, so a walk upwards must repeat itself.
  const isLeft = (v: number) => waiting[v] > 0;
  const walk = new Set<number>();
  let v = waiting.findIndex((count) => count > 0);
  for (; !walk.has(v); v = parents[v].find(isLeft) ?? v) walk.add(v);
  const cycle = [...[...walk].slice([...walk].indexOf(v)), v].reverse().map((w) => shorten(names[w], 40));
  if (cycle.length > MOST_NAMED) cycle.splice(MOST_NAMED - 2, Infinity, '…', cycle[0]);
  return `The arcs ${cycle.join(' → ')} form a cycle, so this is no Bayesian network.`;
}

/** Why no marginals can be given. The tables are checked here too, since a workspace holds them as bare numbers. */
export function faultOfNetwork({ names, arcs, network, networkFault }: Graph): string | undefined {
  if (!network || network.fault) return network?.fault ?? networkFault ?? NO_PROBABILITIES;
  // The factors of a Markov network may be any weights.
  if (!arcs) return undefined;
  const { states, factors } = network;
  const allowsLess = hasEvidenceBuiltIn(states, factors);
  for (const { scope, values } of factors.filter((factor) => factor.scope.length > 0)) {
    const child = scope[scope.length - 1];
    const width = states[child].length;
    for (let at = 0; at < values.length; at += width) {
      const row = values.subarray(at, at + width);
      const sum = sumOf(row);
      if (!(allowsLess && sum < 1) && !isOne(sum, () => Array.from(row, String)))
        return `The table of ${quoted(names[child])} ${describeSum(sum)}.${nameOfRow({ names, states }, scope.slice(0, -1), at / width)}`;
    }
  }
  return faultOfArcs(names, arcs);
}
