import type { ParamName } from '../algorithms/params';
import type { Snapshot, Workspace } from '../formats/workspace/document';
import type { Graph } from '../graph/graph';
import type { Theme } from '../picture/palette';
import type { Lit } from '../picture/pointing';
import type { Subject } from '../picture/shapes';
import { type Frame, Timeline } from '../trace/timeline';
import type { Opened, View } from '../views/view';
import type { Mode, Tab } from './feature';
import type { Kept } from './heuristics';
import type { Job, Wanted } from './jobs';
import type { Origin } from './persistence/entry';
import type { Lab } from './lab';
import type { Operation, Notice } from './notices';
import type { RunState } from './run';
import type { Ask, Solver } from './solvers';

/** The document that is open. */
export interface Open extends Workspace {
  /** Tells one opened graph from another, and names its autosave. Edits keep it. */
  readonly id: string;
  readonly origin: Origin;
  /** The title that the app gave, if it names this very graph. */
  readonly exampleTitle?: string;
}

/** A workspace as it was, to go back to. */
export interface Earlier {
  readonly workspace: Open;
  /** If it was edited next: the step at that time. */
  readonly step?: number;
  /** If the edit was one of settings that hold work: their names. */
  readonly edited?: readonly ParamName[];
  /** If another graph was opened next: the step and the features' fields at that time. */
  readonly left?: Pick<Snapshot, 'step' | 'fields'>;
}

/** What is on screen apart from the workspace and the run. */
export interface Screen {
  readonly tab: string;
  /** Which part of the tab's page is shown, if it has several. */
  readonly section?: string;
  readonly dialog?: string;
  readonly theme: Theme;
  readonly layout: 'full' | 'presenting' | 'embedded';
  /** The graph's share of the two panes, the pane that fills both, and whether the side column is away. */
  readonly split: number;
  readonly maximised?: View['pane'];
  readonly isFolded?: boolean;
  readonly followsWork?: boolean;
  /** Whether the user wants each graph's treewidth hidden at first, and has asked to see this one's. */
  readonly hidesWidth?: boolean;
  readonly isRevealed?: boolean;
  readonly pointed: Subject | null;
  /** What the words under the pointer stand for. It is lit in place of `pointed`. */
  readonly highlight?: Lit;
  readonly selected: Subject | null;
  /** Two or more selected vertices, in place of `selected`. */
  readonly group?: readonly number[];
  readonly renaming: boolean;
  readonly finding: boolean;
  readonly opened: Opened;
}

export interface State {
  readonly workspace: Open;
  readonly past: readonly Earlier[];
  readonly future: readonly Earlier[];
  /** The code that the user has written or agreed to run, the newest first. */
  readonly trusted: readonly string[];
  readonly heuristics: readonly Kept[];
  /** What the user has asked of the solvers, by their keys. */
  readonly asks: ReadonlyMap<string, Ask>;
  /** The step to show, also while the run is still being recorded. */
  readonly cursor: { readonly step: number | ((timeline: Timeline) => number) };
  readonly retries: number;
  readonly playing: boolean;
  readonly speed: number;
  readonly mode: Mode;
  readonly screen: Screen;
  readonly notices: readonly Notice[];
  readonly operations: readonly Operation[];
  /** Jobs that parts of the page want for as long as they are on show. */
  readonly previews: readonly Wanted[];
  readonly tabs: readonly Tab[];
  readonly poolSize: number;
  /** The features' own states: see `slice`. */
  readonly slices: Readonly<Record<string, unknown>>;

  // The rest follows from the above and from the jobs' answers. Actions never set it.
  readonly jobs: ReadonlyMap<string, Job>;
  readonly solvers: readonly Solver[];
  readonly run: RunState;
  /** The run's frame, with what the user is asked, or has asked to see, on it. */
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
