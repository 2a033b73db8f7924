import { generatorById, type Recipe, titleOfRecipe } from '../../gallery/generators';
import { ascending } from '../../graph/graph';
import { type Column, sumOf } from './measures';
import type { ExperimentRow } from './row';
import { BUILT_IN_SET } from './sets';
import { commonGraphs } from './summary';

/** Graphs of one generator that differ in one parameter, and perhaps in their seeds. */
export interface SweptRows {
  /** The name of the generator, and the values of the parameters that stay the same. */
  readonly title: string;
  readonly parameter: string;
  readonly rows: readonly ExperimentRow[];
  readonly valueOf: (row: ExperimentRow) => number;
}

/** Each sweep that a recipe could belong to. On a square board, rows and columns can rise together. */
function possibleSweepsOf({
  generator,
  values,
}: Recipe): { title: string; parameter: string; index: number }[] {
  const { name, parameters } = generatorById(generator);
  const labels = parameters.map(({ label }) => label.toLowerCase());
  const single = labels.map((parameter, index) => {
    const fixed = labels.flatMap((label, i) => (i === index ? [] : `${label} ${values[i]}`));
    return { title: [name, ...fixed].join(', '), parameter, index };
  });
  const isSquare = labels[1] === 'columns' && values[0] === values[1];
  return isSquare ? [...single, { title: name, parameter: 'rows and columns', index: 0 }] : single;
}

/**
 * The built-in set also comes from generators, but it is not a sweep. Its rows are left out if the whole set is there.
 */
function withoutBuiltInSet(rows: readonly ExperimentRow[]): readonly ExperimentRow[] {
  const titles = new Set(BUILT_IN_SET.map(titleOfRecipe));
  const others = rows.filter(({ recipe }) => !recipe || !titles.has(titleOfRecipe(recipe)));
  return rows.length - others.length >= titles.size ? others : rows;
}

/**
 * The sweeps in a table, the newest first. They are derived from the recipes of the rows, so nothing is stored. Sweeps
 * with more values are taken first. A sweep is left out if all its rows belong to sweeps that were already taken.
 */
export function sweepsAmong(rows: readonly ExperimentRow[]): SweptRows[] {
  const candidates = new Map<string, SweptRows & { rows: ExperimentRow[] }>();
  for (const row of withoutBuiltInSet(rows))
    for (const { title, parameter, index } of row.recipe ? possibleSweepsOf(row.recipe) : []) {
      const key = `${title} ${parameter}`;
      const valueOf = ({ recipe }: ExperimentRow) => recipe?.values[index] ?? 0;
      const sweep = candidates.get(key) ?? { title, parameter, valueOf, rows: [] };
      sweep.rows.push(row);
      candidates.set(key, sweep);
    }
  const valueCountOf = (sweep: SweptRows) => new Set(sweep.rows.map(sweep.valueOf)).size;
  const covered = new Set<ExperimentRow>();
  const sweeps: SweptRows[] = [];
  for (const sweep of [...candidates.values()].sort((a, b) => valueCountOf(b) - valueCountOf(a))) {
    if (valueCountOf(sweep) < 2 || sweep.rows.every((row) => covered.has(row))) continue;
    for (const row of sweep.rows) covered.add(row);
    sweeps.push(sweep);
  }
  const lastIdOf = (sweep: SweptRows) => sweep.rows[sweep.rows.length - 1].id;
  return sweeps.sort((a, b) => lastIdOf(b) - lastIdOf(a));
}

export interface SweepPoint {
  readonly value: number;
  readonly graphCount: number;
  /** For each column: the mean and the range over all graphs with this value, and over all their seeds. */
  readonly spreads: readonly { readonly mean: number; readonly min: number; readonly max: number }[];
}

export function pointsOf({ rows, valueOf }: SweptRows, columns: readonly Column[]): SweepPoint[] {
  const graphs = commonGraphs(rows, columns);
  return [...new Set(graphs.map(({ row }) => valueOf(row)))].sort(ascending).map((value) => {
    const withValue = graphs.filter(({ row }) => valueOf(row) === value);
    const spreads = columns.map((_, i) => ({
      mean: sumOf(withValue.map(({ samples }) => samples[i].mean)) / withValue.length,
      min: Math.min(...withValue.map(({ samples }) => samples[i].min)),
      max: Math.max(...withValue.map(({ samples }) => samples[i].max)),
    }));
    return { value, graphCount: withValue.length, spreads };
  });
}
