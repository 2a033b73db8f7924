import type { Drawing, Point } from '../graph/drawing';
import type { Graph } from '../graph/graph';
import type { Framing } from '../picture/camera';
import type { Palette } from '../picture/palette';
import type { Lit } from '../picture/pointing';
import type { Picture, Size, Subject } from '../picture/shapes';
import type { Frame, Timeline } from '../trace/timeline';

/** The bags that the user has unfolded. */
export type Opened = ReadonlySet<number> | 'all';
export const NONE_OPENED: ReadonlySet<number> = new Set();

/** All that a picture depends on. */
export interface Scene {
  readonly drawing: Drawing;
  readonly frame?: Frame;
  readonly palette: Palette;
  readonly lit?: Lit;
  readonly selected?: Subject | null;
  /** Several selected vertices. */
  readonly group?: readonly number[];
  readonly opened?: Opened;
  /** The size of the largest bag in two trees that are shown side by side, which then have one scale. */
  readonly largestBagBeside?: number;
  /** Set if the camera should stay close to the vertices that the step is about. */
  readonly followsWork?: boolean;
  /** Set if the graph's pane shows only the vertices that are left. */
  readonly hidesEliminated?: boolean;
  /** Set while the user draws, and needs room around a small graph. */
  readonly isEditing?: boolean;
  /** Set if it is seen from the back of a hall. */
  readonly isLarge?: boolean;
  /** An edge that is being drawn. */
  readonly sketch?: { readonly from: number; readonly to: Point } | null;
}

/** A picture in words, for those who cannot see it. An item with a subject leads to the step that made it. */
export interface Listing {
  readonly title: string;
  readonly count: number;
  item(index: number): { head: string; rest?: string; subject?: Subject };
}

/** Makes the pictures of one run. */
export interface Painter {
  (scene: Scene): Picture;
  /** Does the slow part of a frame's picture for at most this many milliseconds, and says whether that is done. */
  readonly prepare?: (frame: Frame, ms: number) => boolean;
}

/** One way to picture a frame. */
export interface View {
  /** Appears in links, so it can never change. */
  readonly id: string;
  readonly name: string;
  /** How to read it, in a few words. */
  readonly hint?: string;
  /** The pane that it can fill: the graph's own, or the one beside it. */
  readonly pane: 'graph' | 'side';
  readonly framing: Framing;
  /** Set if its vertices are where the drawing has them, so that they can be dragged. */
  readonly isDrawing?: true;
  /** Set if it shows the shape of a tree of any size, and so is the default where no view before it is readable. */
  readonly fitsAnyPane?: true;
  /** Whether it is the default for this frame, before any other view and in a pane of any size. */
  readonly isBestFor?: (frame: Frame) => boolean;
  /** Set if it lists the labels in order, and so tells which vertex is next. */
  readonly ranksVertices?: (frame: Frame) => boolean;
  /** The first view of a pane that suits is shown, unless the user has chosen another. */
  suits(graph: Graph, frame?: Frame): boolean;
  /** Set if its code is loaded on demand. Once that is done, its painters can be called without `prepare`. */
  readonly load?: () => Promise<void>;
  /** Prepares for one run in a pane of this size, and returns what makes its pictures. */
  readonly open: (graph: Graph, timeline: Timeline | undefined, pane: Size) => Painter;
  text(graph: Graph, frame?: Frame): Listing[];
}
