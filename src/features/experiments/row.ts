import { type Interval, intervalOf } from '../../algorithms/bounds';
import { readsParam } from '../../algorithms/kinds';
import { findingOf, type Result } from '../../algorithms/outcome';
import { algorithmById } from '../../algorithms/registry';
import type { Recipe } from '../../gallery/generators';
import { type Graph, range } from '../../graph/graph';
import { cellOf, type ExperimentPlan, type StoredLine } from './experiment';
import type { Published } from './published';

/** One graph of an experiment, with the results that have arrived for it under one seed. */
export interface ExperimentRow {
  readonly id: number;
  readonly name: string;
  /** Absent until it is read. */
  readonly graph?: Graph;
  readonly error?: string;
  readonly warnings?: readonly string[];
  /** Set if the graph was read by a guess. */
  readonly isGuessed?: true;
  readonly published?: Published;
  /** Set if the graph was generated. */
  readonly recipe?: Recipe;
  readonly seed: number;
  /** A row for each further seed. An algorithm that takes no seed has the same result in all these rows. */
  readonly repeats?: readonly ExperimentRow[];
  readonly results: Readonly<Partial<Record<string, Result>>>;
  /** Algorithms whose runs are under way, or were cancelled: their results are only the best so far. */
  readonly partial: readonly string[];
  readonly failures: Readonly<Partial<Record<string, string>>>;
}

/** The row that the table shows for a stored line, with the results that belong to the current options. */
export function rowOf(line: StoredLine, { ties, keys }: ExperimentPlan, timeLimit: number): ExperimentRow {
  const recipe = line.source && 'recipe' in line.source ? line.source.recipe : undefined;
  const [first, ...repeats] = range(ties.seedCount).map((i): ExperimentRow => {
    const cells = Array.from(
      keys,
      ([id, list]) => [id, cellOf(line, list[i] ?? list[0], timeLimit)] as const,
    );
    return {
      ...line,
      recipe,
      seed: ties.seed + i,
      results: Object.fromEntries(cells.flatMap(([id, cell]) => (cell?.result ? [[id, cell.result]] : []))),
      partial: cells.flatMap(([id, cell]) => (cell?.isPartial ? id : [])),
      failures: Object.fromEntries(cells.flatMap(([id, cell]) => (cell?.error ? [[id, cell.error]] : []))),
    };
  });
  return { ...first, repeats };
}

export const allSeedRows = (row: ExperimentRow): ExperimentRow[] => [row, ...(row.repeats ?? [])];

/** One row for each separate run of this algorithm: all seeds if it takes a seed, and otherwise only the first. */
export const seedRowsFor = (row: ExperimentRow, id: string): ExperimentRow[] =>
  readsParam(algorithmById(id), 'seed') ? allSeedRows(row) : [row];

export const failureOf = (row: ExperimentRow, id: string): string | undefined =>
  seedRowsFor(row, id).find(({ failures }) => failures[id])?.failures[id];

const resultsOf = (row: ExperimentRow, ids: readonly string[]) =>
  allSeedRows(row).flatMap(({ results }) => ids.flatMap((id) => results[id] ?? []));

export const finalResult = (row: ExperimentRow, id: string): Result | undefined =>
  row.partial.includes(id) ? undefined : row.results[id];

export const hasAnyResult = ({ results }: ExperimentRow): boolean => Object.keys(results).length > 0;

export const withoutRepeats = (row: ExperimentRow): ExperimentRow => ({ ...row, repeats: undefined });

/** The best bounds that these algorithms prove for the graph over all seeds, or undefined if none has a result yet. */
export function intervalOfRow(row: ExperimentRow, ids: readonly string[]): Interval | undefined {
  const known = resultsOf(row, ids);
  return row.graph && known.length > 0 ? intervalOf(row.graph, known) : undefined;
}

/**
 * The best upper bound minus the best lower bound. A gap above 0 is returned only when there is a result for each side,
 * because a trivial bound would make it meaningless.
 */
export function gapOfRow(row: ExperimentRow, ids: readonly string[]): number | undefined {
  const results = resultsOf(row, ids);
  const hasResultFor = (side: string) =>
    results.some((result) => algorithmById(result.algorithm).bound === side || findingOf(result, 'gap'));
  const interval = intervalOfRow(row, ids);
  const gap = interval && interval.upper - interval.lower;
  return gap === 0 || (hasResultFor('lower') && hasResultFor('upper')) ? gap : undefined;
}
