import type { State } from '../../lab/state';
import { onDemand } from '../../ui/common/onDemand';
import type { Plugin } from '../../ui/plugin';

const isInvestigating = ({ run }: State) => run.algorithm.kind === 'investigation';

/** The controls of "What matters?" and "Shrink". */
export const critical: Plugin = {
  id: 'critical',
  slots: {
    runFields: { Component: onDemand(() => import('./TimeLimitField')), when: isInvestigating },
    besideSentence: { Component: onDemand(() => import('./Actions')), when: isInvestigating },
  },
};
