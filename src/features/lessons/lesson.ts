import type { Settings } from '../../formats/workspace/document';
import type { ExerciseId } from './exercises';

/** What the live views show while a page is open. */
export interface Scene {
  /** The id of a gallery graph, or of one in `content/graphs.ts`. */
  readonly example: string;
  /** In place of the example's own, where that is about something else. */
  readonly title?: string;
  readonly settings: Partial<Settings>;
  /** The first step on this line of the pseudo-code, or the last step. Without it, the first. */
  readonly at?: { readonly line: string } | 'end';
  readonly predicts?: true;
}

export const BY_HAND: Scene['settings'] = { algorithm: 'own-ordering', hand: [] };

export interface Page {
  /** Appears in links, so it can never change. A new page takes an unused number, wherever it stands in its lesson. */
  readonly id: number;
  /** Something to do, shown after the text. */
  readonly task: string;
  /** Paragraphs, written as `markup.ts` describes. One that begins with a dash is an item of a list. */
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
  /** Pages that have left the lesson. Only the links that were made to them still open them. */
  readonly retired?: Lesson;
}
