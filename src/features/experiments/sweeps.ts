import { generatorById, type Recipe, titleOf } from '../../gallery/generators';
import { ascending } from '../../graph/graph';
import { type Column, sumOf } from './measures';
import type { ExperimentRow } from './row';
import { BUILT_IN_SET } from './sets';
import { commonGraphs } from './summary';

/** Graphs of one generator that differ in one parameter, and perhaps in their seeds. */
export interface SweptRows {
  /** The generator, with the values that stay the same. */
  readonly title: string;
  readonly parameter: string;
  readonly rows: readonly ExperimentRow[];
  readonly valueOf: (row: ExperimentRow) => number;
}

/** Each sweep that a recipe could belong to. On a square board, rows and columns can rise together. */
function sweepsThrough({ generator, values }: Recipe): { title: string; parameter: string; index: number }[] {
  const { name, parameters } = generatorById(generator);
  const labels = parameters.map(({ label }) => label.toLowerCase());
  const single = labels.map((parameter, index) => {
    const fixed = labels.flatMap((label, i) => (i === index ? [] : `${label} ${values[i]}`));
    return { title: [name, ...fixed].join(', '), parameter, index };
  });
  const isSquare = labels[1] === 'columns' && values[0] === values[1];
  return isSquare ? [...single, { title: name, parameter: 'rows and columns', index: 0 }] : single;
}

/** The built-in set is generated too, but it is no sweep. */
function withoutBuiltInSet(rows: readonly ExperimentRow[]): readonly ExperimentRow[] {
  const titles = new Set(BUILT_IN_SET.map(titleOf));
  const others = rows.filter(({ recipe }) => !recipe || !titles.has(titleOf(recipe)));
  return rows.length - others.length >= titles.size ? others : rows;
}

/**
 * The sweeps of a table, the one that was added last first. They follow from the recipes, so nothing is stored.
 * Longer sweeps are taken first, and one that only cuts across them is left out.
 */
export function sweepsAmong(rows: readonly ExperimentRow[]): SweptRows[] {
  const candidates = new Map<string, SweptRows & { rows: ExperimentRow[] }>();
  for (const row of withoutBuiltInSet(rows))
    for (const { title, parameter, index } of row.recipe ? sweepsThrough(row.recipe) : []) {
      const key = `${title} ${parameter}`;
      const valueOf = ({ recipe }: ExperimentRow) => recipe?.values[index] ?? 0;
      const sweep = candidates.get(key) ?? { title, parameter, valueOf, rows: [] };
      sweep.rows.push(row);
      candidates.set(key, sweep);
    }
  const lengthOf = (sweep: SweptRows) => new Set(sweep.rows.map(sweep.valueOf)).size;
  const covered = new Set<ExperimentRow>();
  const sweeps: SweptRows[] = [];
  for (const sweep of [...candidates.values()].sort((a, b) => lengthOf(b) - lengthOf(a))) {
    if (lengthOf(sweep) < 2 || sweep.rows.every((row) => covered.has(row))) continue;
    for (const row of sweep.rows) covered.add(row);
    sweeps.push(sweep);
  }
  const lastIdOf = (sweep: SweptRows) => sweep.rows[sweep.rows.length - 1].id;
  return sweeps.sort((a, b) => lastIdOf(b) - lastIdOf(a));
}

export interface SweepPoint {
  readonly value: number;
  readonly graphCount: number;
  /** For each column, over the graphs with this value and all their seeds. */
  readonly spreads: readonly { readonly mean: number; readonly least: number; readonly most: number }[];
}

export function pointsOf({ rows, valueOf }: SweptRows, columns: readonly Column[]): SweepPoint[] {
  const graphs = commonGraphs(rows, columns);
  return [...new Set(graphs.map(({ row }) => valueOf(row)))].sort(ascending).map((value) => {
    const here = graphs.filter(({ row }) => valueOf(row) === value);
    const spreads = columns.map((_, i) => ({
      mean: sumOf(here.map(({ samples }) => samples[i].mean)) / here.length,
      least: Math.min(...here.map(({ samples }) => samples[i].least)),
      most: Math.max(...here.map(({ samples }) => samples[i].most)),
    }));
    return { value, graphCount: here.length, spreads };
  });
}
