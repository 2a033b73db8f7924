import type { State } from '../../lab/state';
import type { Plugin } from '../../ui/plugin';
import { onDemand } from '../../ui/common/ErrorBoundary';
import { experimentFeature } from './jobs';

const isChosen = ({ screen }: State) => screen.section === 'experiments';

/** Many algorithms on many graphs, with a verdict, a table and charts. */
export const experiments: Plugin = {
  ...experimentFeature,
  hidesBounds: (state) => state.screen.tab === 'compare' && isChosen(state),
  slots: {
    comparePage: {
      Component: onDemand(() => import('./Experiments')),
      when: isChosen,
    },
  },
};
