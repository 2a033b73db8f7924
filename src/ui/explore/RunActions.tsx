import { Bug, MessageCircleQuestion } from 'lucide-react';
import { ownHeuristic } from '../../algorithms/own/heuristic';
import { ownOrdering } from '../../algorithms/own/ordering';
import { algorithmById, findAlgorithm, isTiedToGraph } from '../../algorithms/registry';
import { usePredict } from '../../state/predicting';
import { isActive, useResults } from '../../state/results';
import { hasChoices, setHand, undoChoice } from '../../state/steering';
import { showDialog, useView } from '../../state/view';
import { changeSettings, useChosenAlgorithm, useWorkspace } from '../../state/workspace';
import { COMMANDS } from '../commands';
import { Toggle } from '../common/Toggle';
import { JobButton } from '../compare/JobButton';

/** What can be done to the run, beyond stepping. Most of it appears only where it applies. */
export function RunActions() {
  const settings = useWorkspace((workspace) => workspace.settings);
  const debugging = useView((view) => view.debugging);
  const isPredicting = usePredict(({ isOn }) => isOn);
  const { id } = useChosenAlgorithm();
  const isOwnResult = useResults(({ jobs }) => jobs.has(id) && isTiedToGraph(algorithmById(id)));
  const job = useResults(({ jobs }) => (findAlgorithm(id)?.openEnded ? jobs.get(id) : undefined));
  const action = (label: string, run: () => void) => (
    <button type="button" className="button compact" onClick={run}>
      {label}
    </button>
  );
  return (
    <div className="row run-actions">
      <Toggle icon={MessageCircleQuestion} command={COMMANDS.predict} isOn={isPredicting} compact />
      <Toggle icon={Bug} command={COMMANDS.debug} isOn={debugging} compact />
      {hasChoices(settings) && action('Undo choice', undoChoice)}
      {id === ownOrdering.id && hasChoices(settings) && action('Start again', () => setHand([]))}
      {job && !isActive(job) && <JobButton job={job} />}
      {id === ownHeuristic.id && action('Edit the code', () => showDialog('heuristic'))}
      {isOwnResult && action('Improve by MSVS', () => changeSettings({ algorithm: 'msvs', from: id }))}
    </div>
  );
}
