import { useState } from 'react';
import { titleOf } from '../../gallery/generators';
import { sizeOf } from '../../graph/words';
import { explore } from '../../lab/screen';
import { Thumbnail } from '../../ui/common/Thumbnail';
import { useTask } from '../../ui/common/useTask';
import { useLab } from '../../ui/context';
import { openGenerated } from './open';
import { RecipeFields, recipeFor } from '../../ui/common/RecipeFields';

export function Generate() {
  const lab = useLab();
  const [recipe, setRecipe] = useState(() => recipeFor('grid'));
  const { output, error } = useTask('generate', recipe);
  return (
    <form
      className="generate"
      onSubmit={(event) => {
        event.preventDefault();
        explore(lab);
        void openGenerated(lab, titleOf(recipe), recipe);
      }}
    >
      <div className="generate-fields">
        <RecipeFields recipe={recipe} onChange={setRecipe} />
        <button type="submit" className="button primary" disabled={error !== undefined}>
          Open
        </button>
      </div>
      <div className="generate-preview">
        {output && <Thumbnail drawing={output} large />}
        <p className={error ? 'bad' : 'muted'} role="status" aria-label="Preview">
          {error ?? (output && sizeOf(output.graph))}
        </p>
      </div>
    </form>
  );
}
