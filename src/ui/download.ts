import { writeWorkspace } from '../formats/workspace/document';
import type { Lab } from '../lab/lab';
import { runOperation } from '../lab/operations';
import { snapshotOf } from '../lab/snapshot';

/** The browser gives no signal when a download has read its object URL, so the URL is released after this time. */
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

/** Turns a title into a safe file name without an extension. */
export const fileStemOf = (title: string): string =>
  title
    .replace(/\.[a-z]\w{0,7}$/i, '')
    .replace(/[^\p{L}\p{N}_.]+/gu, '-')
    .replace(/^[-.]+|[-.]+$/g, '')
    .slice(0, 60) || 'graph';

/**
 * Downloads the workspace. This needs no worker, no storage and no code loaded on demand, so it works even when those
 * have failed.
 */
export const saveWorkspace = (lab: Lab): void =>
  download(`${fileStemOf(lab.state.workspace.title)}.treewidth.json`, writeWorkspace(snapshotOf(lab)));

/**
 * Produces the content of a file. Long work should regularly await `reportProgress` with the fraction that is done.
 * That lets the page redraw, and throws if the user has cancelled.
 */
export type ContentMaker = (
  reportProgress: (fraction: number) => Promise<void>,
) => Promise<Blob | string> | Blob | string;

/** Makes a file and downloads it, with a notice that shows the progress and lets the user cancel. */
export const exportFile = (lab: Lab, name: string, makeContent: ContentMaker): Promise<void> =>
  runOperation(
    lab,
    { topic: `export ${name}`, busy: `Making ${name}…`, failed: `Could not export ${name}` },
    async ({ signal, report }) => {
      const content = await makeContent(async (fraction) => {
        report(`${Math.round(100 * fraction)}%`);
        await new Promise((resolve) => setTimeout(resolve));
        signal.throwIfAborted();
      });
      download(name, content);
    },
  );
