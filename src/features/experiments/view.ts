import { slice } from '../../lab/state';
import type { TableDisplay } from './measures';
import type { AlgorithmPair } from './pair-comparison';

/** The user's choices of what to show of the experiment. They survive a visit to the stepper, but are not stored. */
export const experimentView = slice<{ readonly shown: TableDisplay; readonly pair?: AlgorithmPair }>(
  'experiment view',
  {
    shown: 'value',
  },
);
