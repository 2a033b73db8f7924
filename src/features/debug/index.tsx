import { Bug } from 'lucide-react';
import { isTiedToGraph } from '../../algorithms/kinds';
import { algorithmById } from '../../algorithms/registry';
import { codesIn } from '../../lab/options';
import { showDialog } from '../../lab/screen';
import { solverIn } from '../../lab/solvers';
import type { State } from '../../lab/state';
import { changeSettings } from '../../lab/workspace';
import { landmarksOf } from '../../trace/landmarks';
import { CommandButton } from '../../ui/common/CommandButton';
import { onDemand } from '../../ui/common/onDemand';
import { SmallButton } from '../../ui/common/SmallButton';
import { useLab, useRun, useSelect } from '../../ui/context';
import type { Plugin } from '../../ui/plugin';
import { counterexampleFeature } from './counterexample-search';
import { DEBUG, debugFeature, debugging, pairingJobIn } from './debugging';
import { untrustedCodeFeature } from './untrusted-code';

const EditVerdict = onDemand(() => import('./EditVerdict'));

/** Whether the run on screen uses the code of the last edit, in the workspace where the edit was made. */
function showsEdit(state: State): boolean {
  const { edit } = debugging.of(state);
  return edit?.workspace === state.workspace.id && codesIn(state, state.run.algorithm.id)[0] === edit.code;
}

function Actions() {
  const isEdited = useSelect(showsEdit);
  const lab = useLab();
  const { id, kind, bound } = useRun().algorithm;
  const isUserResult = useSelect(
    (state) => solverIn(state, id) !== undefined && isTiedToGraph(algorithmById(id)),
  );
  return (
    <>
      <CommandButton command={DEBUG} icon={Bug} withLabel="button quiet compact" />
      {kind === 'user-heuristic' && (
        <SmallButton onClick={() => showDialog(lab, 'heuristic')}>Edit the code</SmallButton>
      )}
      {isUserResult && bound === 'upper' && (
        <SmallButton onClick={() => changeSettings(lab, { algorithm: 'msvs', from: id })}>
          Improve by MSVS
        </SmallButton>
      )}
      {isEdited && <EditVerdict />}
    </>
  );
}

const isOn = (state: State) => debugging.of(state).isOn;

const hasRival = (state: State) =>
  pairingJobIn(state)?.output !== undefined && state.run.algorithm.bound === 'upper';
const RivalPane = onDemand(() => import('./RivalPane'));

/** First mistakes, counterexamples, two runs side by side, and the user's own results and heuristics. */
export const debug: Plugin = {
  ...debugFeature,
  parts: [counterexampleFeature, untrustedCodeFeature],
  largestBagBeside: (state) => (hasRival(state) ? pairingJobIn(state)?.output?.largestBag : undefined),
  secondRun(state) {
    const { rival, showsRivalGraph = false } = debugging.of(state);
    const pairing = hasRival(state) ? pairingJobIn(state)?.output : undefined;
    return rival && pairing?.secondRun(algorithmById(rival.algorithm).name, showsRivalGraph);
  },
  dialogs: {
    result: onDemand(() => import('./ResultDialog')),
    heuristic: onDemand(() => import('./HeuristicDialog')),
  },
  slots: {
    runActions: { Component: Actions },
    belowOptions: { Component: onDemand(() => import('./DebugPanel')), when: isOn },
    aboveSlider: { Component: onDemand(() => import('./BagPlot')), when: isOn },
    secondPane: {
      Component: RivalPane,
      when: (state) => hasRival(state) && debugging.of(state).showsRivalGraph === true,
    },
    besideTree: {
      Component: RivalPane,
      when: (state) => hasRival(state) && !debugging.of(state).showsRivalGraph,
    },
    sideFoot: {
      Component: onDemand(() => import('./Output')),
      when: ({ run }) =>
        run.algorithm.kind === 'user-heuristic' &&
        run.timeline !== undefined &&
        landmarksOf(run.timeline).outputSteps.length > 0,
    },
  },
};
