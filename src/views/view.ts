import type { Drawing, Point } from '../graph/drawing';
import type { Graph } from '../graph/graph';
import type { Framing } from '../picture/camera';
import type { Palette } from '../picture/palette';
import type { Lit } from '../picture/pointing';
import type { Picture, Size, Subject } from '../picture/shapes';
import type { Frame, Timeline } from '../trace/timeline';

/** The bags that the user has unfolded. */
export type OpenedBags = ReadonlySet<number> | 'all';
export const NONE_OPENED: ReadonlySet<number> = new Set();

/** Everything that a picture depends on. */
export interface Scene {
  readonly drawing: Drawing;
  readonly frame?: Frame;
  readonly palette: Palette;
  readonly lit?: Lit;
  readonly selected?: Subject | null;
  /** The selected vertices, if there are several. */
  readonly group?: readonly number[];
  readonly opened?: OpenedBags;
  /** Set if two trees are shown side by side: the size of the largest bag in either, so that they share one scale. */
  readonly largestBagBeside?: number;
  /** Set if the camera should stay close to the vertices that the step is about. */
  readonly followsWork?: boolean;
  /** Set if the graph's pane shows only the vertices that are left. */
  readonly hidesEliminated?: boolean;
  /** Set while the user draws, and needs room around a small graph. */
  readonly isEditing?: boolean;
  /** Set while presenting, when the picture must be readable from the back of a lecture hall. */
  readonly isLarge?: boolean;
  /** An edge that is being drawn. */
  readonly sketch?: { readonly from: number; readonly to: Point } | null;
}

/** A picture as a list, for screen readers. An item with a subject links to the step that made that subject. */
export interface AccessibleList {
  readonly title: string;
  readonly count: number;
  item(index: number): { head: string; rest?: string; subject?: Subject };
}

/** Makes the pictures of one run. */
export interface Painter {
  (scene: Scene): Picture;
  /** Works on the slow part of a frame's picture for at most `ms` milliseconds. Returns whether that part is done. */
  readonly prepare?: (frame: Frame, ms: number) => boolean;
}

/** One way to picture a frame. */
export interface View {
  /** The id appears in shared links, so it must never change. */
  readonly id: string;
  readonly name: string;
  /** How to read the view, in a few words. */
  readonly hint?: string;
  /** The pane in which the view is shown: the graph's pane, or the pane beside it. */
  readonly pane: 'graph' | 'side';
  readonly framing: Framing;
  /** Set if the vertices are at their positions in the drawing, so that they can be dragged. */
  readonly isDrawing?: true;
  /** Set if the view can show a tree of any size. It is then the default whenever no earlier view is readable. */
  readonly fitsAnyPane?: true;
  /** Whether the view is the default for this frame, ahead of all other views and in a pane of any size. */
  readonly isBestFor?: (frame: Frame) => boolean;
  /** Set if no other view is offered while this one suits. */
  readonly replacesOthers?: true;
  /** Whether the view can show this. A pane shows the first view that suits, unless the user has chosen another. */
  suits(graph: Graph, frame?: Frame): boolean;
  /** Set if the view's code is loaded on demand. After loading, its painters can be called without `prepare`. */
  readonly load?: () => Promise<void>;
  /** Returns the painter for one run, in a pane of this size. */
  readonly open: (graph: Graph, timeline: Timeline | undefined, pane: Size) => Painter;
  text(graph: Graph, frame?: Frame): AccessibleList[];
}
