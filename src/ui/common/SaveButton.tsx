import { Download } from 'lucide-react';

export function SaveButton({ label, onClick }: { label: string; onClick: () => void }) {
  return (
    <button type="button" className="button quiet" onClick={onClick}>
      <Download aria-hidden />
      {label}
    </button>
  );
}
