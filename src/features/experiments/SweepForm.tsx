import { useState } from 'react';
import { generatorById, type Recipe, titleOfRecipe } from '../../gallery/generators';
import { pluralise } from '../../graph/words';
import { NumberField, SelectField } from '../../ui/common/Field';
import { defaultRecipeFor, RecipeFields } from '../../ui/common/RecipeFields';
import { useLab } from '../../ui/context';
import { recipesOf, type Sweep } from './sets';
import { addRecipes } from './Sources';

function defaultSweep(recipe: Recipe, varied = 0): Sweep {
  const { step = 1, label } = generatorById(recipe.generator).parameters[varied];
  return { recipe, varied, step: label === 'Vertices' ? 10 : step, steps: 5, seeds: 3 };
}

export function SweepForm({ onDone }: { onDone: () => void }) {
  const lab = useLab();
  const [sweep, setSweep] = useState(() => defaultSweep(defaultRecipeFor('gnp')));
  const { recipe, varied } = sweep;
  const { parameters, seeded } = generatorById(recipe.generator);
  const { step: minStep = 1, max } = parameters[varied];
  const recipes = recipesOf(sweep);
  const change = (part: Partial<Sweep>) => setSweep({ ...sweep, ...part });
  return (
    <form
      className="sweep"
      aria-label="Generator sweep"
      onSubmit={(event) => {
        event.preventDefault();
        addRecipes(lab, recipes);
        onDone();
      }}
    >
      <RecipeFields
        recipe={recipe}
        seedLabel="Graph seed"
        onChange={(next) =>
          next.generator === recipe.generator ? change({ recipe: next }) : setSweep(defaultSweep(next))
        }
      />
      <SelectField
        label="Raise"
        value={varied}
        onChange={(index) => setSweep(defaultSweep(recipe, Number(index)))}
      >
        {parameters.map(({ label }, i) => (
          <option key={label} value={i}>
            {label}
          </option>
        ))}
      </SelectField>
      <NumberField
        label="By"
        value={sweep.step}
        min={minStep}
        max={max}
        step={minStep}
        onChange={(step) => change({ step })}
      />
      <NumberField
        label="Values"
        value={sweep.steps}
        min={1}
        max={100}
        onChange={(steps) => change({ steps })}
      />
      {seeded && (
        <NumberField
          label="Graphs of each"
          value={sweep.seeds}
          min={1}
          max={100}
          onChange={(seeds) => change({ seeds })}
        />
      )}
      <button type="submit" className="button primary">
        Add {pluralise(recipes.length, 'graph')}
      </button>
      <p className="muted small">
        From {titleOfRecipe(recipes[0])} to {titleOfRecipe(recipes[recipes.length - 1])}
      </p>
    </form>
  );
}
