import * as v from 'valibot';
import { COUNT } from '../../algorithms/params';
import { field } from '../../lab/feature';
import { isGuessedField, setGuessed } from '../../lab/guess';
import { slice } from '../../lab/state';
import type { InputOf } from '../../workers/tasks';

const Guessed = v.object({
  format: v.string(),
  warnings: v.array(v.string()),
  leftOut: v.array(
    v.object({ line: COUNT, text: v.string(), reason: v.string(), warning: v.optional(v.string()) }),
  ),
  alternatives: v.array(v.object({ id: v.string(), description: v.string(), vertices: COUNT, edges: COUNT })),
  // What is needed to read it again. A long text is not kept.
  text: v.optional(v.string()),
  fileName: v.optional(v.string()),
  index: v.optional(COUNT),
});

/** How the open graph was read, if that took a guess. */
export type Guessed = v.InferOutput<typeof Guessed>;

/** A text of several graphs that waits for the user to choose one. */
export interface Collection {
  readonly title: string;
  readonly input: InputOf<'read'>;
  readonly count: number;
}

export const reading = slice<{ guessed?: Guessed; collection?: Collection }>('open', {});

const detailsField = field({
  path: 'guessed',
  // The text may have columns that were never meant to be shared.
  isPrivate: true,
  staysWithGraph: true,
  schema: () => Guessed,
  get: (state) => reading.of(state).guessed,
  set(lab, guessed) {
    reading.set(lab, { guessed });
    // Older autosaves have the details and no mark.
    if (guessed) setGuessed(lab, true);
  },
});

export const GUESS_FIELDS = [isGuessedField, detailsField];
