import { temporal } from 'zundo';
import { create } from 'zustand';
import { DEFAULT_OPTIONS, type Options, type Walkthrough } from '../algorithms/algorithm';
import {
  ALGORITHMS,
  findAlgorithm,
  findWalkthrough,
  isTiedToGraph,
  OWN_ALGORITHMS,
} from '../algorithms/registry';
import type { Settings, Workspace } from '../formats/workspace/document';
import { EXAMPLES } from '../gallery/examples';
import type { Drawing } from '../graph/drawing';
import { ascending, type Graph } from '../graph/graph';
import { isTrusted } from './trust';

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

/** Replaces the graph. The tie rule and the user's heuristic stay, and so does the algorithm unless `settings` has one. */
export function openWorkspace({
  settings,
  ...rest
}: Omit<Workspace, 'settings'> & { settings?: Partial<Settings> }): void {
  const { algorithm, ties, seed, from, code } = useWorkspace.getState().settings;
  const isGeneral = (id = '') => !OWN_ALGORITHMS.some((own) => own.id === id && isTiedToGraph(own));
  const kept = {
    algorithm: isGeneral(algorithm) ? algorithm : FIRST.algorithm,
    ties,
    seed,
    from: isGeneral(from) ? from : undefined,
    code,
  };
  useWorkspace.setState({ ...rest, settings: { ...kept, ...settings }, opening: ++openings }, true);
}

export function editDrawing(edit: (drawing: Drawing) => Drawing): void {
  useWorkspace.setState(({ drawing }) => ({ drawing: edit(drawing) }));
}

/** Choices belong to one run, so they go when it is set up differently. */
export function changeSettings(change: Partial<Settings>): void {
  const isNewRun = ['algorithm', 'start', 'ties', 'seed', 'from'].some((key) => key in change);
  useWorkspace.setState(({ settings }) => ({
    settings: { ...settings, ...(isNewRun && { choices: undefined, cuts: undefined }), ...change },
  }));
}

/** Taking back an edit leaves the settings alone. Taking back an opening brings the old ones back. */
export function travel(direction: 'undo' | 'redo'): void {
  const { opening, settings } = useWorkspace.getState();
  useWorkspace.temporal.getState()[direction]();
  const now = useWorkspace.getState();
  useWorkspace.setState({
    settings:
      now.opening === opening ? settings : { ...now.settings, code: now.settings.code ?? settings.code },
  });
}

const resolved = new WeakMap<object, { graph: Graph; value: unknown }>();

/** Converts a setting once for each graph, so that equal options are the same objects. */
function once<S extends object, T>(
  setting: S | undefined,
  graph: Graph,
  convert: (setting: S, toVertices: (names: readonly string[]) => number[]) => T,
): T | undefined {
  if (!setting) return undefined;
  if (resolved.get(setting)?.graph !== graph) {
    const index = new Map(graph.names.map((name, v) => [name, v]));
    resolved.set(setting, {
      graph,
      value: convert(setting, (names) => [...new Set(names)].flatMap((name) => index.get(name) ?? [])),
    });
  }
  return resolved.get(setting)?.value as T;
}

/** Names become vertices, and those that the graph no longer has are left out. So is code that the user has not agreed to. */
export function optionsOf(
  { start, ties, seed, from, shape, choices, cuts, hand, given, code }: Settings,
  graph: Graph,
): Options {
  const vertex = start === undefined ? -1 : graph.names.indexOf(start);
  const options: Options = {
    ...DEFAULT_OPTIONS,
    ties,
    seed,
    shape,
    start: vertex < 0 ? undefined : vertex,
    choices: once(choices, graph, (names, toVertices) => toVertices(names)),
    cuts: once(cuts, graph, (lists, toVertices) => lists.map(toVertices)),
    hand: once(hand, graph, (names, toVertices) => toVertices(names)),
    given: once(given, graph, ({ bags, edges }, toVertices) => ({
      bags: bags.map((bag) => toVertices(bag).sort(ascending)),
      edges,
    })),
    code: isTrusted(code) ? code : undefined,
  };
  const basis = findAlgorithm(from ?? '');
  return basis?.bound === 'upper' &&
    !basis.takes.includes('from') &&
    (basis.isReady?.(graph, options) ?? true)
    ? { ...options, from }
    : options;
}

/** What the stepper shows: the algorithm of the settings, or the first one if that does not apply. */
export function chosenAlgorithm({ settings, drawing }: Workspace): Walkthrough {
  const chosen = findWalkthrough(settings.algorithm);
  return chosen && (chosen.applies?.(drawing.graph) ?? true) ? chosen : ALGORITHMS[0];
}

export const useChosenAlgorithm = (): Walkthrough => useWorkspace(chosenAlgorithm);
