import type { Plugin } from '../../ui/plugin';
import { onDemand } from '../../ui/shell/Safety';
import { experimentFeature } from './jobs';

/** Many algorithms on many graphs, in a table beside the paper's figures. */
export const experiments: Plugin = {
  ...experimentFeature,
  slots: {
    comparePage: {
      Component: onDemand(() => import('./Experiments')),
      when: ({ screen }) => screen.section === 'experiments',
    },
  },
};
