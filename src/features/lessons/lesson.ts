import type { Settings } from '../../formats/workspace/document';
import type { ExerciseId } from './exercises';

/** What the live views show while a page is open. */
export interface Scene {
  /** The id of a gallery graph. */
  readonly example: string;
  /** In place of the example's own, where that is about something else. */
  readonly title?: string;
  readonly settings: Partial<Settings>;
  /** The first step on this line of the pseudo-code, or the last step. Without it, the first. */
  readonly at?: { readonly line: string } | 'end';
  readonly predicts?: true;
}

export interface Page {
  /** Something to do, shown after the text. */
  readonly task: string;
  /** Paragraphs. A dash begins an item of a list, *stars* mark a new term, and {braces} a figure that `facts.ts` works out for the scene's graph. */
  readonly text: readonly string[];
  readonly scene: Scene;
  readonly exercise?: ExerciseId;
}

export interface Lesson {
  /** Appears in links, so it can never change. */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly pages: readonly Page[];
}
