import { buildDecomposition } from '../../algorithms/own/building';
import { ownDecomposition } from '../../algorithms/own/decomposition';
import { isBuilding } from '../../lab/building';
import { graphIn, type State } from '../../lab/state';
import { changeSettings } from '../../lab/workspace';
import { onDemand } from '../../ui/common/onDemand';
import { SmallButton } from '../../ui/common/SmallButton';
import { useLab } from '../../ui/context';
import type { Plugin } from '../../ui/plugin';
import { builderFeature } from './building';

const canEdit = (state: State) =>
  state.run.algorithm === ownDecomposition && buildDecomposition.applies?.(graphIn(state)) === true;

function EditButton() {
  const lab = useLab();
  return (
    <SmallButton onClick={() => changeSettings(lab, { algorithm: buildDecomposition.id })}>
      Edit the bags
    </SmallButton>
  );
}

/** Building a decomposition by hand, on a board beside the graph. */
export const builder: Plugin = {
  ...builderFeature,
  slots: {
    runActions: { Component: EditButton, when: canEdit },
    secondPane: { Component: onDemand(() => import('./Board')), when: isBuilding },
  },
};
