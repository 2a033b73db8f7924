import { writeWorkspace } from '../formats/workspace/document';
import type { Lab } from '../lab/lab';
import { runOperation } from '../lab/notices';
import { snapshotOf } from '../lab/snapshot';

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

/** Needs no worker, no storage and no further code, so it works when they do not. */
export const saveWorkspace = (lab: Lab): void =>
  download(`${stemOf(lab.state.workspace.title)}.treewidth.json`, writeWorkspace(snapshotOf(lab)));

export type Make = (breathe: (share: number) => Promise<void>) => Promise<Blob | string> | Blob | string;

/** Makes a file and downloads it. A long `make` calls `breathe`, which lets the page draw and the user cancel. */
export const exportFile = (lab: Lab, name: string, make: Make): Promise<void> =>
  runOperation(
    lab,
    { topic: `export ${name}`, busy: `Making ${name}…`, failed: `Could not export ${name}` },
    async ({ signal, report }) => {
      const content = await make(async (share) => {
        report(`${Math.round(100 * share)}%`);
        await new Promise((resolve) => setTimeout(resolve));
        signal.throwIfAborted();
      });
      download(name, content);
    },
  );
