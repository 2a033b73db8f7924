import { isTiedToGraph } from '../algorithms/kinds';
import { idOfHeuristic } from '../algorithms/own/heuristic';
import {
  type ParamName,
  paramsThat,
  type StoredParams,
  TUNING_PARAMS,
  withVertexRenamed,
} from '../algorithms/params';
import { findWalkthrough, OWN_ALGORITHMS } from '../algorithms/registry';
import type { Settings, Snapshot, Workspace } from '../formats/workspace/document';
import { EXAMPLES } from '../gallery/examples';
import type { Drawing } from '../graph/drawing';
import { quoted } from '../graph/words';
import type { ShownTree } from '../layout/along-tree';
import type { LayoutName } from '../layout/layouts';
import type { Feature } from './feature';
import type { Lab } from './lab';
import { notify } from './notices';
import { runOperation } from './operations';
import { isTrusted } from './options';
import { showExploreTab } from './screen';
import { checkedFields, fieldsOf, snapshotOf, stepOf } from './snapshot';
import { areSame, graphIn, type HistoryEntry, type OpenWorkspace, type State } from './state';
import { titleAfterEdit, titleAfterUndoOrRedo } from './title';

const MAX_UNDOS = 40;

export const freshId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

const cleared = (names: readonly ParamName[]) => Object.fromEntries(names.map((name) => [name, undefined]));
const WORK_PARAMS = paramsThat(({ isWork }) => isWork);
const SINGLE_RUN_PARAMS = paramsThat(({ lasts }) => lasts === 'run');
const LASTING_PARAMS = paramsThat(({ lasts }) => lasts === 'always');
const RUN_SETUP_KEYS = [
  'algorithm',
  ...paramsThat(({ lasts, isWork }) => lasts !== 'run' && !isWork).filter((name) => name !== 'shape'),
];

/** The parts of a workspace that count as the user's work. The options of a run and of its views do not count. */
export const workOf = ({ title, drawing, settings }: Workspace): unknown[] => [
  drawing,
  title,
  ...WORK_PARAMS.map((name) => settings[name]),
];

export const workspaceRules: Feature = {
  id: 'workspace',
  settle({ workspace }, { workspace: before }) {
    const isTouched =
      workspace.id === before.id && workspace.origin !== 'own' && !areSame(workOf(workspace), workOf(before));
    return isTouched ? { workspace: { ...workspace, origin: 'own' } } : undefined;
  },
};

const withHistoryEntry = ({ past }: State, earlier: HistoryEntry) => ({
  past: [...past.slice(1 - MAX_UNDOS), earlier],
  future: [],
});

export function changeWorkspace(lab: Lab, change: Partial<Workspace>): void {
  lab.set({ workspace: { ...lab.state.workspace, ...change } });
}

export function editDrawing(lab: Lab, edit: (drawing: Drawing) => Drawing): void {
  const { workspace } = lab.state;
  const drawing = edit(workspace.drawing);
  if (drawing !== workspace.drawing)
    lab.set({
      ...withHistoryEntry(lab.state, { workspace, step: stepOf(lab.state) }),
      workspace: { ...workspace, drawing, title: titleAfterEdit(workspace, drawing.graph) },
    });
}

/** The user's choices belong to one run, so they are cleared when the algorithm or one of its options changes. */
export function changeSettings(lab: Lab, change: Partial<Settings>): void {
  const isNewRun = RUN_SETUP_KEYS.some((key) => key in change);
  changeWorkspace(lab, {
    settings: { ...lab.state.workspace.settings, ...(isNewRun && cleared(SINGLE_RUN_PARAMS)), ...change },
  });
}

/** Changes settings that hold work, as one step to undo. */
export function editWork(lab: Lab, change: Partial<StoredParams>): void {
  const { state } = lab;
  const edited = WORK_PARAMS.filter((name) => name in change);
  lab.batch(() => {
    lab.set(withHistoryEntry(state, { workspace: state.workspace, step: stepOf(state), edited }));
    changeSettings(lab, change);
  });
}

/**
 * The settings that are kept when another graph is opened: the algorithm if it suits any graph, and the
 * parameters that last 'always'. Of the user's code, only trusted code is kept.
 */
function carriedSettings(state: State): Settings {
  const { settings } = state.workspace;
  const { algorithm, ties, seed, from } = settings;
  const isGeneral = (id = '') =>
    !OWN_ALGORITHMS.some((own) => own.id === id && isTiedToGraph(own)) &&
    !settings.heuristics?.some(({ name }) => idOfHeuristic(name) === id);
  const codes = [...state.past, state].map(({ workspace }) => workspace.settings.code);
  return {
    algorithm: isGeneral(algorithm) ? algorithm : EXAMPLES[0].algorithm,
    ties,
    seed,
    ...Object.fromEntries(LASTING_PARAMS.map((name) => [name, settings[name]])),
    from: isGeneral(from) ? from : undefined,
    code: codes.findLast((code) => isTrusted(state, code)),
  };
}

function historyEntryOnClose(lab: Lab): HistoryEntry {
  const { step, fields } = snapshotOf(lab, lab.state, 'private');
  return { workspace: lab.state.workspace, closedAt: { step, fields } };
}

function restoreWorkspace(
  lab: Lab,
  { workspace, closedAt: { step, fields } = { step: 0, fields: {} } }: HistoryEntry,
): void {
  lab.set({ workspace, cursor: { step } });
  for (const field of fieldsOf(lab)) field.set(lab, fields[field.path]);
}

export interface WorkspaceToOpen
  extends Omit<OpenWorkspace, 'id' | 'settings'>, Partial<Pick<Snapshot, 'step' | 'fields'>> {
  readonly id?: string;
  readonly settings?: Partial<Settings>;
}

/** Replaces the graph. Undo leads back to the one before. */
export function openWorkspace(
  lab: Lab,
  { id = freshId(), settings, step = 0, fields: given, ...rest }: WorkspaceToOpen,
): void {
  const isSameGraph = rest.drawing.graph === graphIn(lab.state);
  const kept = fieldsOf(lab).flatMap((field) =>
    field.isCarried || (field.staysWithGraph && isSameGraph)
      ? [[field.path, field.get(lab.state)] as const]
      : [],
  );
  const fields = { ...Object.fromEntries(kept), ...given };
  const workspace = { id, ...rest, settings: { ...carriedSettings(lab.state), ...settings } };
  lab.batch(() => {
    const { past, future } = withHistoryEntry(lab.state, historyEntryOnClose(lab));
    // Earlier states of a document that is opened again become a copy, so that undo cannot write over later work.
    const copy = freshId();
    const detach = (earlier: HistoryEntry) =>
      earlier.workspace.id === id ? { ...earlier, workspace: { ...earlier.workspace, id: copy } } : earlier;
    lab.set({ past: past.map(detach), future });
    restoreWorkspace(lab, { workspace, closedAt: { step, fields } });
  });
}

/**
 * Changes settings that hold work. If that would overwrite earlier work, the change is made in a copy of the
 * workspace, so that the earlier work stays in My graphs.
 */
export function replaceWork(lab: Lab, change: Partial<Settings>): void {
  const { title, drawing, settings } = lab.state.workspace;
  const isReplaced = (name: ParamName) =>
    name in change &&
    settings[name] !== undefined &&
    JSON.stringify(settings[name]) !== JSON.stringify(change[name]);
  lab.batch(() => {
    if (WORK_PARAMS.some(isReplaced)) openWorkspace(lab, { title, drawing, settings, origin: 'own' });
    changeSettings(lab, change);
  });
}

/** Opens a file, a link or an autosave at the step on which it was saved. Throws if a field is damaged. */
export function openSnapshot(
  lab: Lab,
  snapshot: Snapshot,
  place: Pick<WorkspaceToOpen, 'id' | 'origin'>,
): void {
  const fields = checkedFields(lab, snapshot);
  const { algorithm, from } = snapshot.settings;
  const attachedHeuristics = snapshot.settings.heuristics?.filter(
    ({ name, code }) => !lab.state.heuristics.some((kept) => kept.name === name && kept.code === code),
  );
  const unknown = [algorithm, from].find((id) => id && !findWalkthrough(id));
  lab.batch(() => {
    if (unknown)
      notify(lab, {
        topic: 'open',
        kind: 'warning',
        title: `This version has no algorithm ${quoted(unknown)}.`,
      });
    showExploreTab(lab);
    openWorkspace(lab, {
      ...snapshot,
      ...place,
      exampleTitle:
        place.origin === 'example' && snapshot.drawing.positions.length > 0 ? snapshot.title : undefined,
      fields,
      settings: {
        // A setting that the file leaves out is at its default, and must not be taken over from the graph before.
        ...cleared(TUNING_PARAMS),
        ...snapshot.settings,
        heuristics: attachedHeuristics?.length ? attachedHeuristics : undefined,
      },
    });
  });
}

/** Settings hold vertices by name, so they must follow when the next drawing has one vertex under another name. */
function afterRenaming({ settings, drawing }: Workspace, next: Drawing): Settings {
  const before = new Set(drawing.graph.names);
  const after = new Set(next.graph.names);
  const removedNames = drawing.graph.names.filter((name) => !after.has(name));
  const addedNames = next.graph.names.filter((name) => !before.has(name));
  return removedNames.length === 1 && addedNames.length === 1
    ? withVertexRenamed(settings, removedNames[0], addedNames[0])
    : settings;
}

/**
 * Undoing an edit leaves a typed title and all other settings as they are. Undoing the opening of a graph restores the
 * whole earlier workspace.
 */
export function undoOrRedo(lab: Lab, direction: 'undo' | 'redo'): void {
  const [from, to] = direction === 'undo' ? (['past', 'future'] as const) : (['future', 'past'] as const);
  const { state } = lab;
  const target = state[from].at(-1);
  if (!target) return;
  lab.batch(() => {
    const isEdit = !target.closedAt;
    const { edited } = target;
    lab.set({
      [from]: state[from].slice(0, -1),
      [to]: [
        ...state[to],
        isEdit ? { workspace: state.workspace, step: stepOf(state), edited } : historyEntryOnClose(lab),
      ],
    });
    if (!isEdit) return restoreWorkspace(lab, target);
    const { title, drawing, settings } = target.workspace;
    if (edited) changeSettings(lab, Object.fromEntries(edited.map((name) => [name, settings[name]])));
    if (drawing.graph !== graphIn(state)) lab.set({ cursor: { step: target.step ?? 0 } });
    changeWorkspace(lab, {
      title: titleAfterUndoOrRedo(state.workspace.title, title),
      drawing,
      settings: afterRenaming(lab.state.workspace, drawing),
    });
  });
}

/** Lays the graph out in a named way, or along a decomposition. */
export const rearrange = (
  lab: Lab,
  how: LayoutName | ShownTree,
  aspect: number,
  done: () => void,
): Promise<void> =>
  runOperation(
    lab,
    { topic: 'layout', busy: 'Laying out…', failed: 'Could not lay out the graph' },
    async ({ run }) => {
      const graph = graphIn(lab.state);
      const positions = await (typeof how === 'string'
        ? run('layout', { graph, name: how, aspect })
        : run('alongTree', { graph, shown: how }));
      editDrawing(lab, (drawing) => (drawing.graph === graph ? { graph, positions } : drawing));
      done();
    },
  );
