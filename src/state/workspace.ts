import { temporal } from 'zundo';
import { create } from 'zustand';
import { DEFAULT_OPTIONS, type Options, type Walkthrough } from '../algorithms/algorithm';
import { ALGORITHMS, findAlgorithm, findWalkthrough } from '../algorithms/registry';
import type { Settings, Workspace } from '../formats/workspace/document';
import { EXAMPLES } from '../gallery/examples';
import type { Drawing } from '../graph/drawing';
import type { Graph } from '../graph/graph';

interface WorkspaceState extends Workspace {
  /** Tells one opened graph from another. Edits keep it. */
  readonly opening: number;
}

const [FIRST] = EXAMPLES;
const MOST_UNDOS = 40;

export const useWorkspace = create<WorkspaceState>()(
  temporal(
    (): WorkspaceState => ({
      title: FIRST.title,
      drawing: FIRST.drawing,
      settings: { algorithm: FIRST.algorithm, ties: DEFAULT_OPTIONS.ties, seed: DEFAULT_OPTIONS.seed },
      opening: 0,
    }),
    { limit: MOST_UNDOS, equality: (a, b) => a.drawing === b.drawing && a.opening === b.opening },
  ),
);

let openings = 0;

/** Replaces the graph. The tie rule stays, and so does the algorithm unless `settings` has one. */
export function openWorkspace({
  settings,
  ...rest
}: Omit<Workspace, 'settings'> & { settings?: Partial<Settings> }): void {
  const kept = { ...useWorkspace.getState().settings, start: undefined, view: undefined, shape: undefined };
  useWorkspace.setState({ ...rest, settings: { ...kept, ...settings }, opening: ++openings }, true);
}

export function editDrawing(edit: (drawing: Drawing) => Drawing): void {
  useWorkspace.setState(({ drawing }) => ({ drawing: edit(drawing) }));
}

export function changeSettings(change: Partial<Settings>): void {
  useWorkspace.setState(({ settings }) => ({ settings: { ...settings, ...change } }));
}

/** Taking back an edit leaves the settings alone. Taking back an opening brings the old ones back. */
export function travel(direction: 'undo' | 'redo'): void {
  const { opening, settings } = useWorkspace.getState();
  useWorkspace.temporal.getState()[direction]();
  if (useWorkspace.getState().opening === opening) useWorkspace.setState({ settings });
}

export function optionsOf({ start, ties, seed, from, shape }: Settings, { names }: Graph): Options {
  const vertex = start === undefined ? -1 : names.indexOf(start);
  return {
    ...DEFAULT_OPTIONS,
    ties,
    seed,
    shape,
    from: findAlgorithm(from ?? '')?.bound === 'upper' ? from : undefined,
    start: vertex < 0 ? undefined : vertex,
  };
}

/** What the stepper shows: the algorithm of the settings, or the first one if that does not apply. */
export function chosenAlgorithm({ settings, drawing }: Workspace): Walkthrough {
  const chosen = findWalkthrough(settings.algorithm);
  return chosen && (chosen.applies?.(drawing.graph) ?? true) ? chosen : ALGORITHMS[0];
}

export const useChosenAlgorithm = (): Walkthrough => useWorkspace(chosenAlgorithm);
