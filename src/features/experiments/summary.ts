import { algorithmById } from '../../algorithms/registry';
import { counted, formatCount } from '../../graph/words';
import { type Column, directionOf, formatFigure, type Sample, sampleOf, sumOf } from './measures';
import type { ExperimentRow } from './row';

/** Means that are equal can differ by this much after rounding. */
const ROUNDING = 1e-9;

/** A graph with a complete sample in each of the columns that are compared. */
export interface ComparedGraph {
  readonly row: ExperimentRow;
  readonly samples: readonly Sample[];
}

const counts = (sample: Sample | undefined): sample is Sample =>
  sample !== undefined && sample.isComplete && Number.isFinite(sample.mean);

/** Columns are compared on the same graphs only. Otherwise one that fails on the hard graphs would look best. */
export const commonGraphs = (rows: readonly ExperimentRow[], columns: readonly Column[]): ComparedGraph[] =>
  rows.flatMap((row) => {
    const samples = columns.map((column) => sampleOf(row, column));
    return columns.length > 0 && samples.every(counts) ? { row, samples } : [];
  });

/** A column with no complete sample at all would leave no graph to compare the others on. */
export const withResults = (rows: readonly ExperimentRow[], columns: readonly Column[]): Column[] =>
  columns.filter((column) => rows.some((row) => counts(sampleOf(row, column))));

/** Lower bounds are compared with lower bounds, upper with upper, and each measure with itself. */
export const areRivals = (a: Column, b: Column): boolean =>
  a.measure === b.measure && algorithmById(a.id).bound === algorithmById(b.id).bound;

/** How far each figure is from the best of them. */
export function distancesOf(figures: readonly number[], direction: number): number[] {
  const best = Math.min(...figures.map((figure) => direction * figure));
  return figures.map((figure) => (direction * figure - best > ROUNDING ? direction * figure - best : 0));
}

export interface Summary {
  readonly column: Column;
  readonly graphCount: number;
  readonly sum: number;
  /** On each graph, from the best of its rivals. Absent if it has no rival. */
  readonly distances?: readonly number[];
  /** No rival has a better sum. */
  readonly hasBestSum: boolean;
  /** The sum includes a run that ended at its limit. */
  readonly isCutShort: boolean;
}

function summariesOfRivals(rows: readonly ExperimentRow[], rivals: readonly Column[]): Summary[] {
  const graphs = commonGraphs(rows, rivals);
  if (graphs.length === 0) return [];
  const direction = directionOf(rivals[0]);
  const means = graphs.map(({ samples }) => samples.map(({ mean }) => mean));
  const distances = means.map((figures) => distancesOf(figures, direction));
  const sums = rivals.map((_, i) => sumOf(means.map((figures) => figures[i])));
  return rivals.map((column, i) => ({
    column,
    graphCount: graphs.length,
    sum: sums[i],
    distances: rivals.length > 1 ? distances.map((onGraph) => onGraph[i]) : undefined,
    hasBestSum: rivals.length > 1 && distancesOf(sums, direction)[i] === 0,
    isCutShort: graphs.some(({ samples }) => samples[i].isCutShort),
  }));
}

/** The summaries of those columns that have one. */
export function summariesOf(rows: readonly ExperimentRow[], columns: readonly Column[]): Summary[] {
  const filled = withResults(rows, columns);
  return filled
    .filter((column) => filled.find((other) => areRivals(column, other)) === column)
    .flatMap((first) =>
      summariesOfRivals(
        rows,
        filled.filter((other) => areRivals(first, other)),
      ),
    );
}

export const shareWithin = (distances: readonly number[], d: number): number =>
  distances.filter((distance) => distance <= d + ROUNDING).length / distances.length;

export interface FootLine {
  readonly title: string;
  /** One for each column. */
  readonly cells: readonly {
    readonly text: string;
    readonly isBest?: boolean;
    readonly isCutShort?: boolean;
  }[];
}

/** The lines below the table, for the page and for LaTeX, where the titles must be narrow. */
export function footOf(
  rows: readonly ExperimentRow[],
  columns: readonly Column[],
  isNarrow = false,
): FootLine[] {
  const summaries = summariesOf(rows, columns);
  if (summaries.length === 0) return [];
  const line = (title: string, cellOf: (summary: Summary) => FootLine['cells'][number] | undefined) => ({
    title,
    cells: columns.map((column) => {
      const summary = summaries.find((one) => one.column === column);
      return (summary && cellOf(summary)) ?? { text: '' };
    }),
  });
  const { graphCount } = summaries[0];
  const isCountInTitle = !isNarrow && summaries.every((summary) => summary.graphCount === graphCount);
  const lines = [
    line('Graphs counted', (one) => (isCountInTitle ? undefined : { text: formatCount(one.graphCount) })),
    line(isCountInTitle ? `Sum over ${counted(graphCount, 'graph')}` : 'Sum', (one) => ({
      text: formatFigure(one.sum, one.column.measure),
      isCutShort: one.isCutShort,
      isBest: one.hasBestSum,
    })),
    line(isNarrow ? 'Mean distance' : 'Mean distance from best', ({ distances, column: { measure } }) => {
      const format = measure === 'ms' || measure === 'tables' ? measure : 'mean';
      return distances && { text: formatFigure(sumOf(distances) / distances.length, format) };
    }),
    line(
      'Times best',
      ({ distances }) => distances && { text: formatCount(distances.filter((d) => d === 0).length) },
    ),
  ];
  return lines.filter(({ cells }) => cells.some(({ text }) => text));
}
