import { useState } from 'react';
import type { Lab } from '../../lab/lab';
import { useLab } from '../context';

const keyOf = (name: string) => `treewidth-lab:draft:1:${name}`;

export const draftOf = ({ storage }: Lab, name: string): string | undefined =>
  storage.session.get(keyOf(name));
export const saveDraft = ({ storage }: Lab, name: string, text: string): void =>
  storage.session.set(keyOf(name), text);

/**
 * State for text that the user types in a dialog. The text is kept when the dialog closes and, if the browser allows
 * storage, when the page is reloaded.
 */
export function useDraft(name: string): [string, (text: string) => void] {
  const lab = useLab();
  const [text, setText] = useState(() => draftOf(lab, name) ?? '');
  const change = (typed: string) => {
    saveDraft(lab, name, typed);
    setText(typed);
  };
  return [text, change];
}
