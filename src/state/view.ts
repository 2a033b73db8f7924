import { create } from 'zustand';
import type { Workspace } from '../formats/workspace/document';
import { type GraphView, naturalView } from '../picture/matrix-picture';
import { type Palette, PALETTES, type Theme } from '../picture/palette';
import type { Subject } from '../picture/shapes';
import { NONE_OPENED, type Opened } from '../picture/tree-director';
import { useRun } from './run';
import { changeSettings, useWorkspace } from './workspace';

export type Tab = 'explore' | 'compare' | 'lessons';
export type DialogName =
  | 'examples'
  | 'paste'
  | 'collection'
  | 'guess'
  | 'share'
  | 'export'
  | 'text'
  | 'evidence'
  | 'result'
  | 'heuristic'
  | 'help';

/** What is on screen apart from the workspace and the run. */
interface View {
  readonly tab: Tab;
  readonly comparing: 'graph' | 'experiments';
  readonly dialog?: DialogName;
  readonly theme: Theme;
  readonly mode: 'full' | 'presenting' | 'embedded';
  readonly tool: 'move' | 'draw';
  readonly pointed: Subject | null;
  readonly selected: Subject | null;
  readonly renaming: boolean;
  /** The vertex from which an edge is being drawn by keyboard. */
  readonly joining?: number;
  readonly finding: boolean;
  readonly debugging: boolean;
  readonly marksNeedless: boolean;
  /** The bags that the user has unfolded. */
  readonly opened: Opened;
}

export const useView = create<View>(() => ({
  tab: 'explore',
  comparing: 'graph',
  theme: matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light',
  mode: /[&?]embed\b/.test(location.search + location.hash) ? 'embedded' : 'full',
  tool: 'move',
  pointed: null,
  selected: null,
  renaming: false,
  finding: false,
  debugging: false,
  marksNeedless: false,
  opened: NONE_OPENED,
}));

export const usePalette = (): Palette => PALETTES[useView((view) => view.theme)];
export const showDialog = (dialog: DialogName | undefined): void => useView.setState({ dialog });
export const select = (selected: Subject | null): void => useView.setState({ selected, renaming: false });

/** Opens something, and leaves the dialog or tab that it was chosen in to show it. */
export function thenExplore(open: () => unknown): void {
  useView.setState({ dialog: undefined, tab: 'explore' });
  open();
}

export const isSameSubject = (a: Subject | null | undefined, b: Subject | null | undefined): boolean =>
  JSON.stringify(a ?? null) === JSON.stringify(b ?? null);

export function pointAt(pointed: Subject | null): void {
  if (!isSameSubject(pointed, useView.getState().pointed)) useView.setState({ pointed });
}

// Subjects are numbers, which mean something else in another graph or run.
useWorkspace.subscribe((now, before) => {
  if (now.drawing.graph !== before.drawing.graph || now.opening !== before.opening)
    useView.setState({ pointed: null, selected: null, renaming: false, joining: undefined });
  if (now.opening !== before.opening)
    useView.setState({ tool: now.drawing.positions.length > 0 ? 'move' : 'draw' });
});
useRun.subscribe(
  (now, before) =>
    now.timeline === before.timeline || useView.setState({ pointed: null, opened: NONE_OPENED }),
);

const viewOf = ({ settings, drawing }: Workspace) => settings.view ?? naturalView(drawing.graph);

export function toggleMatrix(): void {
  const isShown = useView.getState().tool === 'move' && viewOf(useWorkspace.getState()) === 'matrix';
  useView.setState({ tool: 'move' });
  changeSettings({ view: isShown ? 'drawing' : 'matrix' });
}

/** How the graph is shown. Drawing needs the drawing. */
export function useGraphView(): GraphView {
  const view = useWorkspace(viewOf);
  return useView(({ tool }) => (tool === 'draw' ? 'drawing' : view));
}
