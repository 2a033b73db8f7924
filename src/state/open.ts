import { create } from 'zustand';
import { intervalOf } from '../algorithms/bounds';
import { measureOrdering } from '../algorithms/elimination/measure';
import { findAlgorithm, findWalkthrough } from '../algorithms/registry';
import type { Reading } from '../formats/read';
import type { Snapshot } from '../formats/workspace/document';
import type { Example } from '../gallery/examples';
import { EMPTY_DRAWING } from '../graph/drawing';
import { quoted, shorten } from '../graph/words';
import type { LayoutName } from '../layout/layouts';
import { urgent } from '../workers/pool';
import { pool } from '../workers/shared-pool';
import type { InputOf } from '../workers/tasks';
import { chore } from './chores';
import { keepDraft } from './drafts';
import { dismiss, type Notice, notify } from './notices';
import { adoptResult, LONG_RUN_SECONDS, startJob } from './results';
import { goTo } from './run';
import { openResult } from './steering';
import { isTrusted } from './trust';
import { showDialog, useView } from './view';
import { editDrawing, openWorkspace, useWorkspace } from './workspace';

/** A file of several graphs that waits for the user to choose one. */
export const useCollection = create<{ title?: string; input?: InputOf<'read'>; count: number }>(() => ({
  count: 0,
}));

export function openSnapshot({ step, found, debug, ...workspace }: Snapshot): void {
  const { algorithm, from } = workspace.settings;
  const unknown = [
    findWalkthrough(algorithm) ? undefined : algorithm,
    from && !findAlgorithm(from) ? from : undefined,
  ].find(Boolean);
  if (unknown)
    notify({ topic: 'open', kind: 'warning', title: `This version has no algorithm ${quoted(unknown)}.` });
  openWorkspace({
    ...workspace,
    settings: { start: undefined, from: undefined, shape: undefined, ...workspace.settings },
  });
  if (found && findAlgorithm(algorithm)?.closesGap) {
    const ordering = Int32Array.from(found.ordering);
    const { width, fill } = measureOrdering(workspace.drawing.graph, ordering);
    adoptResult({
      algorithm,
      value: width,
      fill,
      ordering,
      lower: intervalOf(workspace.drawing.graph, []).lower,
      finished: false,
      ms: 0,
    });
    if (found.finished) startJob(algorithm, undefined, LONG_RUN_SECONDS);
  }
  goTo(step);
  useView.setState({ debugging: debug !== undefined, marksNeedless: debug?.marksNeedless ?? false });
  if (workspace.settings.lesson) useView.setState({ tab: 'lessons' });
  if (workspace.settings.code !== undefined && !isTrusted(workspace.settings.code)) showDialog('heuristic');
}

export const opening = (title: string) => ({
  topic: 'open',
  busy: `Opening ${shorten(title, 60)}…`,
  failed: `Could not open ${shorten(title, 60)}`,
});

async function openReading(
  title: string,
  { graph, positions: stored, warnings, snapshot, format, leftOut = [], alternatives, text }: Reading,
  { fileName, index }: InputOf<'read'>,
  signal: AbortSignal,
) {
  if (snapshot) return openSnapshot(snapshot);
  const positions = await pool.run('layout', { graph, stored }, { signal, urgent });
  const guessed = alternatives && { format, warnings, leftOut, alternatives, text, fileName, index };
  openWorkspace({
    title,
    drawing: { graph, positions },
    guessed,
    settings: graph.arcs && { algorithm: 'moralise' },
  });
  if (warnings.length > 0)
    notify({ topic: 'open', kind: 'warning', title: `Opened ${shorten(title, 60)}`, details: warnings });
}

/** Shows a text in the paste box, where it can be mended or given a format. */
export function editAsText(text: string): void {
  dismiss('open');
  keepDraft('graph', text);
  showDialog('paste');
}

const MOST_BYTES_EDITED = 2 ** 20;

function remedyFor({ content }: InputOf<'read'>): Notice['action'] {
  const isText = typeof content === 'string' || !/^image|pdf|zip|officedocument/.test(content.type);
  if (!isText || new Blob([content]).size > MOST_BYTES_EDITED) return undefined;
  const run = () =>
    void chore(opening('the text'), async (signal) =>
      editAsText(await pool.run('decode', { content }, { signal, urgent })),
    );
  return { label: 'Edit the text', run };
}

/** Replaces the graph by the one in a file or a text. If that fails, the current graph stays. */
export const openInput = (title: string, input: InputOf<'read'>): Promise<void> =>
  chore({ ...opening(title), remedy: remedyFor(input) }, async (signal) => {
    const reading = await pool.run('read', input, { signal, urgent });
    const { graphCount: count = 1 } = reading;
    if (count === 1 || input.index !== undefined) return openReading(title, reading, input, signal);
    useCollection.setState({ title, input, count });
    showDialog('collection');
  });

/** A `.td` file is a result for the current graph. */
export const openFile = (file: File): Promise<void> =>
  /\.td$/i.test(file.name)
    ? chore(opening(file.name), () => openResult(file))
    : openInput(file.name, { content: file, fileName: file.name });

export const openText = (content: string, format?: string): Promise<void> =>
  openInput('Pasted graph', { content, format });

export const openGenerated = (title: string, recipe: InputOf<'generate'>): Promise<void> =>
  chore(opening(title), async (signal) =>
    openWorkspace({ title, drawing: await pool.run('generate', recipe, { signal, urgent }) }),
  );

export const openExample = ({ title, drawing, algorithm }: Example): void =>
  openWorkspace({ title, drawing, settings: { algorithm, ties: 'lowest', from: undefined } });

export const openBlank = (): void => openWorkspace({ title: 'My graph', drawing: EMPTY_DRAWING });

export const rearrange = (name: LayoutName, done: () => void): Promise<void> =>
  chore({ topic: 'layout', busy: 'Laying out…', failed: 'Could not lay out the graph' }, async (signal) => {
    const { graph } = useWorkspace.getState().drawing;
    const positions = await pool.run('layout', { graph, name }, { signal, urgent });
    editDrawing((drawing) => (drawing.graph === graph ? { graph, positions } : drawing));
    done();
  });
