import { saveWorkspace } from '../state/download';
import { deleteSelected } from '../state/editing';
import { addByKey, joinByKey, nudge, selectAnother, selectedVertex } from '../state/keyboard-drawing';
import { act, click } from '../state/learning';
import { changeSpeed, jumpIteration, seek, stepBy, togglePlay } from '../state/player';
import { setPredicting, usePredict } from '../state/predicting';
import { togglePresenting } from '../state/presenting';
import { undo } from '../state/steering';
import { showDialog, toggleMatrix, useView } from '../state/view';
import { travel } from '../state/workspace';

export interface Command {
  readonly label: string;
  /** As `keyName` spells them. The first is the one that tooltips show. */
  readonly keys: readonly string[];
  readonly group: 'Stepping' | 'Drawing' | 'Anywhere';
  readonly run: () => void;
}

const stepping = (label: string, keys: string[], run: () => void): Command => ({
  label,
  keys,
  run,
  group: 'Stepping',
});
const drawing = (label: string, keys: string[], run: () => void): Command => ({
  label,
  keys,
  run,
  group: 'Drawing',
});
const anywhere = (label: string, keys: string[], run: () => void): Command => ({
  label,
  keys,
  run,
  group: 'Anywhere',
});

/** Every action that has a key. Buttons, the key handler and the help all read this table. */
export const COMMANDS = {
  play: stepping('Play or pause', ['Space'], togglePlay),
  next: stepping('Next step', ['→'], () => stepBy(1)),
  previous: stepping('Previous step', ['←'], () => stepBy(-1)),
  nextIteration: stepping('Next iteration', ['Shift+→'], () => jumpIteration(1)),
  previousIteration: stepping('Previous iteration', ['Shift+←'], () => jumpIteration(-1)),
  first: stepping('First step', ['Home'], () => seek(0)),
  last: stepping('Last step', ['End'], () => seek(Infinity)),
  faster: stepping('Faster', ['+', '='], () => changeSpeed(1)),
  slower: stepping('Slower', ['−'], () => changeSpeed(-1)),

  predict: stepping('Predict', ['P'], () => setPredicting(!usePredict.getState().isOn)),
  text: anywhere('This step as text', ['T'], () => showDialog('text')),
  debug: stepping('Debug', ['B'], () =>
    useView.setState(({ debugging }) => ({ debugging: !debugging, marksNeedless: false })),
  ),
  draw: drawing('Draw', ['D'], () =>
    useView.setState(({ tool }) => ({ tool: tool === 'draw' ? 'move' : 'draw' })),
  ),
  nextVertex: drawing('Select the next vertex', ['V'], () => selectAnother(1)),
  previousVertex: drawing('Select the previous vertex', ['Shift+V'], () => selectAnother(-1)),
  choose: drawing('Choose or pick it', ['C'], () => {
    const vertex = selectedVertex();
    if (vertex !== undefined) act(vertex);
  }),
  add: drawing('New vertex, joined to it', ['N'], addByKey),
  join: drawing('Begin or end an edge at it', ['E'], joinByKey),
  left: drawing('Move it left', ['Ctrl+←'], () => nudge(-1, 0)),
  right: drawing('Move it right', ['Ctrl+→'], () => nudge(1, 0)),
  up: drawing('Move it up', ['Ctrl+↑'], () => nudge(0, -1)),
  down: drawing('Move it down', ['Ctrl+↓'], () => nudge(0, 1)),
  rename: drawing('Rename', ['F2'], () =>
    useView.setState(({ selected }) => ({ renaming: selected?.kind === 'vertex' })),
  ),
  remove: drawing('Delete', ['Delete', 'Backspace'], deleteSelected),
  find: drawing('Find a vertex', ['/'], () => useView.setState(({ finding }) => ({ finding: !finding }))),
  matrix: drawing('Matrix', ['M'], toggleMatrix),
  deselect: drawing('Deselect', ['Esc'], () => {
    if (useView.getState().mode === 'presenting' && !useView.getState().selected) togglePresenting();
    useView.setState({ selected: null, joining: undefined });
  }),

  undo: anywhere('Undo', ['Ctrl+Z'], undo),
  redo: anywhere('Redo', ['Ctrl+Shift+Z', 'Ctrl+Y'], () => travel('redo')),
  forward: anywhere('Clicker forward', ['PageDown'], () => click(1)),
  back: anywhere('Clicker back', ['PageUp'], () => click(-1)),
  present: anywhere('Present', ['F'], togglePresenting),
  save: anywhere('Save workspace', ['Ctrl+S'], saveWorkspace),
  help: anywhere('Keys and help', ['?'], () => showDialog('help')),
} satisfies Record<string, Command>;

/** The props that make an icon button run a command. */
export const buttonFor = ({ label, keys, run }: Command) => ({
  label,
  title: `${label} (${keys[0]})`,
  onClick: run,
});
