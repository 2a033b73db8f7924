import { Bug, MessageCircleQuestion } from 'lucide-react';
import { ownHeuristic } from '../../algorithms/own/heuristic';
import { algorithmById, isTiedToGraph } from '../../algorithms/registry';
import { usePredict } from '../../state/predicting';
import { useResults } from '../../state/results';
import { hasChoices, undoChoice } from '../../state/steering';
import { showDialog, useView } from '../../state/view';
import { changeSettings, useChosenAlgorithm, useWorkspace } from '../../state/workspace';
import { COMMANDS } from '../commands';

/** What can be done to the run, beyond stepping. Most of it appears only where it applies. */
export function RunActions() {
  const settings = useWorkspace((workspace) => workspace.settings);
  const debugging = useView((view) => view.debugging);
  const isPredicting = usePredict(({ isOn }) => isOn);
  const { id } = useChosenAlgorithm();
  const isOwnResult = useResults(({ jobs }) => jobs.has(id) && isTiedToGraph(algorithmById(id)));
  const action = (label: string, run: () => void) => (
    <button type="button" className="button compact" onClick={run}>
      {label}
    </button>
  );
  return (
    <div className="row run-actions">
      <button
        type="button"
        className="button compact quiet"
        title="Stop and ask before each decision (P)"
        aria-pressed={isPredicting}
        onClick={COMMANDS.predict.run}
      >
        <MessageCircleQuestion aria-hidden />
        Predict
      </button>
      <button
        type="button"
        className="button compact quiet"
        title="Debug (B)"
        aria-pressed={debugging}
        onClick={COMMANDS.debug.run}
      >
        <Bug aria-hidden />
        Debug
      </button>
      {hasChoices(settings) && action('Undo choice', undoChoice)}
      {id === ownHeuristic.id && action('Edit the code', () => showDialog('heuristic'))}
      {isOwnResult && action('Improve by MSVS', () => changeSettings({ algorithm: 'msvs', from: id }))}
    </div>
  );
}
