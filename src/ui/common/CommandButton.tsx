import type { LucideIcon } from 'lucide-react';
import type { Command } from '../../lab/feature';
import { useLab, useSelect } from '../context';

interface Props {
  readonly command: Command;
  readonly icon: LucideIcon;
  /** With a class for a button that shows its label; without one, it is only an icon. */
  readonly withLabel?: string;
  readonly className?: string;
  readonly label?: string;
}

/** A button that is enabled and pressed as its command says. A `label` of its own says the state instead. */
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
