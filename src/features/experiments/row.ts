import { type Interval, intervalOf } from '../../algorithms/bounds';
import { findingOf, type Result } from '../../algorithms/outcome';
import { algorithmById } from '../../algorithms/registry';
import type { Graph } from '../../graph/graph';
import type { Published } from './published';

/** One graph of an experiment, with the results that have arrived for it. */
export interface Row {
  readonly id: number;
  readonly name: string;
  /** Absent until it is read. */
  readonly graph?: Graph;
  readonly error?: string;
  readonly warnings?: readonly string[];
  /** Set if the graph was read by a guess. */
  readonly isGuessed?: true;
  readonly published?: Published;
  readonly results: Readonly<Partial<Record<string, Result>>>;
  /** Algorithms whose runs are under way, or were cancelled: their results are only the best so far. */
  readonly partial: readonly string[];
  readonly failures: Readonly<Partial<Record<string, string>>>;
}

export const finalResult = (row: Row, id: string): Result | undefined =>
  row.partial.includes(id) ? undefined : row.results[id];

/** What these algorithms prove of a row's graph, once any of them has a result. */
export function intervalOfRow({ graph, results }: Row, ids: readonly string[]): Interval | undefined {
  const known = ids.flatMap((id) => results[id] ?? []);
  return graph && known.length > 0 ? intervalOf(graph, known) : undefined;
}

/** How far the best bounds are apart. Until there is a result on each side, that says nothing. */
export function gapOfRow(row: Row, ids: readonly string[]): number | undefined {
  const results = ids.flatMap((id) => row.results[id] ?? []);
  const has = (side: string) =>
    results.some((result) => algorithmById(result.algorithm).bound === side || findingOf(result, 'gap'));
  const interval = intervalOfRow(row, ids);
  const gap = interval && interval.upper - interval.lower;
  return gap === 0 || (has('lower') && has('upper')) ? gap : undefined;
}
