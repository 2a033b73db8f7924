import { useState } from 'react';
import type { SnippetKind } from '../../formats/snippets';
import { vertexCount } from '../../graph/graph';
import { runOperation } from '../../lab/notices';
import { showDialog } from '../../lab/screen';
import { useGraph, useLab } from '../../ui/context';
import './export.css';

const SNIPPETS: readonly { kind: SnippetKind; label: string; done: string }[] = [
  { kind: 'edges', label: 'Edge list', done: 'Copied the edge list.' },
  { kind: 'graph6', label: 'graph6 line', done: 'Copied as graph6, which has no names.' },
  { kind: 'networkx', label: 'NetworkX', done: 'Copied a line for NetworkX.' },
  { kind: 'sage', label: 'Sage', done: 'Copied a line for Sage.' },
];

const REFUSED = 'The browser does not allow copying. Copy the text from here.';

/** Safari allows writing only during the click, so the clipboard is given a promise of the text. */
async function toClipboard(text: Promise<string>): Promise<boolean> {
  const type = 'text/plain';
  const blob = text.then((written) => new Blob([written], { type }));
  // The caller reports a failure of the text, also when the clipboard never asks for it.
  blob.catch(() => {});
  try {
    await navigator.clipboard.write([new ClipboardItem({ [type]: blob })]);
    return true;
  } catch {
    return false;
  }
}

/** Puts the graph on the clipboard as text. If the browser refuses, the text is shown to be copied by hand. */
export function CopyGraph() {
  const lab = useLab();
  const graph = useGraph();
  const [outcome, setOutcome] = useState<{ message: string; refused?: string }>();
  const isEmpty = vertexCount(graph) === 0;
  const copy = (kind: SnippetKind, done: string) =>
    runOperation(
      lab,
      { topic: 'export', busy: 'Copying…', failed: 'Could not copy the graph' },
      async ({ run }) => {
        setOutcome(undefined);
        const text = run('snippet', { graph, kind });
        const [written, isCopied] = await Promise.all([text, toClipboard(text)]);
        setOutcome(
          isCopied
            ? { message: graph.weights ? `${done} The weights are not part of it.` : done }
            : { message: REFUSED, refused: written },
        );
      },
    );
  return (
    <>
      {SNIPPETS.map(({ kind, label, done }) => (
        <button
          key={kind}
          type="button"
          className="button"
          disabled={isEmpty}
          onClick={() => void copy(kind, done)}
        >
          {label}
        </button>
      ))}
      <button
        type="button"
        className="button"
        disabled={isEmpty}
        onClick={() => showDialog(lab, 'edit-text')}
      >
        Edit as text
      </button>
      <p className="muted small copy-outcome" role="status" aria-label="Clipboard">
        {outcome?.message ?? 'Copy the graph to the clipboard, or edit it here.'}
      </p>
      {outcome?.refused && (
        <textarea
          autoFocus
          readOnly
          className="code-box copy-outcome"
          aria-label="Text to copy"
          rows={3}
          value={outcome.refused}
          onFocus={({ target }) => target.select()}
        />
      )}
    </>
  );
}
