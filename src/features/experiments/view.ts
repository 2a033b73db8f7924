import { slice } from '../../lab/state';
import type { TableDisplay } from './measures';
import type { AlgorithmPair, DefaultPair } from './pair-comparison';

interface ExperimentView {
  readonly shown: TableDisplay;
  /** The pair that the user has chosen for the verdict. */
  readonly pair?: AlgorithmPair;
  readonly lastDefault?: DefaultPair;
}

/** What is shown of the experiment. It survives a visit to the stepper, but is not stored. */
export const experimentView = slice<ExperimentView>('experiment view', { shown: 'value' });
