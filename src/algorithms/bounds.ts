import { edgeCount, type Graph, vertexCount } from '../graph/graph';
import { formatCount } from '../graph/words';
import type { Result } from './algorithm';
import { algorithmById } from './registry';

export interface Interval {
  readonly lower: number;
  readonly upper: number;
}

/** What the results prove, starting from what holds for any graph of this size. */
export function intervalOf(graph: Graph, results: Iterable<Result>): Interval {
  let upper = vertexCount(graph) - 1;
  let lower = Math.min(upper, edgeCount(graph), 1);
  for (const { algorithm, value, lower: proved = lower } of results) {
    lower = Math.max(lower, proved);
    if (algorithmById(algorithm).bound === 'lower') lower = Math.max(lower, value);
    else upper = Math.min(upper, value);
  }
  return { lower, upper };
}

export const describeInterval = ({ lower, upper }: Interval): string =>
  lower === upper
    ? `treewidth = ${formatCount(lower)}, proved`
    : `${formatCount(lower)} ≤ treewidth ≤ ${formatCount(upper)}`;

/** "≥ 3", "≤ 5", or for a search that works on both bounds "3 to 5" and "= 4". */
export function describeBound({ algorithm, value, lower }: Result): string {
  if (lower !== undefined)
    return `${lower === value ? '=' : `${formatCount(lower)} to`} ${formatCount(value)}`;
  return `${algorithmById(algorithm).bound === 'lower' ? '≥' : '≤'} ${formatCount(value)}`;
}

/** The spread of a search's widths over the start vertices that it tried. */
export function spreadOf({ widths, value }: Result): { mean: number; max: number } | undefined {
  if (!widths) return undefined;
  if (widths.length === 0) return { mean: value, max: value };
  return {
    mean: widths.reduce((sum, width) => sum + width, 0) / widths.length,
    max: widths.reduce((a, b) => Math.max(a, b)),
  };
}

export function formatDuration(ms: number): string {
  if (ms >= 1000) return `${(ms / 1000).toFixed(1)} s`;
  return ms < 0.1 ? '< 0.1 ms' : `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;
}
