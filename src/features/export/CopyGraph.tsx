import { useState } from 'react';
import type { SnippetKind } from '../../formats/snippets';
import { vertexCount } from '../../graph/graph';
import { runOperation } from '../../lab/operations';
import { showDialog } from '../../lab/screen';
import { useGraph, useLab } from '../../ui/context';

const SNIPPETS: readonly { kind: SnippetKind; label: string; successMessage: string }[] = [
  { kind: 'edges', label: 'Edge list', successMessage: 'Copied the edge list.' },
  { kind: 'graph6', label: 'graph6 line', successMessage: 'Copied as graph6, which has no names.' },
  { kind: 'networkx', label: 'NetworkX', successMessage: 'Copied a line for NetworkX.' },
  { kind: 'sage', label: 'Sage', successMessage: 'Copied a line for Sage.' },
];

const REFUSED_MESSAGE = 'The browser does not allow copying. Copy the text from here.';

/**
 * Returns whether the text was copied. Safari allows writing only during the click, so the clipboard is given a promise
 * of the text.
 */
async function writeToClipboard(text: Promise<string>): Promise<boolean> {
  const type = 'text/plain';
  const blob = text.then((written) => new Blob([written], { type }));
  // The caller reports it if `text` fails. This avoids an unhandled rejection if the clipboard never reads `blob`.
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
  const [outcome, setOutcome] = useState<{ message: string; textToCopy?: string }>();
  const isEmpty = vertexCount(graph) === 0;
  const copy = (kind: SnippetKind, successMessage: string) =>
    runOperation(
      lab,
      { topic: 'export', busy: 'Copying…', failed: 'Could not copy the graph' },
      async ({ run }) => {
        setOutcome(undefined);
        const text = run('snippet', { graph, kind });
        const [written, isCopied] = await Promise.all([text, writeToClipboard(text)]);
        setOutcome(
          isCopied
            ? {
                message: graph.weights ? `${successMessage} The weights are not part of it.` : successMessage,
              }
            : { message: REFUSED_MESSAGE, textToCopy: written },
        );
      },
    );
  return (
    <>
      {SNIPPETS.map(({ kind, label, successMessage }) => (
        <button
          key={kind}
          type="button"
          className="button"
          disabled={isEmpty}
          onClick={() => void copy(kind, successMessage)}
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
      {outcome?.textToCopy && (
        <textarea
          autoFocus
          readOnly
          className="code-box copy-outcome"
          aria-label="Text to copy"
          rows={3}
          value={outcome.textToCopy}
          onFocus={({ target }) => target.select()}
        />
      )}
    </>
  );
}
