import { Scissors } from 'lucide-react';
import { reductions } from '../../algorithms/minors/reductions';
import { graphIn, type State } from '../../lab/state';
import { CommandButton } from '../../ui/common/CommandButton';
import { useSelect } from '../../ui/context';
import type { Plugin } from '../../ui/plugin';
import { isCrowded } from '../../views/drawing/remainder';
import { OPEN_REMAINDER, remainderFeature } from './remainder';

/** The button shows its label only where it is most useful: for the reduction rules, and on large graphs. */
const showsLabel = (state: State) => state.run.algorithm.id === reductions.id || isCrowded(graphIn(state));

function OpenButton() {
  const withLabel = useSelect(showsLabel) ? 'button quiet compact' : undefined;
  return <CommandButton command={OPEN_REMAINDER} icon={Scissors} className="compact" withLabel={withLabel} />;
}

/** Opens the graph that remains at the current step of a run as a new graph. */
export const remainder: Plugin = {
  ...remainderFeature,
  slots: {
    runActions: {
      Component: OpenButton,
      when: (state) => OPEN_REMAINDER.enabled?.(state) === true,
    },
  },
};
