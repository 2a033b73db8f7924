import * as v from 'valibot';
import { COUNT } from '../../algorithms/params';
import { type Feature, field } from '../../lab/feature';
import { slice, type State } from '../../lab/state';

export const MAX_TASK_CHARACTERS = 2000;

/** An exercise that a lecturer has set. It belongs to the open workspace, and is stored in its files and links. */
export interface Homework {
  readonly version: 1;
  /** The ids of the lesson and of its page with the exercise. */
  readonly lesson: string;
  readonly page: number;
  /** Plain text, which replaces the page's own task. */
  readonly task?: string;
  /** Set if the student is not told the target: the width or other number that the answer must reach. */
  readonly hidesTarget?: boolean;
}

export interface Assignment {
  readonly homework?: Homework;
  /** Set for the user who has just set the exercise, and so may edit it. It is never stored in a link. */
  readonly isAuthor?: boolean;
  /** Set once an answer has been graded as right. */
  readonly isSolved?: boolean;
}

export const assignment = slice<Assignment>('homework', {});

export function isTargetHidden(state: State): boolean {
  const { homework, isSolved } = assignment.of(state);
  return homework?.hidesTarget === true && !isSolved;
}

export const homeworkFeature: Feature = {
  id: 'homework',
  whyTreewidthIsWithheld: (state) =>
    isTargetHidden(state)
      ? 'This graph is homework. Its treewidth and the results of the algorithms are shown once your answer is right.'
      : undefined,
  fields: [
    field<Homework>({
      path: 'settings.homework',
      schema: () =>
        v.object({
          version: v.literal(1),
          lesson: v.string(),
          page: COUNT,
          task: v.optional(v.pipe(v.string(), v.maxLength(MAX_TASK_CHARACTERS))),
          hidesTarget: v.optional(v.boolean()),
        }),
      get: (state) => assignment.of(state).homework,
      set: (lab, homework) => assignment.set(lab, { homework, isAuthor: false, isSolved: false }),
    }),
  ],
};
