import type { LucideIcon } from 'lucide-react';
import { buttonFor, type Command } from '../commands';

interface Props {
  readonly icon: LucideIcon;
  readonly command: Command;
  readonly isOn: boolean;
  readonly compact?: boolean;
}

/** A command that switches a mode on and off. */
export function Toggle({ icon: Icon, command, isOn, compact }: Props) {
  const { label, ...rest } = buttonFor(command);
  return (
    <button
      type="button"
      className={compact ? 'button quiet compact' : 'button quiet'}
      aria-pressed={isOn}
      {...rest}
    >
      <Icon aria-hidden />
      {label}
    </button>
  );
}
