import { urgent } from '../workers/pool';
import { pool } from '../workers/shared-pool';
import { chore } from './chores';
import { openSnapshot } from './open';
import { useView } from './view';

const parameters = () => new URLSearchParams(location.hash.slice(1));

export const addressOfApp = (): string => location.href.replace(/#.*/s, '');

/** Opens the link in the address bar, and takes it out of there: a reload must not undo later work. */
export async function openLink(): Promise<void> {
  const value = parameters().get('w') ?? (location.hash === '#w' ? '' : null);
  if (value === null) return;
  await chore(
    { topic: 'open', busy: 'Opening the link…', failed: 'Could not open the link' },
    async (signal) => openSnapshot(await pool.run('readLink', { value }, { signal, urgent })),
  );
  if (useView.getState().mode !== 'embedded') history.replaceState(null, '', addressOfApp());
}
