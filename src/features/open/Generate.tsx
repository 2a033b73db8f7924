import { useState } from 'react';
import { titleOfRecipe } from '../../gallery/generators';
import { describeGraphSize } from '../../graph/words';
import { showExploreTab } from '../../lab/screen';
import { defaultRecipeFor, RecipeFields } from '../../ui/common/RecipeFields';
import { Thumbnail } from '../../ui/common/Thumbnail';
import { useTask } from '../../ui/common/useTask';
import { useLab } from '../../ui/context';
import { openGenerated } from './open';

export function Generate() {
  const lab = useLab();
  const [recipe, setRecipe] = useState(() => defaultRecipeFor('grid'));
  const { output, error } = useTask('generate', recipe);
  return (
    <form
      className="generate"
      onSubmit={(event) => {
        event.preventDefault();
        showExploreTab(lab);
        void openGenerated(lab, titleOfRecipe(recipe), recipe);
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
          {error ?? (output && describeGraphSize(output.graph))}
        </p>
      </div>
    </form>
  );
}
