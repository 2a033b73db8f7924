import { FolderOpen } from 'lucide-react';
import { useState } from 'react';
import { messageOf } from '../../graph/words';
import { openingMessages, runOperation } from '../../lab/operations';
import { Dialog } from '../../ui/common/Dialog';
import { FileButton } from '../../ui/common/FileButton';
import { useDraft } from '../../ui/common/useDraft';
import { useGraph, useLab } from '../../ui/context';
import './debug.css';
import { openResult } from '../../lab/user-result';

export default function ResultDialog() {
  const lab = useLab();
  const { names } = useGraph();
  const [text, setText] = useDraft('result');
  const [error, setError] = useState<string>();
  const open = (content: string | Blob) =>
    void runOperation(lab, openingMessages('your result'), (tools) =>
      openResult(tools, content).catch((failure: unknown) => setError(messageOf(failure))),
    );
  return (
    <Dialog title="Bring your own result">
      <p>
        Give an elimination ordering for this graph: list the vertices in the order in which they are
        eliminated. Or give a tree decomposition: a PACE <code>.td</code> file, JSON, what NetworkX, Sage,
        Julia or R prints, an indented tree, or <code>{'{a,b,c} - {b,c,d}'}</code>.
      </p>
      <textarea
        data-autofocus
        className="code-box"
        aria-label="Ordering or decomposition"
        rows={8}
        spellCheck={false}
        placeholder={names.slice(0, 12).join(' ')}
        value={text}
        onChange={({ target }) => {
          setText(target.value);
          setError(undefined);
        }}
      />
      {error && (
        <p className="bad" role="alert">
          {error}
        </p>
      )}
      <div className="dialog-foot">
        <FileButton icon={FolderOpen} label="Open a result file" onFiles={([file]) => open(file)} />
        <button
          type="button"
          className="button primary"
          disabled={text.trim() === ''}
          onClick={() => open(text)}
        >
          Open
        </button>
      </div>
    </Dialog>
  );
}
