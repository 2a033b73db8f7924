import * as v from 'valibot';
import { field } from './feature';
import type { Lab } from './lab';
import { slice, type State } from './state';

const guess = slice<{ isGuessed?: true }>('guess', {});

/** Whether the graph was read by a guess that the user has not accepted. Until then, no bound is called proved. */
export const isGuessed = (state: State): boolean => guess.of(state).isGuessed === true;

export const setGuessed = (lab: Lab, value: boolean): void =>
  guess.set(lab, { isGuessed: value || undefined });

/** Files and links carry this mark, though not the text that was read. */
export const isGuessedField = field({
  path: 'isGuessed',
  staysWithGraph: true,
  schema: () => v.literal(true),
  get: (state) => guess.of(state).isGuessed,
  set: (lab, value) => setGuessed(lab, value === true),
});
