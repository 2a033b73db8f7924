import { type Command, DEFAULT_MODE } from '../lab/feature';
import type { Lab } from '../lab/lab';
import {
  changeScreen,
  graphViewIn,
  hidesEliminated,
  isExploring,
  isWidthHidden,
  showDialog,
  showsPictures,
} from '../lab/screen';
import type { State } from '../lab/state';
import { changeSettings, undoOrRedo } from '../lab/workspace';
import { removalOrderOf } from '../trace/remainder';
import type { View } from '../views/view';
import { saveWorkspace } from './download';

const toggleMatrix = (lab: Lab) => {
  const isMatrixShown = !graphViewIn(lab.state).isDrawing;
  if (lab.state.mode.pen) lab.set({ mode: DEFAULT_MODE });
  const viewId = isMatrixShown ? 'drawing' : 'matrix';
  // Store the view only if it differs from the default view, so that toggling back restores the automatic choice.
  changeSettings(lab, { view: undefined });
  if (graphViewIn(lab.state).id !== viewId) changeSettings(lab, { view: viewId });
};

const canHideEliminated = ({ run: { timeline }, mode }: State) =>
  timeline !== undefined && removalOrderOf(timeline).length > 0 && !mode.pen;

const maximiseCommand = (pane: View['pane'], label: string, key: string): Command => ({
  label,
  keys: [key],
  group: 'Stepping',
  enabled: showsPictures,
  checked: ({ screen }) => screen.maximised === pane,
  run: (lab) => changeScreen(lab, { maximised: lab.state.screen.maximised === pane ? undefined : pane }),
});

/** The shell's own commands. The key handler and the help get them, with all other commands, from `commandsOf`. */
export const COMMANDS = {
  find: {
    label: 'Find a vertex',
    keys: ['/'],
    group: 'Drawing',
    enabled: showsPictures,
    checked: ({ screen }) => screen.finding,
    run: (lab) => changeScreen(lab, { finding: !lab.state.screen.finding }),
  },
  matrix: {
    label: 'Matrix',
    keys: ['M'],
    group: 'Drawing',
    enabled: showsPictures,
    checked: (state) => !graphViewIn(state).isDrawing,
    run: toggleMatrix,
  },
  graph: maximiseCommand('graph', 'Maximise the graph', '1'),
  tree: maximiseCommand('side', 'Maximise the tree', '2'),
  hide: {
    label: 'Hide eliminated vertices',
    keys: ['L'],
    group: 'Stepping',
    enabled: (state) => showsPictures(state) && canHideEliminated(state),
    checked: hidesEliminated,
    run: (lab) => changeSettings(lab, { hidesEliminated: !hidesEliminated(lab.state) }),
  },
  follow: {
    label: 'Follow the work',
    keys: ['W'],
    group: 'Stepping',
    enabled: (state) => showsPictures(state) && graphViewIn(state).isDrawing === true,
    checked: ({ screen }) => screen.followsWork === true,
    run: (lab) => changeScreen(lab, { followsWork: !lab.state.screen.followsWork }),
  },
  fold: {
    label: 'Fold the side column',
    keys: ['0'],
    group: 'Stepping',
    enabled: isExploring,
    checked: ({ screen }) => screen.isFolded === true,
    run: (lab) => changeScreen(lab, { isFolded: !lab.state.screen.isFolded }),
  },
  conceal: {
    label: 'Hide or show the treewidth',
    keys: ['H'],
    group: 'Anywhere',
    run(lab) {
      const isHidden = isWidthHidden(lab, lab.state);
      changeScreen(lab, { hidesWidth: !isHidden, isRevealed: isHidden, dialog: undefined });
    },
  },
  text: { label: 'This step as text', keys: ['T'], group: 'Anywhere', run: (lab) => showDialog(lab, 'text') },
  undo: {
    label: 'Undo',
    keys: ['Ctrl+Z'],
    group: 'Anywhere',
    enabled: ({ past }) => past.length > 0,
    run: (lab) => undoOrRedo(lab, 'undo'),
  },
  redo: {
    label: 'Redo',
    keys: ['Ctrl+Shift+Z', 'Ctrl+Y'],
    group: 'Anywhere',
    enabled: ({ future }) => future.length > 0,
    run: (lab) => undoOrRedo(lab, 'redo'),
  },
  save: { label: 'Save workspace', keys: ['Ctrl+S'], group: 'Anywhere', run: saveWorkspace },
  help: { label: 'Keys and help', keys: ['?'], group: 'Anywhere', run: (lab) => showDialog(lab, 'help') },
} satisfies Record<string, Command>;

export const commandsOf = ({ features }: Lab): Command[] => features.flatMap(({ commands = [] }) => commands);
