import { useEffect, useState } from 'react';
import { READERS } from '../../formats/read';
import { edgeCount, vertexCount } from '../../graph/graph';
import { describeSize, messageOf } from '../../graph/words';
import { openText } from '../../state/open';
import { isAbort } from '../../workers/pool';
import { pool } from '../../workers/shared-pool';
import { closeDialog, Dialog } from '../common/Dialog';
import { SelectField } from '../common/Field';

interface Preview {
  readonly summary: string;
  readonly warnings?: readonly string[];
}

const TYPING_PAUSE_MS = 120;

/** What the text would open as. It has `warnings`, maybe none, exactly if it can be opened. */
function usePreview(content: string, format: string | undefined): Preview | undefined {
  const [preview, setPreview] = useState<Preview>();
  useEffect(() => {
    const controller = new AbortController();
    const read = () =>
      pool
        .run('read', { content, format }, { signal: controller.signal, urgent: () => true })
        .then(({ graph, format: name, warnings }) =>
          setPreview({ summary: `${name}, ${describeSize(vertexCount(graph), edgeCount(graph))}`, warnings }),
        )
        .catch((error: unknown) => isAbort(error) || setPreview({ summary: messageOf(error) }));
    const timer = setTimeout(() => void read(), TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [content, format]);
  return content.trim() === '' ? undefined : preview;
}

/** Outlives the dialog, so that a stray click beside it costs no typing. */
let draft = '';

export default function PasteDialog() {
  const [text, setText] = useState(draft);
  const [format, setFormat] = useState<string>();
  const preview = usePreview(text, format);
  const open = () => {
    closeDialog();
    void openText(text, format);
  };
  useEffect(() => {
    draft = text;
  }, [text]);
  return (
    <Dialog title="Paste or type a graph">
      <textarea
        data-autofocus
        className="code-box"
        aria-label="Graph as text"
        rows={11}
        spellCheck={false}
        placeholder={'a b\nb c\nc a\n\nor a-b-c-a, or the content of a graph file'}
        value={text}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={({ key, ctrlKey, metaKey }) =>
          key === 'Enter' && (ctrlKey || metaKey) && preview?.warnings && open()
        }
      />
      <div className="preview" role="status" aria-label="Preview">
        {!preview && <p className="muted">One edge to a line is enough.</p>}
        {preview && <p className={preview.warnings ? 'good' : 'bad'}>{preview.summary}</p>}
        {preview?.warnings?.map((warning) => (
          <p key={warning} className="muted">
            {warning}
          </p>
        ))}
      </div>
      <div className="dialog-foot">
        <SelectField
          label="Format"
          className="inline"
          value={format ?? ''}
          onChange={(id) => setFormat(id || undefined)}
        >
          <option value="">Detect</option>
          {READERS.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </SelectField>
        <button type="button" className="button primary" disabled={!preview?.warnings} onClick={open}>
          Open
        </button>
      </div>
    </Dialog>
  );
}
