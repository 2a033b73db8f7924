import { onDemand } from '../../ui/common/onDemand';
import type { Plugin } from '../../ui/plugin';

/** The bounds of all algorithms on the open graph, in charts. */
export const compare: Plugin = {
  id: 'compare',
  tab: { id: 'compare', label: 'Compare', kind: 'page' },
  Page: onDemand(() => import('./Compare')),
};
