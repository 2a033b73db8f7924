import { Crown, Dices, Files, FolderOpen, Trash2 } from 'lucide-react';
import { type Recipe, titleOfRecipe } from '../../gallery/generators';
import { compareNames, pluralise } from '../../graph/words';
import type { Lab } from '../../lab/lab';
import { FileButton } from '../../ui/common/FileButton';
import { useLab, useSelect } from '../../ui/context';
import { addGraphs, changeTies, clearGraphs, experiment, planIn } from './experiment';
import { BUILT_IN_SET } from './sets';

export const addRecipes = (lab: Lab, recipes: readonly Recipe[]): void =>
  addGraphs(
    lab,
    recipes.map((recipe) => ({ name: titleOfRecipe(recipe), source: { recipe } })),
  );

/**
 * Adds the paper's graphs. If the table is new and has the default tie rule, the rule changes to "shuffled", which
 * comes closest to the paper's widths.
 */
export function addBuiltInSet(lab: Lab): void {
  const isNew = experiment.of(lab.state).lines.length === 0;
  lab.batch(() => {
    if (isNew && planIn(lab.state).ties.rule === 'lowest') changeTies(lab, { rule: 'shuffled' });
    addRecipes(lab, BUILT_IN_SET);
  });
}

/**
 * Skips hidden files, and the .td files that often lie beside the graphs of a benchmark. A single file is never
 * skipped.
 */
export function addFiles(lab: Lab, files: readonly File[]): void {
  const graphs = files.filter(({ name }) => files.length === 1 || !/^\.|\.td$/i.test(name));
  addGraphs(
    lab,
    graphs
      .sort((a, b) => compareNames(a.name, b.name))
      .map((file) => ({ name: file.name, source: { file } })),
  );
}

export function Sources({ isSweeping, onSweep }: { isSweeping: boolean; onSweep: () => void }) {
  const lab = useLab();
  const count = useSelect((state) => experiment.of(state).lines.length);
  const add = (files: File[]) => addFiles(lab, files);
  return (
    <div className="setup-row">
      <h3>Graphs</h3>
      <div className="row">
        <button
          type="button"
          className="button"
          title="The paper's queen and Mycielski graphs"
          onClick={() => addBuiltInSet(lab)}
        >
          <Crown aria-hidden />
          Built-in set
        </button>
        <FileButton icon={Files} label="Add files" takes="several" onFiles={add} />
        <FileButton icon={FolderOpen} label="Add a folder" takes="folder" onFiles={add} />
        <button type="button" className="button" aria-expanded={isSweeping} onClick={onSweep}>
          <Dices aria-hidden />
          Generator sweep
        </button>
        {count > 0 && (
          <button
            type="button"
            className="button quiet"
            title="The table stays in My graphs"
            onClick={() => clearGraphs(lab)}
          >
            <Trash2 aria-hidden />
            Clear {pluralise(count, 'graph')}
          </button>
        )}
      </div>
    </div>
  );
}
