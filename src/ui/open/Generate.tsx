import { useState } from 'react';
import { titleOf } from '../../gallery/generators';
import { sizeOf } from '../../graph/words';
import { openGenerated } from '../../state/open';
import { thenExplore } from '../../state/view';
import { useTask } from '../common/useTask';
import { RecipeFields, recipeFor } from './RecipeFields';
import { Thumbnail } from './Thumbnail';

export function Generate() {
  const [recipe, setRecipe] = useState(() => recipeFor('grid'));
  const { output, error } = useTask('generate', recipe);
  return (
    <form
      className="generate"
      onSubmit={(event) => {
        event.preventDefault();
        thenExplore(() => openGenerated(titleOf(recipe), recipe));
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
