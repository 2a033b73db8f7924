import { finalResult, gapOfRow, intervalOfRow, type ExperimentRow } from './row';

export interface Bin {
  readonly label: string;
  readonly count: number;
  /** The share of all values in this bin and those before it. */
  readonly cumulative: number;
}

/** Bins widen, as in the paper: small differences are the interesting ones. */
const BIN_ENDS = [0, 1, 2, 3, 5, 10, 20, 50, 100, Infinity];

export function histogramOf(differences: readonly number[]): Bin[] {
  const upTo = (end: number) => differences.filter((value) => value <= end).length;
  return BIN_ENDS.map((end, i) => {
    const before = BIN_ENDS[i - 1] ?? -1;
    const label = end === Infinity ? `>${before}` : end === before + 1 ? String(end) : `≤${end}`;
    return {
      label,
      count: upTo(end) - upTo(before),
      cumulative: upTo(end) / Math.max(1, differences.length),
    };
  });
}

/** The paper's Figure 4(a): by how much MMD beats χ − 1, where χ is proved. */
export const mmdOverChromatic = (rows: readonly ExperimentRow[]): number[] =>
  rows.flatMap((row) => {
    const mmd = finalResult(row, 'mmd');
    const chromatic = finalResult(row, 'chromatic');
    return mmd && chromatic?.finished ? mmd.value - chromatic.value : [];
  });

/** The best bounds of a row that has all its results. Before that, it would skew a comparison. */
const settledInterval = (row: ExperimentRow, ids: readonly string[]) =>
  ids.every((id) => finalResult(row, id)) ? intervalOfRow(row, ids) : undefined;

/** Figure 4(b): the gap between the best bounds. */
export const gaps = (rows: readonly ExperimentRow[], ids: readonly string[]): number[] =>
  rows.flatMap((row) => (settledInterval(row, ids) && gapOfRow(row, ids)) ?? []);

/** Figure 5: how far a heuristic is above the best of `heuristics`. */
export const distancesFromBest = (
  rows: readonly ExperimentRow[],
  heuristics: readonly string[],
  id: string,
): number[] =>
  rows.flatMap((row) => {
    const interval = settledInterval(row, heuristics);
    const result = row.results[id];
    return interval && result ? result.value - interval.upper : [];
  });
