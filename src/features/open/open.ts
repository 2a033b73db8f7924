import type { Example } from '../../gallery/examples';
import { type Drawing, EMPTY_DRAWING } from '../../graph/drawing';
import { formatCount, shorten } from '../../graph/words';
import type { Lab } from '../../lab/lab';
import { type Action, dismiss, notify } from '../../lab/notices';
import { openingMessages, runOperation } from '../../lab/operations';
import { showDialog } from '../../lab/screen';
import { openResult } from '../../lab/user-result';
import { openSnapshot, openWorkspace } from '../../lab/workspace';
import { saveDraft } from '../../ui/common/useDraft';
import type { App } from '../../ui/plugin';
import type { InputOf } from '../../workers/tasks';
import { readingSlice } from './reading';

/** A larger input is not offered for editing in the paste dialog. */
const MAX_EDITABLE_BYTES = 2 ** 20;

/** Shows a text in the paste dialog, where the user can correct it or choose its format. */
export function editAsText(lab: Lab, text: string): void {
  saveDraft(lab, 'graph', text);
  dismiss(lab, 'open');
  showDialog(lab, 'paste');
}

/** The actions that an error notice offers when an input cannot be read. */
function remediesFor(lab: Lab, { content }: InputOf<'read'>): Action[] {
  const isText = typeof content === 'string' || !/^image|pdf|zip|officedocument/.test(content.type);
  if (!isText || new Blob([content]).size > MAX_EDITABLE_BYTES) return [];
  const edit = () =>
    runOperation(lab, openingMessages('the text'), async ({ run }) =>
      editAsText(lab, await run('decode', { content })),
    );
  return [{ label: 'Edit the text', run: () => void edit() }];
}

/**
 * Replaces the graph by the one in a file or a text. If that fails, the current graph stays.
 * Vertices that were in the drawing `before` keep their places.
 */
export const openInput = (
  lab: Lab,
  title: string,
  input: InputOf<'read'>,
  { wasPreviewed = false, before }: { wasPreviewed?: boolean; before?: Drawing } = {},
): Promise<void> =>
  runOperation(lab, { ...openingMessages(title), remedies: remediesFor(lab, input) }, async ({ run }) => {
    const {
      graph,
      positions: stored,
      snapshot,
      graphCount: count = 1,
      ...details
    } = await run('read', input);
    const origin = typeof input.content === 'string' ? 'own' : 'file';
    if (snapshot) return openSnapshot(lab, snapshot, { origin });
    if (count > 1 && input.index === undefined) {
      readingSlice.set(lab, { collection: { title, input, count } });
      return showDialog(lab, 'collection');
    }
    const positions = await run('layout', { graph, stored, before });
    const { format, warnings, leftOut = [], alternatives, text, primalOf } = details;
    const guessed = alternatives && {
      format,
      warnings,
      leftOut,
      alternatives,
      text,
      fileName: input.fileName,
      index: input.index,
    };
    openWorkspace(lab, {
      title: primalOf ? `Primal graph of ${input.fileName ? title : primalOf}` : title,
      origin,
      drawing: { graph, positions },
      fields: { guessed },
      settings: graph.arcs && { algorithm: 'moralise' },
    });
    if (warnings.length > 0 && !wasPreviewed)
      notify(lab, {
        topic: 'open',
        kind: 'warning',
        title: `Opened ${shorten(title, 60)}`,
        details: warnings,
      });
  });

export const restoreBackupFile = ({ lab, autosave }: App, file: File): Promise<void> =>
  runOperation(
    lab,
    { topic: 'open', busy: 'Restoring…', failed: `Could not restore ${shorten(file.name, 60)}` },
    async () => {
      const { restoreBackup } = await import('../../lab/persistence/backup');
      const { added, all } = await restoreBackup(autosave, await file.text());
      const details =
        added > 0 && added < all
          ? [
              `${formatCount(all - added)} of the ${formatCount(all)} entries in the backup were here already.`,
            ]
          : [];
      notify(lab, {
        topic: 'open',
        kind: 'info',
        title:
          added > 0
            ? `Added ${formatCount(added)} to My graphs`
            : 'Everything in this backup is here already',
        details,
      });
    },
  );

/** Opens a `.td` file as a result for the current graph, a backup into My graphs, and any other file as a graph. */
export async function openFile(app: App, file: File): Promise<void> {
  const { lab } = app;
  if (/\.td$/i.test(file.name))
    return runOperation(lab, openingMessages(file.name), (tools) => openResult(tools, file));
  const start = await file
    .slice(0, 100)
    .text()
    .catch(() => '');
  if (!start.includes('"treewidth-lab-backup"'))
    return openInput(lab, file.name, { content: file, fileName: file.name });
  await restoreBackupFile(app, file);
  showDialog(lab, 'my-graphs');
}

export const openGenerated = (lab: Lab, title: string, recipe: InputOf<'generate'>): Promise<void> =>
  runOperation(lab, openingMessages(title), async ({ run }) =>
    openWorkspace(lab, {
      title,
      exampleTitle: title,
      origin: 'file',
      drawing: await run('generate', recipe),
    }),
  );

export const openExample = (lab: Lab, { title, drawing, algorithm }: Example): void =>
  openWorkspace(lab, {
    title,
    exampleTitle: title,
    origin: 'example',
    drawing,
    settings: { algorithm, ties: 'lowest', from: undefined },
  });

export const openBlank = (lab: Lab): void =>
  openWorkspace(lab, { title: 'My graph', origin: 'example', drawing: EMPTY_DRAWING });
