import type { LucideIcon } from 'lucide-react';
import type { Command } from '../../lab/feature';
import { useLab, useSelect } from '../context';

interface Props {
  readonly command: Command;
  readonly icon: LucideIcon;
  /** If set, the button shows its label beside the icon, and this string is its CSS class in place of `className`. */
  readonly withLabel?: string;
  readonly className?: string;
  /** Replaces the command's label. It must tell the state, as "Pause" does, because `aria-pressed` is then not set. */
  readonly label?: string;
}

/** A button that runs a command. The command says whether the button is enabled and whether it is pressed. */
export function CommandButton({ command, icon: Icon, withLabel, className = '', label }: Props) {
  const lab = useLab();
  const isEnabled = useSelect((state) => command.enabled?.(state) ?? true);
  const isChecked = useSelect((state) => command.checked?.(state));
  const name = label ?? command.label;
  return (
    <button
      type="button"
      className={withLabel ?? `icon-button ${className}`}
      aria-label={withLabel ? undefined : name}
      aria-pressed={label ? undefined : isChecked}
      title={`${name} (${command.keys[0]})`}
      disabled={!isEnabled}
      onClick={() => lab.batch(() => command.run(lab))}
    >
      <Icon aria-hidden />
      {withLabel && name}
    </button>
  );
}
