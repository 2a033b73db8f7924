import { onDemand } from '../../ui/common/onDemand';
import type { Plugin } from '../../ui/plugin';
import { isPainting, paintFeature } from './painting';

/** Sets that the user paints on the graph, as the branch sets of a minor or as a bramble. */
export const paint: Plugin = {
  ...paintFeature,
  slots: {
    graphNote: {
      Component: onDemand(() => import('./SetBar')),
      when: (state) => isPainting(state) && !state.mode.pen,
    },
  },
};
