import { edgeCount, type Graph, vertexCount } from '../graph/graph';
import { formatCount } from '../graph/words';
import { findingOf, limitReachedBy, type Result } from './outcome';
import { algorithmById } from './registry';

export interface Interval {
  readonly lower: number;
  readonly upper: number;
}

/** The bounds that the results prove together. It starts from the trivial bounds for a graph of this size. */
export function intervalOf(graph: Graph, results: Iterable<Result>): Interval {
  let upper = vertexCount(graph) - 1;
  let lower = Math.min(upper, edgeCount(graph), 1);
  for (const result of results) {
    const { algorithm, value } = result;
    lower = Math.max(lower, findingOf(result, 'gap')?.lower ?? lower);
    if (algorithmById(algorithm).bound === 'lower') lower = Math.max(lower, value);
    else upper = Math.min(upper, value);
  }
  return { lower, upper };
}

export const formulaOf = ({ lower, upper }: Interval): string =>
  lower === upper
    ? `treewidth = ${formatCount(lower)}`
    : `${formatCount(lower)} ≤ treewidth ≤ ${formatCount(upper)}`;

export const IF_GUESS = 'if the guess is right';

/** If the reader had to guess what the file means, the text says so, and does not call the treewidth proved. */
export function describeInterval(interval: Interval, isGuessed: boolean): string {
  if (isGuessed) return `${formulaOf(interval)}, ${IF_GUESS}`;
  return formulaOf(interval) + (interval.lower === interval.upper ? ', proved' : '');
}

/** "≥ 3", "≤ 5", or for a search that works on both bounds "3 to 5" and "= 4". */
export function formatBound(bound: 'lower' | 'upper', value: number, lower?: number): string {
  if (lower !== undefined)
    return `${lower === value ? '=' : `${formatCount(lower)} to`} ${formatCount(value)}`;
  return `${bound === 'lower' ? '≥' : '≤'} ${formatCount(value)}`;
}

export const describeBound = (result: Result): string =>
  formatBound(algorithmById(result.algorithm).bound, result.value, findingOf(result, 'gap')?.lower);

/** The mean and the maximum of the widths that a search found, over the start vertices that it tried. */
export function spreadOf(result: Result): { mean: number; max: number } | undefined {
  const widths = findingOf(result, 'starts')?.widths;
  if (!widths) return undefined;
  if (widths.length === 0) return { mean: result.value, max: result.value };
  return {
    mean: widths.reduce((sum, width) => sum + width, 0) / widths.length,
    max: widths.reduce((a, b) => Math.max(a, b)),
  };
}

export function formatDuration(ms: number): string {
  if (ms >= 1000) return `${(ms / 1000).toFixed(1)} s`;
  return ms < 0.1 ? '< 0.1 ms' : `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;
}

/** "time limit" or "memory limit" for a run that did not finish, and nothing for a finished run. */
export const describeLimit = (result: Result): string | undefined =>
  result.finished ? undefined : `${limitReachedBy(result) ?? 'time'} limit`;
