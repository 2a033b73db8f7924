import { MessageCircleQuestion } from 'lucide-react';
import { hasNoSteps, stepBy } from '../../lab/player';
import { CommandButton } from '../../ui/common/CommandButton';
import { useLab, useSelect } from '../../ui/context';
import type { Plugin } from '../../ui/plugin';
import { checkPrediction, PREDICT, predictFeature, predicting, predictMode } from './predicting';
import './predict.css';

const PredictButton = () => (
  <CommandButton command={PREDICT} icon={MessageCircleQuestion} withLabel="button quiet compact" />
);

function AnswerControls() {
  const lab = useLab();
  const kind = useSelect((state) => predicting.of(state).question?.kind);
  const typed = useSelect((state) => predicting.of(state).picked.at(0));
  return (
    <div className="row predict-actions">
      {kind === 'entry' && (
        <input
          type="number"
          aria-label="Your entry"
          className="entry"
          value={typed ?? ''}
          onChange={({ target }) =>
            predicting.set(lab, { picked: target.value === '' ? [] : [target.valueAsNumber] })
          }
          onKeyDown={({ key }) => key === 'Enter' && checkPrediction(lab)}
        />
      )}
      {kind !== 'vertex' && (
        <button type="button" className="button primary" onClick={() => checkPrediction(lab)}>
          Check
        </button>
      )}
      <button type="button" className="button" onClick={() => stepBy(lab, 1)}>
        Show me
      </button>
    </div>
  );
}

/** A mode that asks the user to predict each decision of a run. */
export const predict: Plugin = {
  ...predictFeature,
  slots: {
    runActions: { Component: PredictButton, when: (state) => !hasNoSteps(state) },
    bannerTools: { Component: PredictButton, when: ({ mode }) => mode === predictMode },
    besideSentence: {
      Component: AnswerControls,
      when: (state) => predicting.of(state).question !== undefined,
    },
  },
};
