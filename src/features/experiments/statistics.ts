import { type ExperimentRow, finalResult, gapOfRow, intervalOfRow } from './row';

export interface Bin {
  readonly label: string;
  readonly count: number;
  /** The share of all values in this bin and those before it. */
  readonly cumulative: number;
}

/** The largest value in each bin. As in the paper, the first bins are narrow, because small differences matter most. */
const BIN_ENDS = [0, 1, 2, 3, 5, 10, 20, 50, 100, Infinity];

export function histogramOf(differences: readonly number[]): Bin[] {
  const countUpTo = (end: number) => differences.filter((value) => value <= end).length;
  return BIN_ENDS.map((end, i) => {
    const previousEnd = BIN_ENDS[i - 1] ?? -1;
    const finiteLabel = end === previousEnd + 1 ? String(end) : `≤${end}`;
    const label = end === Infinity ? `>${previousEnd}` : finiteLabel;
    return {
      label,
      count: countUpTo(end) - countUpTo(previousEnd),
      cumulative: countUpTo(end) / Math.max(1, differences.length),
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

/** The best bounds of a row, once it has all its final results. An incomplete row would distort a comparison. */
const finalInterval = (row: ExperimentRow, ids: readonly string[]) =>
  ids.every((id) => finalResult(row, id)) ? intervalOfRow(row, ids) : undefined;

/** Figure 4(b): the gap between the best bounds. */
export const gaps = (rows: readonly ExperimentRow[], ids: readonly string[]): number[] =>
  rows.flatMap((row) => (finalInterval(row, ids) && gapOfRow(row, ids)) ?? []);

/** Figure 5: how far a heuristic is above the best of `heuristics`. */
export const distancesFromBest = (
  rows: readonly ExperimentRow[],
  heuristics: readonly string[],
  id: string,
): number[] =>
  rows.flatMap((row) => {
    const interval = finalInterval(row, heuristics);
    const result = row.results[id];
    return interval && result ? result.value - interval.upper : [];
  });
