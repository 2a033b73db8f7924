import type { GenericSchema } from 'valibot';
import type { Point } from '../graph/drawing';
import type { Graph } from '../graph/graph';
import type { Subject } from '../picture/shapes';
import type { Sentence } from '../trace/sentence';
import type { Frame } from '../trace/timeline';
import type { Wanted } from './jobs';
import type { DocumentKind } from './persistence/entry';
import type { Lab } from './lab';
import type { State } from './state';

/** Takes clicks on some things in the pictures. */
export interface Clicks {
  accepts(state: State, subject: Subject): boolean;
  click(lab: Lab, subject: Subject): void;
}

/** Lays something over the run's frame, which itself never changes. It is drawn again when its `needs` change. */
export interface Overlay {
  needs(state: State): readonly unknown[];
  draw(state: State, frame: Frame): Frame | undefined;
}

/** Where the pointer is in the drawing, and what is there. */
export interface Spot {
  readonly point: Point;
  readonly subject?: Subject;
}

/** A spot that a stroke passes. `client` is its place in the window, for a stroke that leaves its pane. */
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
  readonly clicks?: Clicks;
  readonly overlay?: Overlay;
  /** Set if the pointer draws. The graph is then shown bare, and a drag sketches an edge. */
  readonly pen?: {
    readonly hint: Sentence;
    tap(lab: Lab, spot: Spot): void;
    drop(lab: Lab, from: number, spot: Spot): void;
  };
  /** Is offered each press on the graph. If it returns a stroke, the press does not pan, move a vertex or click. */
  press?(lab: Lab, spot: StrokeSpot): Stroke | undefined;
  /** Set if the run stands still. */
  readonly stopsRun?: true;
  /** Set if the pane beside the graph stays, although the run stands still. */
  readonly keepsSidePane?: true;
  /** Is asked before each step forward, and can keep it from happening. */
  holds?(lab: Lab): boolean;
  /** Whether it has something to ask after this frame, so that a move by a whole iteration must stop there. */
  asksAfter?(state: State, frame: Frame): boolean;
  /** Whether a view that tells which vertex is next must be covered. */
  hidesRanking?(state: State): boolean;
}

export const LOOKING: Mode = { id: 'looking' };

export interface Command {
  readonly label: string;
  /** As `keyName` spells them. Of the enabled commands with a key, the first runs. */
  readonly keys: readonly string[];
  /** Its heading in the help. Without one, it is not listed. */
  readonly group?: 'Stepping' | 'Drawing' | 'Anywhere';
  enabled?(state: State): boolean;
  checked?(state: State): boolean;
  run(lab: Lab): void;
}

/** A field of files, links and autosaves. */
export interface Field<T = unknown> {
  /** Its key in the JSON, or `settings.` and its key. It can never change. */
  readonly path: string;
  readonly schema: (graph: Graph) => GenericSchema<unknown, T>;
  /** Set if only autosaves hold it. */
  readonly isPrivate?: true;
  /** Set if it goes on to a graph that is opened with no workspace of its own. */
  readonly isCarried?: true;
  /** Set if it goes on to a new workspace that has the same graph. */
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
  /** Keeps its state consistent with a change. */
  settle?(state: State, before: State): Partial<State> | undefined;
  /** The work that should be under way or done in this state. */
  jobs?(state: State): readonly Wanted[];
  /** Works out what follows from its jobs. */
  derive?(state: State, before: State): Partial<State> | undefined;
  /** Whether the treewidth in the header would give away what it asks. */
  conceals?(state: State): boolean;
  /** Why the treewidth must not be shown, even if the user asks for it. */
  withholds?(state: State): string | undefined;
  readonly tab?: Tab;
  /** A mode that asks the user before each decision of a run. Other features turn it on with `setPredicting`. */
  readonly predictionMode?: Mode;
  readonly clicks?: Clicks;
  readonly overlay?: Overlay;
  readonly commands?: readonly Command[];
  readonly fields?: readonly Field[];
  /** A document of its own, which is autosaved and listed beside the graphs. */
  readonly document?: DocumentKind;
}
