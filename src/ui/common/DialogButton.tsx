import type { LucideIcon } from 'lucide-react';
import { showDialog } from '../../lab/screen';
import { useLab } from '../context';

export function DialogButton({
  dialog,
  icon: Icon,
  label,
}: {
  dialog: string;
  icon: LucideIcon;
  label: string;
}) {
  const lab = useLab();
  return (
    <button type="button" className="button quiet" title={label} onClick={() => showDialog(lab, dialog)}>
      <Icon aria-hidden />
      <span>{label}</span>
    </button>
  );
}
