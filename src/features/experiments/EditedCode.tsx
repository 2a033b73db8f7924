import { algorithmById } from '../../algorithms/registry';
import { optionsIn } from '../../lab/options';
import { useSelect } from '../../ui/context';
import { experiment, isEditedSinceRun } from './experiment';
import { type ExperimentRow, hasAnyResult } from './row';

/**
 * Explains why the column of a heuristic is empty after its code was edited, so that the user does not fear lost work.
 */
export function EditedCode({ rows, ids }: { rows: readonly ExperimentRow[]; ids: readonly string[] }) {
  const options = useSelect(optionsIn);
  const lines = useSelect((state) => experiment.of(state).lines);
  const edited = ids.filter(
    (id) => !rows.some(({ results }) => results[id]) && isEditedSinceRun(lines, options, id),
  );
  if (edited.length === 0) return null;
  const names = new Intl.ListFormat('en-GB').format(edited.map((id) => algorithmById(id).name));
  const columnsAre = edited.length === 1 ? 'its column is' : 'their columns are';
  const pronoun = edited.length === 1 ? 'it' : 'them';
  return (
    <p role="status" aria-label="Changed code">
      The code of {names} has changed, so {columnsAre} empty. Choose{' '}
      <strong>{rows.some(hasAnyResult) ? 'Resume' : 'Run'}</strong> to run {pronoun} again.
    </p>
  );
}
