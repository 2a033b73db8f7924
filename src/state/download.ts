import { type Snapshot, writeWorkspace } from '../formats/workspace/document';
import { chore } from './chores';
import { isActive, useResults } from './results';
import { cursor } from './run';
import { useView } from './view';
import { useWorkspace } from './workspace';

const URL_LIFETIME_MS = 60_000;

export function download(name: string, content: Blob | string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    content instanceof Blob ? content : new Blob([content], { type: 'application/octet-stream' }),
  );
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFETIME_MS);
}

/** A title as the start of a file name. */
export const stemOf = (title: string): string =>
  title
    .replace(/\.[a-z]\w{0,7}$/i, '')
    .replace(/[^\p{L}\p{N}_.]+/gu, '-')
    .replace(/^[-.]+|[-.]+$/g, '')
    .slice(0, 60) || 'graph';

export function snapshot(): Snapshot {
  const workspace = useWorkspace.getState();
  const { graph, jobs } = useResults.getState();
  const job = graph === workspace.drawing.graph ? jobs.get(workspace.settings.algorithm) : undefined;
  const result = job && !isActive(job) ? job.result : undefined;
  const found =
    result?.lower !== undefined && result.ordering
      ? { ordering: [...result.ordering], finished: result.finished }
      : undefined;
  const { tab, debugging, marksNeedless } = useView.getState();
  const settings = tab === 'lessons' ? workspace.settings : { ...workspace.settings, lesson: undefined };
  return {
    ...workspace,
    guessed: undefined,
    settings,
    step: cursor(),
    found,
    debug: debugging ? { marksNeedless } : undefined,
  };
}

/** Needs no worker, no storage and no further code, so it works when they do not. */
export function saveWorkspace(): void {
  download(`${stemOf(useWorkspace.getState().title)}.treewidth.json`, writeWorkspace(snapshot()));
}

export const SAVE_ACTION = { label: 'Save to a file', run: saveWorkspace };

export type Make = (breathe: (share: number) => Promise<void>) => Promise<Blob | string> | Blob | string;

/** Makes a file and downloads it. A long `make` calls `breathe`, which lets the page draw and the user cancel. */
export const exportFile = (name: string, make: Make): Promise<void> =>
  chore(
    { topic: `export ${name}`, busy: `Making ${name}…`, failed: `Could not export ${name}` },
    async (signal, say) => {
      const content = await make(async (share) => {
        say(`${Math.round(100 * share)}%`);
        await new Promise((resolve) => setTimeout(resolve));
        signal.throwIfAborted();
      });
      download(name, content);
    },
  );
