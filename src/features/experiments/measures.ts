import { formatDuration, spreadOf } from '../../algorithms/bounds';
import { fillCountOf, findingOf, type Result } from '../../algorithms/outcome';
import { algorithmById } from '../../algorithms/registry';
import { formatLargeCount } from '../../graph/words';
import { type ExperimentRow, failureOf, finalResult, seedRowsFor } from './row';

/**
 * A number that a run gives. For a search, `value`, `mean` and `max` are the minimum, mean and maximum width over its
 * start vertices.
 */
export type Measure = 'value' | 'mean' | 'max' | 'ms' | 'fill' | 'tables';

/** The choices of the control "Show" above the table, with their labels. */
export const DISPLAY_LABELS = {
  value: 'Bound',
  starts: 'Start vertices',
  ms: 'Time',
  fill: 'Fill',
  tables: 'Tables',
};
export type TableDisplay = keyof typeof DISPLAY_LABELS;

/** One measure of one algorithm. */
export interface Column {
  readonly id: string;
  readonly measure: Measure;
}

export const START_MEASURE_TITLES: Partial<Record<Measure, string>> = {
  value: 'min',
  mean: 'mean',
  max: 'max',
};

export function columnsOf(ids: readonly string[], shown: TableDisplay): Column[] {
  if (shown === 'starts')
    return ids
      .filter((id) => algorithmById(id).kind === 'search')
      .flatMap((id) => (['value', 'mean', 'max'] as const).map((measure) => ({ id, measure })));
  const needsDecomposition = shown === 'fill' || shown === 'tables';
  return ids
    .filter((id) => !needsDecomposition || algorithmById(id).bound === 'upper')
    .map((id) => ({ id, measure: shown }));
}

export function figureOf(result: Result | undefined, measure: Measure): number | undefined {
  if (!result) return undefined;
  if (measure === 'fill') return fillCountOf(result);
  if (measure === 'tables') return Number(findingOf(result, 'tables')?.size) || undefined;
  return measure === 'mean' || measure === 'max' ? spreadOf(result)?.[measure] : result[measure];
}

/** 1 where smaller is better, and −1 for a lower bound, where larger is better. */
export const directionOf = ({ id, measure }: Column): number =>
  measure === 'value' && algorithmById(id).bound === 'lower' ? -1 : 1;

export const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

export interface SeededRun {
  readonly seed: number;
  readonly result: Result;
  readonly figure: number;
}

/** The contents of one cell of the table: one measure of one algorithm on one graph, over all seeds. */
export interface Sample {
  readonly runs: readonly SeededRun[];
  readonly mean: number;
  readonly min: number;
  readonly max: number;
  /** Whether every seed has its final result. Only a complete sample counts in a summary. */
  readonly isComplete: boolean;
  /** Whether a run has stopped at its limit, or has not ended yet. Its bound is still valid. */
  readonly isCutShort: boolean;
}

/** Returns undefined if no run has given this measure yet, or if the run of any seed has failed. */
export function sampleOf(row: ExperimentRow, { id, measure }: Column): Sample | undefined {
  const seeds = seedRowsFor(row, id);
  const runs = seeds.flatMap(({ seed, results }) => {
    const result = results[id];
    const figure = figureOf(result, measure);
    return result && figure !== undefined ? { seed, result, figure } : [];
  });
  if (runs.length === 0 || failureOf(row, id)) return undefined;
  const figures = runs.map(({ figure }) => figure);
  const isComplete = runs.length === seeds.length && seeds.every((seedRow) => finalResult(seedRow, id));
  return {
    runs,
    mean: sumOf(figures) / runs.length,
    min: Math.min(...figures),
    max: Math.max(...figures),
    isComplete,
    isCutShort: !isComplete || runs.some(({ result }) => !result.finished),
  };
}

/** An algorithm that takes no seed has one run, which stands for every seed. */
export const runAt = ({ runs }: Sample, seedIndex: number): SeededRun => runs[seedIndex] ?? runs[0];

const UP_TO_TWO_DECIMALS = new Intl.NumberFormat('en-US', { maximumFractionDigits: 2 });
const TWO_DECIMALS = new Intl.NumberFormat('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 2 });

export function formatFigure(figure: number, measure: Measure = 'value'): string {
  if (measure === 'ms') return formatDuration(figure);
  if (measure === 'tables')
    return Number.isFinite(figure) ? formatLargeCount(BigInt(Math.round(figure))) : '> 10³⁰⁸';
  return (measure === 'mean' ? TWO_DECIMALS : UP_TO_TWO_DECIMALS).format(figure).replace('-', '−');
}

/**
 * Formats the mean of a sample. The table size of a junction tree can be too large for a `number`, so for a single run
 * it is formatted from its exact digits.
 */
export function formatMean({ runs, mean }: Sample, measure: Measure): string {
  const digits = measure === 'tables' && runs.length === 1 && findingOf(runs[0].result, 'tables')?.size;
  return digits ? formatLargeCount(digits) : formatFigure(mean, measure);
}

/** A range such as "18–21", or undefined if both ends give the same text. */
export function formatRange(
  { min, max }: Pick<Sample, 'min' | 'max'>,
  measure?: Measure,
): string | undefined {
  const low = formatFigure(min, measure);
  const high = formatFigure(max, measure);
  return low === high ? undefined : `${low}–${high}`;
}
