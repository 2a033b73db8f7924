import { slice } from '../../lab/state';
import type { Pair } from './duel';
import type { Shown } from './measures';

/** What the page shows of the experiment. It outlasts a visit to the stepper, but is not stored. */
export const experimentView = slice<{ readonly shown: Shown; readonly pair?: Pair }>('experiment view', {
  shown: 'value',
});
