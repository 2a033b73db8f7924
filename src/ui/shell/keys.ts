import type { Lab } from '../../lab/lab';
import { showsPictures } from '../../lab/screen';
import { commandsOf } from '../commands';

const SPELLINGS: Record<string, string> = {
  ' ': 'Space',
  ArrowRight: '→',
  ArrowLeft: '←',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
  '-': '−',
};

function keyName({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  const isSymbol = key.length === 1 && !/[a-z ]/i.test(key);
  const name = SPELLINGS[key] ?? (key.length === 1 ? key.toUpperCase() : key);
  const held = [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && !isSymbol && 'Shift'];
  return [...held.filter(Boolean), name].join('+');
}

export const isTyping = (target: EventTarget | null): boolean =>
  target instanceof HTMLElement &&
  (target.isContentEditable ||
    target.matches('textarea, input:not([type=range], [type=checkbox], [type=file])'));

/** Whether the focus was last moved by a pointer. Space then plays, rather than press a button again. */
let focusByPointer = true;

/** Whether the focused control needs this key for itself. A select leaves the sideways arrows to the stepper. */
function isTaken(target: EventTarget | null, name: string): boolean {
  if (isTyping(target)) return true;
  if (!(target instanceof HTMLElement)) return false;
  if (target.closest('[role=menu], option')) return true;
  if (name === 'Space')
    return (
      !focusByPointer && target.matches('button, select, summary, input:not([type=range]), [role=button]')
    );
  if (target.matches('select')) return !focusByPointer && !/[→←]|Ctrl|Page/.test(name);
  return !focusByPointer && target.matches('[role=tab]') && /[→←]/.test(name);
}

export function listenForKeys(lab: Lab): void {
  window.addEventListener('pointerdown', () => (focusByPointer = true), true);
  window.addEventListener('keydown', (event) => {
    if (event.key === 'Tab') focusByPointer = false;
    if (event.defaultPrevented || typeof event.key !== 'string') return;
    const name = keyName(event);
    if (lab.state.screen.dialog || isTaken(event.target, name)) return;
    const commands = commandsOf(lab).filter(({ keys }) => keys.includes(name));
    const command = commands.find((one) => one.enabled?.(lab.state) ?? true);
    // At the end of a run, an arrow still must not change the menu that has the focus.
    if (command ?? (commands.length > 0 && showsPictures(lab.state))) event.preventDefault();
    lab.batch(() => command?.run(lab));
  });
}
