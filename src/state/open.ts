import type { Reading } from '../formats/read';
import type { Example } from '../gallery/examples';
import { EMPTY_DRAWING } from '../graph/drawing';
import { shorten } from '../graph/words';
import { pool } from '../workers/shared-pool';
import { chore } from './chores';
import { notify } from './notices';
import { openWorkspace } from './workspace';

const urgent = () => true;

/** Replaces the graph by the one that `load` gives. If that fails, the current graph stays. */
export function openWith(title: string, load: (signal: AbortSignal) => Promise<Reading>): Promise<void> {
  const shown = shorten(title, 60);
  const wording = { topic: 'open', busy: `Opening ${shown}…`, failed: `Could not open ${shown}` };
  return chore(wording, async (signal) => {
    const { graph, positions: stored, warnings } = await load(signal);
    const positions = await pool.run('layout', { graph, stored }, { signal, urgent });
    openWorkspace({ title, drawing: { graph, positions } });
    if (warnings.length > 0)
      notify({ topic: 'open', kind: 'warning', title: `Opened ${shown}`, details: warnings });
  });
}

export const openFile = (file: File): Promise<void> =>
  openWith(file.name, (signal) =>
    pool.run('read', { content: file, fileName: file.name }, { signal, urgent }),
  );

export const PASTED_TITLE = 'Pasted graph';

export const openText = (content: string, format?: string): Promise<void> =>
  openWith(PASTED_TITLE, (signal) => pool.run('read', { content, format }, { signal, urgent }));

export const openExample = ({ title, drawing, algorithm }: Example): void =>
  openWorkspace({ title, drawing, settings: { algorithm, ties: 'lowest', from: undefined } });

export const openBlank = (): void => openWorkspace({ title: 'My graph', drawing: EMPTY_DRAWING });
