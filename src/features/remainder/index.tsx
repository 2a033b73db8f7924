import { Scissors } from 'lucide-react';
import { reductions } from '../../algorithms/minors/reductions';
import { graphIn, type State } from '../../lab/state';
import { CommandButton } from '../../ui/common/CommandButton';
import { useSelect } from '../../ui/context';
import type { Plugin } from '../../ui/plugin';
import { isCrowded } from '../../views/drawing/remainder';
import { OPEN_REMAINDER, remainderFeature } from './remainder';

/** Where it is most useful, the button has its label. */
const isProminent = (state: State) => state.run.algorithm.id === reductions.id || isCrowded(graphIn(state));

function OpenButton() {
  const withLabel = useSelect(isProminent) ? 'button quiet compact' : undefined;
  return <CommandButton command={OPEN_REMAINDER} icon={Scissors} className="compact" withLabel={withLabel} />;
}

/** Makes the graph that a run has left a graph of its own. */
export const remainder: Plugin = {
  ...remainderFeature,
  slots: {
    runActions: {
      Component: OpenButton,
      when: (state) => OPEN_REMAINDER.enabled?.(state) === true,
    },
  },
};
