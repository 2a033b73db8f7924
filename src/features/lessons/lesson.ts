import type { Settings } from '../../formats/workspace/document';
import type { ExerciseId } from './exercises';

/** What the live views show while a page is open. */
export interface LessonScene {
  /** The id of a gallery graph, or of one in `content/graphs.ts`. */
  readonly example: string;
  /** Replaces the title of the example, where that title is about another topic. */
  readonly title?: string;
  readonly settings: Partial<Settings>;
  /** The step to open on: the first step on this line of the pseudo-code, or the last step. By default, step 0. */
  readonly at?: { readonly line: string } | 'end';
  /** Set if the page turns on Predict. */
  readonly predicts?: true;
}

export const BY_HAND: LessonScene['settings'] = { algorithm: 'own-ordering', hand: [] };

export interface Page {
  /** Appears in links, so it can never change. A new page takes an unused number, wherever it stands in its lesson. */
  readonly id: number;
  /** Something to do, shown after the text. */
  readonly task: string;
  /** Paragraphs, in the notation of `markup.ts`. A paragraph that begins with a dash is an item of a list. */
  readonly text: readonly string[];
  /** Further paragraphs that hold only for the scene's graph. They are left out when the exercise is on another graph. */
  readonly textForOwnGraph?: readonly string[];
  readonly scene: LessonScene;
  readonly exercise?: ExerciseId;
}

export interface Lesson {
  /** Appears in links, so it can never change. */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly pages: readonly Page[];
  /** Pages that were removed from the lesson. They are kept so that old links still open them. */
  readonly retired?: Lesson;
}
