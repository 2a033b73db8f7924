import { adjacent, toggleInList } from '../graph/graph';
import type { Subject } from '../picture/shapes';
import { isCrowded, type Remainder, remainderOf } from '../views/drawing/remainder';
import { graphViewFor } from '../views/graph-view';
import { NONE_OPENED, type View } from '../views/view';
import {
  type ClickHandler,
  type Command,
  DEFAULT_MODE,
  EXPLORE_TAB,
  type Feature,
  type Mode,
  type Tab,
} from './feature';
import type { Lab } from './lab';
import { graphIn, type Screen, type State } from './state';

export function changeScreen(lab: Lab, change: Partial<Screen>): void {
  lab.set({ screen: { ...lab.state.screen, ...change } });
}

export const showDialog = (lab: Lab, dialog: string | undefined): void => changeScreen(lab, { dialog });
export const select = (lab: Lab, selected: Subject | null): void =>
  changeScreen(lab, { selected, group: undefined, renaming: false });

export function selectVertices(lab: Lab, vertices: readonly number[]): void {
  if (vertices.length > 1) changeScreen(lab, { selected: null, group: vertices, renaming: false });
  else select(lab, vertices.length > 0 ? { kind: 'vertex', vertex: vertices[0] } : null);
}

/** Closes any dialog, and goes to the Explore tab. */
export const showExploreTab = (lab: Lab): void =>
  changeScreen(lab, { dialog: undefined, tab: EXPLORE_TAB.id });

const openTabIn = ({ tabs, screen }: State): Tab => tabs.find(({ id }) => id === screen.tab) ?? EXPLORE_TAB;

export const showsPictures = (state: State): boolean => openTabIn(state).kind !== 'page';
export const isExploring = (state: State): boolean => openTabIn(state).kind === 'stepper';
/** Whether a text beside the pictures, such as a lesson, decides what they show. */
export const isGuided = (state: State): boolean => openTabIn(state).kind === 'guide';

export const isSameSubject = (a: Subject | null | undefined, b: Subject | null | undefined): boolean =>
  JSON.stringify(a ?? null) === JSON.stringify(b ?? null);

export function pointAt(lab: Lab, pointed: Subject | null): void {
  if (!isSameSubject(pointed, lab.state.screen.pointed)) changeScreen(lab, { pointed });
}

/** A click selects a vertex or an edge, but not a fill edge. A second click deselects it. */
export function toggleSelected(lab: Lab, subject: Subject | null): void {
  const isFill = subject?.kind === 'edge' && !adjacent(graphIn(lab.state), ...subject.edge);
  select(lab, isFill || isSameSubject(subject, lab.state.screen.selected) ? null : subject);
}

export const selectedVertex = ({ screen: { selected } }: State): number | undefined =>
  selected?.kind === 'vertex' ? selected.vertex : undefined;

export const selectedVertices = ({ screen: { selected, group = [] } }: State): readonly number[] =>
  selected?.kind === 'vertex' ? [selected.vertex] : group;

/** The command that turns a mode on and off. */
export const modeToggle = (mode: Mode): Pick<Command, 'checked' | 'run'> => ({
  checked: (state) => state.mode === mode,
  run: (lab) => lab.set({ mode: lab.state.mode === mode ? DEFAULT_MODE : mode }),
});

export function setPredicting(lab: Lab, isOn: boolean): void {
  const mode = lab.features.find(({ predictionMode }) => predictionMode)?.predictionMode;
  if (mode && isOn) lab.set({ mode });
  else if (lab.state.mode === mode) lab.set({ mode: DEFAULT_MODE });
}

/** The handler for a click on this subject: that of the mode, or else that of the first feature that accepts it. */
export const clickHandlerFor = (lab: Lab, state: State, subject: Subject): ClickHandler | undefined =>
  [state.mode, ...lab.features].find(({ clicks }) => clicks?.accepts(state, subject))?.clicks;

/** Passes a click to the mode or feature that accepts it. Returns whether one did. */
export function dispatchClick(lab: Lab, subject: Subject): boolean {
  const handler = clickHandlerFor(lab, lab.state, subject);
  lab.batch(() => handler?.click(lab, subject));
  return handler !== undefined;
}

/** A click on something that stands for a vertex, such as its name. It does what a click on the vertex does. */
export function clickVertex(lab: Lab, vertex: number, addsToSelection = false): void {
  const { mode, workspace } = lab.state;
  const subject = { kind: 'vertex', vertex } as const;
  if (addsToSelection) selectVertices(lab, toggleInList(selectedVertices(lab.state), vertex));
  else if (mode.pen) mode.pen.tap(lab, { point: workspace.drawing.positions[vertex], subject });
  else if (!dispatchClick(lab, subject)) toggleSelected(lab, subject);
}

export const whyWithheld = ({ features }: Lab, state: State): string | undefined =>
  features.map((feature) => feature.whyTreewidthIsWithheld?.(state)).find(Boolean);

export const isWidthHidden = (lab: Lab, state: State): boolean =>
  whyWithheld(lab, state) !== undefined ||
  (!state.screen.isRevealed &&
    (state.screen.hidesWidth === true || lab.features.some((feature) => feature.hidesTreewidth?.(state))));

/**
 * By default, only a crowded drawing hides them. Someone who chooses the matrix wants to see the eliminated rows too.
 */
export const hidesEliminated = ({ workspace: { settings, drawing } }: State): boolean =>
  settings.hidesEliminated ?? (settings.view !== 'matrix' && isCrowded(drawing.graph));

/** The part of the graph that the graph pane shows at this step, if eliminated vertices are hidden. */
export const remainderIn = (state: State): Remainder | undefined =>
  hidesEliminated(state) && !state.mode.pen
    ? remainderOf(graphIn(state), state.run.timeline, state.shown.frame)
    : undefined;

/** The view in the graph pane. While the user draws, it is always the drawing and never the matrix. */
export const graphViewIn = (state: State): View =>
  graphViewFor(
    graphIn(state),
    state.mode.pen ? 'drawing' : state.workspace.settings.view,
    remainderIn(state),
  );

const unlessInTree = (subject: Subject | null) => (subject && 'bag' in subject ? null : subject);

export const screenRules: Feature = {
  id: 'screen',
  // Vertices and bags are referred to by number, so a selection must not outlive its graph or run.
  settle(state, before) {
    const { screen, run, workspace } = state;
    const isNewGraph = graphIn(state) !== graphIn(before) || workspace.id !== before.workspace.id;
    const isElsewhere = screen.tab !== before.screen.tab || workspace.id !== before.workspace.id;
    if (!isNewGraph && !isElsewhere && run.timeline === before.run.timeline) {
      // A bag or a tree edge that stays lit would hide the colours of the next step.
      const [pointed, selected] = [screen.pointed, screen.selected].map(unlessInTree);
      const isLeft =
        state.cursor !== before.cursor && (pointed !== screen.pointed || selected !== screen.selected);
      return isLeft ? { screen: { ...screen, pointed, selected } } : undefined;
    }
    const selected =
      isNewGraph && screen.selected === before.screen.selected ? null : unlessInTree(screen.selected);
    return {
      screen: {
        ...screen,
        selected,
        group: isNewGraph ? undefined : screen.group,
        renaming: screen.renaming && !isNewGraph,
        maximised: isElsewhere ? undefined : screen.maximised,
        isRevealed: screen.isRevealed && !isNewGraph,
        pointed: null,
        opened: NONE_OPENED,
      },
    };
  },
};
