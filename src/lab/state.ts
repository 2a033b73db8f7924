import type { ParamName } from '../algorithms/params';
import type { Snapshot, Workspace } from '../formats/workspace/document';
import type { Graph } from '../graph/graph';
import type { Theme } from '../picture/palette';
import type { Lit } from '../picture/pointing';
import type { Subject } from '../picture/shapes';
import { type Frame, Timeline } from '../trace/timeline';
import type { OpenedBags, View } from '../views/view';
import type { Mode, Tab } from './feature';
import type { SavedHeuristic } from './heuristics';
import type { Job, JobSpec } from './jobs';
import type { Lab } from './lab';
import type { Notice } from './notices';
import type { Operation } from './operations';
import type { Origin } from './persistence/entry';
import type { RunState } from './run';
import type { Solver, SolverRequest } from './solvers';

/** The workspace that is open. */
export interface OpenWorkspace extends Workspace {
  /** Identifies the workspace and its autosave. It stays the same when the graph is edited. */
  readonly id: string;
  readonly origin: Origin;
  /** The title of the example or generated graph, which is true only until the graph is edited. */
  readonly exampleTitle?: string;
}

/** An entry of the undo or redo history. */
export interface HistoryEntry {
  readonly workspace: OpenWorkspace;
  /** Set if the change was an edit: the step that was on show before it. */
  readonly step?: number;
  /** Set if the edit changed settings that hold the user's work: the names of those settings. */
  readonly edited?: readonly ParamName[];
  /** Set if the change opened another graph: the step and the features' fields from before it. */
  readonly closedAt?: Pick<Snapshot, 'step' | 'fields'>;
}

/** What is on screen apart from the workspace and the run. */
export interface Screen {
  readonly tab: string;
  /** Which part of the tab's page is shown, if it has several. */
  readonly section?: string;
  readonly dialog?: string;
  readonly theme: Theme;
  readonly layout: 'full' | 'presenting' | 'embedded';
  /** The graph pane's share of the width of the two panes. */
  readonly split: number;
  /** The pane that takes the room of both panes. */
  readonly maximised?: View['pane'];
  /** Set if the side column is folded away. */
  readonly isFolded?: boolean;
  readonly followsWork?: boolean;
  /** Set if the user wants each graph's treewidth hidden at first. */
  readonly hidesWidth?: boolean;
  /** Set if the user has asked to see this graph's hidden treewidth. */
  readonly isRevealed?: boolean;
  readonly pointed: Subject | null;
  /**
   * The vertices, edges or bags that the words under the pointer refer to. They are highlighted in place of `pointed`.
   */
  readonly highlight?: Lit;
  readonly selected: Subject | null;
  /** Two or more selected vertices, in place of `selected`. */
  readonly group?: readonly number[];
  readonly renaming: boolean;
  readonly finding: boolean;
  /** The bags and folded parts of the tree that the user has opened. */
  readonly opened: OpenedBags;
}

export interface State {
  readonly workspace: OpenWorkspace;
  readonly past: readonly HistoryEntry[];
  readonly future: readonly HistoryEntry[];
  /** The code that the user has written or agreed to run, the newest first. */
  readonly trusted: readonly string[];
  readonly heuristics: readonly SavedHeuristic[];
  /** Requests to run, stop or keep a solver, by the solver's key. */
  readonly solverRequests: ReadonlyMap<string, SolverRequest>;
  /** The step to show, also while the run is still being recorded. */
  readonly cursor: { readonly step: number | ((timeline: Timeline) => number) };
  /** How often the user has retried a failed run. A change makes the run's job start again. */
  readonly retries: number;
  readonly playing: boolean;
  readonly speed: number;
  readonly mode: Mode;
  readonly screen: Screen;
  readonly notices: readonly Notice[];
  readonly operations: readonly Operation[];
  /** Jobs that React components want for as long as they are mounted. */
  readonly componentJobs: readonly JobSpec[];
  readonly tabs: readonly Tab[];
  readonly poolSize: number;
  /** The features' own states: see `slice`. */
  readonly slices: Readonly<Record<string, unknown>>;

  // The rest follows from the above and from the jobs' answers. Actions never set it.
  readonly jobs: ReadonlyMap<string, Job>;
  readonly solvers: readonly Solver[];
  readonly run: RunState;
  /** The run's frame with the overlay of the mode or of a feature. The views draw this frame. */
  readonly shown: { readonly frame?: Frame; readonly needs: readonly unknown[] };
}

export const graphIn = ({ workspace }: State): Graph => workspace.drawing.graph;

export const areSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, i) => Object.is(item, b[i]));

/** A feature's own part of the state. */
export function slice<S extends object>(id: string, initial: S) {
  const of = (state: State) => (state.slices[id] as S | undefined) ?? initial;
  const changed = (state: State, change: Partial<S>): Partial<State> =>
    Object.entries(change).every(([key, value]) => Object.is(of(state)[key as keyof S], value))
      ? {}
      : { slices: { ...state.slices, [id]: { ...of(state), ...change } } };
  return { of, changed, set: (lab: Lab, change: Partial<S>): void => lab.set(changed(lab.state, change)) };
}
