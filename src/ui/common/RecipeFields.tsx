import { generatorById, GENERATORS, type Recipe } from '../../gallery/generators';
import { NumberField, SelectField } from './Field';

export const defaultRecipeFor = (generator: string): Recipe => ({
  generator,
  values: generatorById(generator).parameters.map(({ value }) => value),
  seed: 1,
});

interface Props {
  readonly recipe: Recipe;
  readonly onChange: (recipe: Recipe) => void;
  readonly seedLabel?: string;
}

export function RecipeFields({ recipe, onChange, seedLabel = 'Seed' }: Props) {
  const { parameters, seeded } = generatorById(recipe.generator);
  return (
    <>
      <SelectField label="Family" value={recipe.generator} onChange={(id) => onChange(defaultRecipeFor(id))}>
        {GENERATORS.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </SelectField>
      {parameters.map((parameter, i) => (
        <NumberField
          key={recipe.generator + parameter.label}
          {...parameter}
          value={recipe.values[i]}
          onChange={(value) => onChange({ ...recipe, values: recipe.values.with(i, value) })}
        />
      ))}
      {seeded && (
        <NumberField
          label={seedLabel}
          value={recipe.seed}
          min={0}
          max={999_999}
          onChange={(seed) => onChange({ ...recipe, seed })}
        />
      )}
    </>
  );
}
