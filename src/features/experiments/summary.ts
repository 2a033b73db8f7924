import { algorithmById } from '../../algorithms/registry';
import { formatCount, pluralise } from '../../graph/words';
import { type Column, directionOf, formatFigure, type Sample, sampleOf, sumOf } from './measures';
import type { ExperimentRow } from './row';

/** Two means that should be equal can differ by this much, because of floating-point rounding. */
const TOLERANCE = 1e-9;

/** A graph with a complete sample in each of the columns that are compared. */
export interface ComparedGraph {
  readonly row: ExperimentRow;
  readonly samples: readonly Sample[];
}

const isCountable = (sample: Sample | undefined): sample is Sample =>
  sample !== undefined && sample.isComplete && Number.isFinite(sample.mean);

/**
 * The graphs that have a complete sample in every column. Columns are compared only on these graphs, because otherwise
 * an algorithm that fails on the hard graphs would look best.
 */
export const commonGraphs = (rows: readonly ExperimentRow[], columns: readonly Column[]): ComparedGraph[] =>
  rows.flatMap((row) => {
    const samples = columns.map((column) => sampleOf(row, column));
    return columns.length > 0 && samples.every(isCountable) ? { row, samples } : [];
  });

/** The columns that have at least one complete sample. With any other column, `commonGraphs` would find no graph. */
export const columnsWithResults = (rows: readonly ExperimentRow[], columns: readonly Column[]): Column[] =>
  columns.filter((column) => rows.some((row) => isCountable(sampleOf(row, column))));

/** Two columns can be compared if they show the same measure, and both are lower bounds or both are upper bounds. */
export const areComparable = (a: Column, b: Column): boolean =>
  a.measure === b.measure && algorithmById(a.id).bound === algorithmById(b.id).bound;

/** How far each figure is from the best of them. */
export function distancesToBest(figures: readonly number[], direction: number): number[] {
  const best = Math.min(...figures.map((figure) => direction * figure));
  return figures.map((figure) => (direction * figure - best > TOLERANCE ? direction * figure - best : 0));
}

/** The totals of one column, over the graphs that it has in common with the columns that it can be compared with. */
export interface Summary {
  readonly column: Column;
  readonly graphCount: number;
  readonly sum: number;
  /** For each graph, the distance from the best comparable column. Absent if no other column is comparable. */
  readonly distances?: readonly number[];
  /** Whether there are comparable columns, and none of them has a better sum. */
  readonly hasBestSum: boolean;
  /** Whether the sum includes a run that stopped at its limit. */
  readonly isCutShort: boolean;
}

function summariesOfGroup(rows: readonly ExperimentRow[], group: readonly Column[]): Summary[] {
  const graphs = commonGraphs(rows, group);
  if (graphs.length === 0) return [];
  const direction = directionOf(group[0]);
  const means = graphs.map(({ samples }) => samples.map(({ mean }) => mean));
  const distances = means.map((figures) => distancesToBest(figures, direction));
  const sums = group.map((_, i) => sumOf(means.map((figures) => figures[i])));
  return group.map((column, i) => ({
    column,
    graphCount: graphs.length,
    sum: sums[i],
    distances: group.length > 1 ? distances.map((onGraph) => onGraph[i]) : undefined,
    hasBestSum: group.length > 1 && distancesToBest(sums, direction)[i] === 0,
    isCutShort: graphs.some(({ samples }) => samples[i].isCutShort),
  }));
}

/**
 * Summarises each group of comparable columns. A column without a complete sample gets no summary, and neither does a
 * group without a common graph.
 */
export function summariesOf(rows: readonly ExperimentRow[], columns: readonly Column[]): Summary[] {
  const filled = columnsWithResults(rows, columns);
  return filled
    .filter((column) => filled.find((other) => areComparable(column, other)) === column)
    .flatMap((first) =>
      summariesOfGroup(
        rows,
        filled.filter((other) => areComparable(first, other)),
      ),
    );
}

export const shareWithin = (distances: readonly number[], d: number): number =>
  distances.filter((distance) => distance <= d + TOLERANCE).length / distances.length;

export interface FooterLine {
  readonly title: string;
  /** One for each column. */
  readonly cells: readonly {
    readonly text: string;
    readonly isBest?: boolean;
    readonly isCutShort?: boolean;
  }[];
}

/** The summary lines below the table. `isNarrow` gives short titles, which the LaTeX table needs. */
export function footerOf(
  rows: readonly ExperimentRow[],
  columns: readonly Column[],
  isNarrow = false,
): FooterLine[] {
  const summaries = summariesOf(rows, columns);
  if (summaries.length === 0) return [];
  const line = (title: string, cellOf: (summary: Summary) => FooterLine['cells'][number] | undefined) => ({
    title,
    cells: columns.map((column) => {
      const summary = summaries.find((other) => other.column === column);
      return (summary && cellOf(summary)) ?? { text: '' };
    }),
  });
  const { graphCount } = summaries[0];
  const isCountInTitle = !isNarrow && summaries.every((summary) => summary.graphCount === graphCount);
  const lines = [
    line('Graphs counted', (summary) =>
      isCountInTitle ? undefined : { text: formatCount(summary.graphCount) },
    ),
    line(isCountInTitle ? `Sum over ${pluralise(graphCount, 'graph')}` : 'Sum', (summary) => ({
      text: formatFigure(summary.sum, summary.column.measure),
      isCutShort: summary.isCutShort,
      isBest: summary.hasBestSum,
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
