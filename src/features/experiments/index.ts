import { onDemand } from '../../ui/common/onDemand';
import type { Plugin } from '../../ui/plugin';
import { experimentFeature } from './jobs';

/** Many algorithms on many graphs, with a verdict, a table and charts. */
export const experiments: Plugin = {
  ...experimentFeature,
  section: {
    tab: 'compare',
    id: 'experiments',
    label: 'Experiments',
    Component: onDemand(() => import('./Experiments')),
  },
};
