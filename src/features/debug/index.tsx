import { Bug } from 'lucide-react';
import { algorithmById, isTiedToGraph } from '../../algorithms/registry';
import { showDialog } from '../../lab/screen';
import { solverIn } from '../../lab/solvers';
import type { State } from '../../lab/state';
import { changeSettings } from '../../lab/workspace';
import { CommandButton } from '../../ui/common/CommandButton';
import { SmallButton } from '../../ui/common/SmallButton';
import { useLab, useRun, useSelect } from '../../ui/context';
import type { Plugin } from '../../ui/plugin';
import { onDemand } from '../../ui/shell/Safety';
import { DEBUG, debugFeature, debugging, pairingIn } from './debugging';
import { foreignCodeFeature } from './own-result';
import { searchFeature } from './search';

function Actions() {
  const lab = useLab();
  const { id, takes } = useRun().algorithm;
  const isOwnResult = useSelect(
    (state) => solverIn(state, id) !== undefined && isTiedToGraph(algorithmById(id)),
  );
  return (
    <>
      <CommandButton command={DEBUG} icon={Bug} withLabel="button quiet compact" />
      {takes.includes('code') && (
        <SmallButton onClick={() => showDialog(lab, 'heuristic')}>Edit the code</SmallButton>
      )}
      {isOwnResult && (
        <SmallButton onClick={() => changeSettings(lab, { algorithm: 'msvs', from: id })}>
          Improve by MSVS
        </SmallButton>
      )}
    </>
  );
}

const isOn = (state: State) => debugging.of(state).isOn;

/** First mistakes, counterexamples, two runs side by side, and the user's own results and heuristics. */
export const debug: Plugin = {
  ...debugFeature,
  parts: [searchFeature, foreignCodeFeature],
  dialogs: {
    result: onDemand(() => import('./ResultDialog')),
    heuristic: onDemand(() => import('./HeuristicDialog')),
  },
  slots: {
    runActions: { Component: Actions },
    belowOptions: { Component: onDemand(() => import('./DebugPanel')), when: isOn },
    aboveSlider: { Component: onDemand(() => import('./BagPlot')), when: isOn },
    secondPane: {
      Component: onDemand(() => import('./RivalPane')),
      when: (state) => pairingIn(state)?.output !== undefined,
    },
  },
};
