import { useEffect, useMemo, useState } from 'react';
import { READERS } from '../../formats/read';
import { sizeOf } from '../../graph/words';
import { openText } from '../../state/open';
import { closeDialog, Dialog } from '../common/Dialog';
import { SelectField } from '../common/Field';
import { useTask } from '../common/useTask';

/** Outlives the dialog, so that a stray click beside it costs no typing. */
let draft = '';

export default function PasteDialog() {
  const [text, setText] = useState(draft);
  const [format, setFormat] = useState<string>();
  const input = useMemo(() => (text.trim() === '' ? undefined : { content: text, format }), [text, format]);
  const { output: reading, error } = useTask('read', input);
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
        onKeyDown={({ key, ctrlKey, metaKey }) => key === 'Enter' && (ctrlKey || metaKey) && input && open()}
      />
      <div className="preview" role="status" aria-label="Preview">
        {!input && <p className="muted">One edge to a line is enough.</p>}
        {error && <p className="bad">{error}</p>}
        {reading && (
          <p className="good">
            {reading.format},{' '}
            {(reading.graphCount ?? 1) > 1 ? `${reading.graphCount} graphs` : sizeOf(reading.graph)}
          </p>
        )}
        {reading?.warnings.map((warning) => (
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
        <button type="button" className="button primary" disabled={!reading} onClick={open}>
          Open
        </button>
      </div>
    </Dialog>
  );
}
