import { isTiedToGraph } from '../algorithms/kinds';
import { idOfHeuristic } from '../algorithms/own/heuristic';
import { type ParamName, paramsThat, type StoredParams, withVertexRenamed } from '../algorithms/params';
import { findWalkthrough, OWN_ALGORITHMS } from '../algorithms/registry';
import type { Settings, Snapshot, Workspace } from '../formats/workspace/document';
import { EXAMPLES } from '../gallery/examples';
import type { Drawing } from '../graph/drawing';
import { quoted } from '../graph/words';
import type { ShownTree } from '../layout/along-tree';
import type { LayoutName } from '../layout/layouts';
import type { Feature } from './feature';
import type { Lab } from './lab';
import { runOperation, notify } from './notices';
import { isTrusted } from './options';
import { explore } from './screen';
import { checkedFields, fieldsOf, snapshotOf, stepOf } from './snapshot';
import { areSame, type Earlier, graphIn, type Open, type State } from './state';
import { titleAfterEdit, titleAfterTravel } from './title';

const MOST_UNDOS = 40;

export const freshId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

const cleared = (names: readonly ParamName[]) => Object.fromEntries(names.map((name) => [name, undefined]));
const WORK = paramsThat(({ isWork }) => isWork);
const OF_ONE_RUN = paramsThat(({ lasts }) => lasts === 'run');
const SET_UP = [
  'algorithm',
  ...paramsThat(({ lasts, isWork }) => lasts !== 'run' && !isWork).filter((name) => name !== 'shape'),
];

/** All that the user can have put into a workspace. How a run is merely set up or watched is no part of it. */
export const workOf = ({ title, drawing, settings }: Workspace): unknown[] => [
  drawing,
  title,
  ...WORK.map((name) => settings[name]),
];

export const workspaceRules: Feature = {
  id: 'workspace',
  settle({ workspace }, { workspace: before }) {
    const isTouched =
      workspace.id === before.id && workspace.origin !== 'own' && !areSame(workOf(workspace), workOf(before));
    return isTouched ? { workspace: { ...workspace, origin: 'own' } } : undefined;
  },
};

const remembering = ({ past }: State, earlier: Earlier) => ({
  past: [...past.slice(1 - MOST_UNDOS), earlier],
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
      ...remembering(lab.state, { workspace, step: stepOf(lab.state) }),
      workspace: { ...workspace, drawing, title: titleAfterEdit(workspace, drawing.graph) },
    });
}

/** Choices belong to one run, so they go when it is set up differently. */
export function changeSettings(lab: Lab, change: Partial<Settings>): void {
  const isNewRun = SET_UP.some((key) => key in change);
  changeWorkspace(lab, {
    settings: { ...lab.state.workspace.settings, ...(isNewRun && cleared(OF_ONE_RUN)), ...change },
  });
}

/** Changes settings that hold work, as one step to undo. */
export function editWork(lab: Lab, change: Partial<StoredParams>): void {
  const { state } = lab;
  const edited = WORK.filter((name) => name in change);
  lab.batch(() => {
    lab.set(remembering(state, { workspace: state.workspace, step: stepOf(state), edited }));
    changeSettings(lab, change);
  });
}

/** The settings that go on to another graph: the algorithm if it is a general one, the tie rule, and the user's own code. */
function carried(state: State): Settings {
  const { algorithm, ties, seed, from } = state.workspace.settings;
  const isGeneral = (id = '') =>
    !OWN_ALGORITHMS.some((own) => own.id === id && isTiedToGraph(own)) &&
    !state.workspace.settings.heuristics?.some(({ name }) => idOfHeuristic(name) === id);
  const codes = [...state.past, state].map(({ workspace }) => workspace.settings.code);
  return {
    algorithm: isGeneral(algorithm) ? algorithm : EXAMPLES[0].algorithm,
    ties,
    seed,
    from: isGeneral(from) ? from : undefined,
    code: codes.findLast((code) => isTrusted(state, code)),
  };
}

function leaving(lab: Lab): Earlier {
  const { step, fields } = snapshotOf(lab, lab.state, 'private');
  return { workspace: lab.state.workspace, left: { step, fields } };
}

function arrive(lab: Lab, { workspace, left: { step, fields } = { step: 0, fields: {} } }: Earlier): void {
  lab.set({ workspace, cursor: { step } });
  for (const one of fieldsOf(lab)) one.set(lab, fields[one.path]);
}

export interface Opening extends Omit<Open, 'id' | 'settings'>, Partial<Pick<Snapshot, 'step' | 'fields'>> {
  readonly id?: string;
  readonly settings?: Partial<Settings>;
}

/** Replaces the graph. Undo leads back to the one before. */
export function openWorkspace(
  lab: Lab,
  { id = freshId(), settings, step = 0, fields: given, ...rest }: Opening,
): void {
  const isSameGraph = rest.drawing.graph === graphIn(lab.state);
  const kept = fieldsOf(lab).flatMap((one) =>
    one.isCarried || (one.staysWithGraph && isSameGraph) ? [[one.path, one.get(lab.state)] as const] : [],
  );
  const fields = { ...Object.fromEntries(kept), ...given };
  const workspace = { id, ...rest, settings: { ...carried(lab.state), ...settings } };
  lab.batch(() => {
    const { past, future } = remembering(lab.state, leaving(lab));
    // Earlier states of a document that is opened again become a copy, so that undo cannot write over later work.
    const copy = freshId();
    const apart = (earlier: Earlier) =>
      earlier.workspace.id === id ? { ...earlier, workspace: { ...earlier.workspace, id: copy } } : earlier;
    lab.set({ past: past.map(apart), future });
    arrive(lab, { workspace, left: { step, fields } });
  });
}

/** Changes settings that hold work. If that replaces earlier work, it goes on in a copy, and the earlier is kept. */
export function replaceWork(lab: Lab, change: Partial<Settings>): void {
  const { title, drawing, settings } = lab.state.workspace;
  const isReplaced = (name: ParamName) =>
    name in change &&
    settings[name] !== undefined &&
    JSON.stringify(settings[name]) !== JSON.stringify(change[name]);
  lab.batch(() => {
    if (WORK.some(isReplaced)) openWorkspace(lab, { title, drawing, settings, origin: 'own' });
    changeSettings(lab, change);
  });
}

/** Opens a file, a link or an autosave on the very picture that it was saved on. Throws if a field is damaged. */
export function openSnapshot(lab: Lab, snapshot: Snapshot, place: Pick<Opening, 'id' | 'origin'>): void {
  const fields = checkedFields(lab, snapshot);
  const { algorithm, from } = snapshot.settings;
  const guests = snapshot.settings.heuristics?.filter(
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
    explore(lab);
    openWorkspace(lab, {
      ...snapshot,
      ...place,
      exampleTitle:
        place.origin === 'example' && snapshot.drawing.positions.length > 0 ? snapshot.title : undefined,
      fields,
      settings: { from: undefined, ...snapshot.settings, heuristics: guests?.length ? guests : undefined },
    });
  });
}

/** Settings hold vertices by name, so they must follow when the next drawing has one vertex under another name. */
function afterRenaming({ settings, drawing }: Workspace, next: Drawing): Settings {
  const before = new Set(drawing.graph.names);
  const after = new Set(next.graph.names);
  const gone = drawing.graph.names.filter((name) => !after.has(name));
  const come = next.graph.names.filter((name) => !before.has(name));
  return gone.length === 1 && come.length === 1 ? withVertexRenamed(settings, gone[0], come[0]) : settings;
}

/** Taking back an edit leaves a typed title and all other settings alone. Taking back an opening brings everything back. */
export function travel(lab: Lab, direction: 'undo' | 'redo'): void {
  const [from, to] = direction === 'undo' ? (['past', 'future'] as const) : (['future', 'past'] as const);
  const { state } = lab;
  const target = state[from].at(-1);
  if (!target) return;
  lab.batch(() => {
    const isEdit = !target.left;
    const { edited } = target;
    lab.set({
      [from]: state[from].slice(0, -1),
      [to]: [
        ...state[to],
        isEdit ? { workspace: state.workspace, step: stepOf(state), edited } : leaving(lab),
      ],
    });
    if (!isEdit) return arrive(lab, target);
    const { title, drawing, settings } = target.workspace;
    if (edited) changeSettings(lab, Object.fromEntries(edited.map((name) => [name, settings[name]])));
    if (drawing.graph !== graphIn(state)) lab.set({ cursor: { step: target.step ?? 0 } });
    changeWorkspace(lab, {
      title: titleAfterTravel(state.workspace.title, title),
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
