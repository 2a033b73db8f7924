import type { GenericSchema } from 'valibot';
import type { Point } from '../graph/drawing';
import type { Graph } from '../graph/graph';
import type { Subject } from '../picture/shapes';
import type { Sentence } from '../trace/sentence';
import type { Frame } from '../trace/timeline';
import type { JobSpec } from './jobs';
import type { Lab } from './lab';
import type { DocumentKind } from './persistence/entry';
import type { State } from './state';

/** Handles clicks on those vertices, edges and bags that it accepts. */
export interface ClickHandler {
  accepts(state: State, subject: Subject): boolean;
  click(lab: Lab, subject: Subject): void;
}

/**
 * Adds marks or a sentence to the run's frame, without changing the run. It is drawn again when its `needs` change.
 */
export interface Overlay {
  needs(state: State): readonly unknown[];
  draw(state: State, frame: Frame): Frame | undefined;
}

/** Where the pointer is in the drawing, and what is there. */
export interface Spot {
  readonly point: Point;
  readonly subject?: Subject;
}

/** A pointer position during a stroke. `client` is its place in the window, for a stroke that leaves its pane. */
export interface StrokeSpot extends Spot {
  readonly client: Point;
  /** The pixels on screen for one unit of the drawing. */
  readonly zoom: number;
}

/** What follows a press of the mouse, a pen or a finger. It ends with one call of `release` or of `cancel`. */
export interface Stroke {
  /** Is called every few pixels along the way, once the pointer has moved too far for a tap. */
  move(spot: StrokeSpot): void;
  release(spot: StrokeSpot, isTap: boolean): void;
  /** A second finger, the browser or a change of mode has called the stroke off. */
  cancel(): void;
}

/** What the pictures are for at the moment. One mode is active at a time, and it goes before the features. */
export interface Mode {
  readonly id: string;
  readonly clicks?: ClickHandler;
  readonly overlay?: Overlay;
  /**
   * Set if the pointer edits the graph. The graph is then shown without the run's marks, and a drag sketches an edge.
   */
  readonly pen?: {
    readonly hint: Sentence;
    tap(lab: Lab, spot: Spot): void;
    drop(lab: Lab, from: number, spot: Spot): void;
  };
  /** Is offered each press on the graph. If it returns a stroke, the press does not pan, move a vertex or click. */
  press?(lab: Lab, spot: StrokeSpot): Stroke | undefined;
  /** Set if the run cannot be stepped or played in this mode. */
  readonly stopsRun?: true;
  /** Set if the pane beside the graph stays visible, although `stopsRun` is set. */
  readonly keepsSidePane?: true;
  /** Is called before each step forward. If it returns true, the step does not happen. */
  blocksStep?(lab: Lab): boolean;
  /** Whether the mode asks the user a question after this frame. A move by a whole iteration must stop there. */
  asksAfter?(state: State, frame: Frame): boolean;
  /** Whether a list that tells which vertex is next must be hidden. */
  hidesRanking?(state: State): boolean;
}

/** The default mode, which takes over nothing. */
export const DEFAULT_MODE: Mode = { id: 'looking' };

export interface Command {
  readonly label: string;
  /** Key names, as `keyName` spells them. If several enabled commands have the same key, the first one runs. */
  readonly keys: readonly string[];
  /** Its heading in the help. Without one, it is not listed. */
  readonly group?: 'Stepping' | 'Drawing' | 'Anywhere';
  enabled?(state: State): boolean;
  checked?(state: State): boolean;
  run(lab: Lab): void;
}

/** A value that a feature stores in files, links and autosaves. */
export interface Field<T = unknown> {
  /** Its key in the JSON, or `settings.` and its key. It can never change. */
  readonly path: string;
  readonly schema: (graph: Graph) => GenericSchema<unknown, T>;
  /** Set if only autosaves hold it. */
  readonly isPrivate?: true;
  /** Set if the value is kept when the user opens a plain graph, which has no stored value for this field. */
  readonly isCarried?: true;
  /** Set if the value is kept when a new workspace is opened on the same graph. */
  readonly staysWithGraph?: true;
  get(state: State): T | undefined;
  /** Is called whenever a workspace is opened, with nothing if it lacks the field. */
  set(lab: Lab, value: T | undefined): void;
}

export const field = <T>(definition: Field<T>): Field => definition;

/** A tab in the header. */
export interface Tab {
  readonly id: string;
  readonly label: string;
  /**
   * `stepper` shows the pictures with the run's options. `guide` shows them beside a text that sets them up, such as a
   * lesson. `page` shows a page of its own, and no pictures.
   */
  readonly kind: 'stepper' | 'guide' | 'page';
}

export const EXPLORE_TAB: Tab = { id: 'explore', label: 'Explore', kind: 'stepper' };

/** All that a feature adds to the lab. After each change, the features are asked in their order. */
export interface Feature {
  readonly id: string;
  /** Smaller features that belong to it. */
  readonly parts?: readonly Feature[];
  /** Returns the changes that keep the feature's state consistent, after the state has changed from `before`. */
  settle?(state: State, before: State): Partial<State> | undefined;
  /** The work that should be under way or done in this state. */
  jobs?(state: State): readonly JobSpec[];
  /** Returns the state that is computed from the results of the feature's jobs. */
  derive?(state: State, before: State): Partial<State> | undefined;
  /** Whether the header must hide the treewidth until the user asks for it, because it would give away an answer. */
  hidesTreewidth?(state: State): boolean;
  /** Why the treewidth must not be shown, even if the user asks for it. */
  whyTreewidthIsWithheld?(state: State): string | undefined;
  readonly tab?: Tab;
  /** A mode that asks the user before each decision of a run. Other features turn it on with `setPredicting`. */
  readonly predictionMode?: Mode;
  readonly clicks?: ClickHandler;
  readonly overlay?: Overlay;
  readonly commands?: readonly Command[];
  readonly fields?: readonly Field[];
  /** A document of its own, which is autosaved and listed beside the graphs. */
  readonly document?: DocumentKind;
}
