import { isGreedy } from '../../algorithms/kinds';
import { hasChoices, setHand, undoChoice } from '../../lab/steering';
import { onDemand } from '../../ui/common/onDemand';
import { SmallButton } from '../../ui/common/SmallButton';
import { useLab, useRun } from '../../ui/context';
import type { Plugin } from '../../ui/plugin';
import { isTouchScreen } from '../../ui/touch';
import { steerFeature, steeringClicks } from './steering';

function Actions() {
  const lab = useLab();
  const isByHand = useRun().algorithm.kind === 'user-ordering';
  return (
    <>
      <SmallButton onClick={() => undoChoice(lab)}>Undo choice</SmallButton>
      {isByHand && <SmallButton onClick={() => setHand(lab, [])}>Start again</SmallButton>}
    </>
  );
}

/** Clicks that break a tie, force a vertex or eliminate by hand. */
export const steer: Plugin = {
  ...steerFeature,
  clicks: steeringClicks(isTouchScreen),
  slots: {
    runActions: { Component: Actions, when: hasChoices },
    vertexActions: {
      Component: onDemand(() => import('./ForceButton')),
      when: ({ run }) => isGreedy(run.algorithm),
    },
  },
};
