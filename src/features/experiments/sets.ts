import { generatorById, type Recipe } from '../../gallery/generators';
import { range } from '../../graph/graph';

/** The instances of the paper that can be generated. */
export const BUILT_IN_SET: readonly Recipe[] = [
  ...range(5).map((i) => ({ generator: 'mycielski', values: [i + 3], seed: 1 })),
  ...range(12).map((i) => ({ generator: 'queen', values: [i + 5, i + 5], seed: 1 })),
];

/** A recipe with one parameter rising in steps, and a few seeds for each value. */
export interface Sweep {
  readonly recipe: Recipe;
  /** The index of the parameter that rises. If it is the rows of a square board, the columns rise too. */
  readonly varied: number;
  /** By how much the parameter rises each time. */
  readonly step: number;
  /** The number of values of the parameter. */
  readonly steps: number;
  /** The number of graphs for each value, if the generator is random. */
  readonly seeds: number;
}

export function recipesOf({ recipe, varied, step, steps, seeds }: Sweep): Recipe[] {
  const { parameters, seeded } = generatorById(recipe.generator);
  const isSquare = parameters[0].label === 'Rows' && varied === 0 && recipe.values[0] === recipe.values[1];
  return range(steps).flatMap((i) => {
    const value = Number((recipe.values[varied] + i * step).toFixed(6));
    if (value > parameters[varied].max) return [];
    const values = isSquare ? [value, value] : recipe.values.with(varied, value);
    return range(seeded ? seeds : 1).map((j) => ({ ...recipe, values, seed: recipe.seed + j }));
  });
}
