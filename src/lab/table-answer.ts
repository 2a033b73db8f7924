import { slice } from './state';

/** What the user has typed into a table that is left blank: a text for each row. An exercise marks it. */
export const tableAnswer = slice<{
  entries: readonly string[];
  /** Whether each entry is right, if it has been marked since it was typed. */
  verdicts: readonly (boolean | undefined)[];
}>('table-answer', { entries: [], verdicts: [] });
