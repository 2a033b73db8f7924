import { saveWorkspace } from '../state/download';
import { deleteSelected } from '../state/editing';
import { changeSpeed, jumpIteration, seek, stepBy, togglePlay } from '../state/player';
import { undo } from '../state/steering';
import { select, showDialog, toggleMatrix, useView } from '../state/view';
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

  debug: stepping('Debug', ['B'], () =>
    useView.setState(({ debugging }) => ({ debugging: !debugging, marksNeedless: false })),
  ),
  draw: drawing('Draw', ['D'], () =>
    useView.setState(({ tool }) => ({ tool: tool === 'draw' ? 'move' : 'draw' })),
  ),
  rename: drawing('Rename', ['F2'], () =>
    useView.setState(({ selected }) => ({ renaming: selected?.kind === 'vertex' })),
  ),
  remove: drawing('Delete', ['Delete', 'Backspace'], deleteSelected),
  find: drawing('Find a vertex', ['/'], () => useView.setState(({ finding }) => ({ finding: !finding }))),
  matrix: drawing('Matrix', ['M'], toggleMatrix),
  deselect: drawing('Deselect', ['Esc'], () => select(null)),

  undo: anywhere('Undo', ['Ctrl+Z'], undo),
  redo: anywhere('Redo', ['Ctrl+Shift+Z', 'Ctrl+Y'], () => travel('redo')),
  save: anywhere('Save workspace', ['Ctrl+S'], saveWorkspace),
  help: anywhere('Keys and help', ['?'], () => showDialog('help')),
} satisfies Record<string, Command>;

/** The props that make an icon button run a command. */
export const buttonFor = ({ label, keys, run }: Command) => ({
  label,
  title: `${label} (${keys[0]})`,
  onClick: run,
});
