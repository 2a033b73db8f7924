import { useState } from 'react';
import { changeWorkspace } from '../../lab/workspace';
import { useLab, useWorkspace } from '../context';

/** The graph's title, which a click makes editable. */
export function Title() {
  const lab = useLab();
  const { title } = useWorkspace();
  const [isEditing, setEditing] = useState(false);
  const finish = (typed: string) => {
    setEditing(false);
    if (typed.trim() !== '') changeWorkspace(lab, { title: typed.trim() });
  };
  if (!isEditing)
    return (
      <h2>
        <button type="button" title={`${title} (click to rename)`} onClick={() => setEditing(true)}>
          {title}
        </button>
      </h2>
    );
  return (
    <input
      autoFocus
      aria-label="Title"
      defaultValue={title}
      maxLength={200}
      onFocus={({ target }) => target.select()}
      onBlur={({ target }) => finish(target.value)}
      onKeyDown={({ key, currentTarget }) => {
        if (key === 'Escape') currentTarget.value = title;
        if (key === 'Escape' || key === 'Enter') currentTarget.blur();
      }}
    />
  );
}
