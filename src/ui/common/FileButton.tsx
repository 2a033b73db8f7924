import type { LucideIcon } from 'lucide-react';

interface Props {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly takes?: 'several' | 'folder';
  readonly quiet?: boolean;
  readonly onFiles: (files: File[]) => void;
}

export function FileButton({ icon: Icon, label, takes, quiet, onFiles }: Props) {
  return (
    <label className={quiet ? 'button quiet' : 'button'}>
      <Icon aria-hidden />
      <span>{label}</span>
      <input
        type="file"
        className="covering"
        aria-label={label}
        title={label}
        multiple={takes === 'several'}
        {...(takes === 'folder' && { webkitdirectory: '' })}
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          // Otherwise, choosing the same file again would fire no event.
          target.value = '';
        }}
      />
    </label>
  );
}
