import { Scissors } from 'lucide-react';
import { CommandButton } from '../../ui/common/CommandButton';
import type { Plugin } from '../../ui/plugin';
import { OPEN_REMAINDER, remainderFeature } from './remainder';

/** Makes the graph that a run has left a graph of its own. */
export const remainder: Plugin = {
  ...remainderFeature,
  slots: {
    runActions: {
      Component: () => (
        <CommandButton command={OPEN_REMAINDER} icon={Scissors} withLabel="button quiet compact" />
      ),
      when: (state) => OPEN_REMAINDER.enabled?.(state) === true,
    },
  },
};
