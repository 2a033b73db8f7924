import type { Lab } from '../../lab/lab';
import { showsPictures } from '../../lab/screen';
import { commandsOf } from '../commands';

const KEY_NAMES: Record<string, string> = {
  ' ': 'Space',
  ArrowRight: '→',
  ArrowLeft: '←',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
  '-': '−',
};

/** The name of a key press as commands spell it, such as `Ctrl+Shift+Z`. */
function keyName({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  // Shift is not named for digits and symbols, because keyboard layouts differ in which of them need it.
  const isSymbol = key.length === 1 && !/[a-z ]/i.test(key);
  const name = KEY_NAMES[key] ?? (key.length === 1 ? key.toUpperCase() : key);
  const modifiers = [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && !isSymbol && 'Shift'];
  return [...modifiers.filter(Boolean), name].join('+');
}

export const isTyping = (target: EventTarget | null): boolean =>
  target instanceof HTMLElement &&
  (target.isContentEditable ||
    target.matches('textarea, input:not([type=range], [type=checkbox], [type=file])'));

/**
 * Whether the focus was last moved by a pointer, and not by Tab. If so, Space plays the run and does not press the
 * focused button again.
 */
let focusByPointer = true;

/**
 * Whether the focused control needs this key, so that no command may run. A `select` leaves the left and right arrows
 * to the stepper.
 */
function controlNeedsKey(target: EventTarget | null, name: string): boolean {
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
    if (lab.state.screen.dialog || controlNeedsKey(event.target, name)) return;
    const commands = commandsOf(lab).filter(({ keys }) => keys.includes(name));
    const command = commands.find((candidate) => candidate.enabled?.(lab.state) ?? true);
    // Also prevent the default action if the command is disabled. Otherwise, at the end of a run, an arrow key would
    // change the value of a focused menu.
    if (command ?? (commands.length > 0 && showsPictures(lab.state))) event.preventDefault();
    lab.batch(() => command?.run(lab));
  });
}
