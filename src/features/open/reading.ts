import * as v from 'valibot';
import { COUNT } from '../../algorithms/params';
import { field } from '../../lab/feature';
import { isGuessedField, setGuessed } from '../../lab/guess';
import { slice } from '../../lab/state';
import type { InputOf } from '../../workers/tasks';

const GuessDetailsSchema = v.object({
  format: v.string(),
  warnings: v.array(v.string()),
  leftOut: v.array(
    v.object({ line: COUNT, text: v.string(), reason: v.string(), warning: v.optional(v.string()) }),
  ),
  alternatives: v.array(v.object({ id: v.string(), description: v.string(), vertices: COUNT, edges: COUNT })),
  // These three fields are needed to read the input again in another way. A long text is not kept.
  text: v.optional(v.string()),
  fileName: v.optional(v.string()),
  index: v.optional(COUNT),
});

/** How the open graph was read, if that took a guess. */
export type GuessDetails = v.InferOutput<typeof GuessDetailsSchema>;

/** An input that holds several graphs, from which the user has yet to choose one. */
export interface GraphCollection {
  readonly title: string;
  readonly input: InputOf<'read'>;
  readonly count: number;
}

export const readingSlice = slice<{ guessed?: GuessDetails; collection?: GraphCollection }>('open', {});

const detailsField = field({
  path: 'guessed',
  // The text may have columns that were never meant to be shared.
  isPrivate: true,
  staysWithGraph: true,
  schema: () => GuessDetailsSchema,
  get: (state) => readingSlice.of(state).guessed,
  set(lab, guessed) {
    readingSlice.set(lab, { guessed });
    // Older autosaves have these details, but no `isGuessed` field.
    if (guessed) setGuessed(lab, true);
  },
});

export const GUESS_FIELDS = [isGuessedField, detailsField];
