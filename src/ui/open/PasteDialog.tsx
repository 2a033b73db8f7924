import { useEffect, useMemo, useState } from 'react';
import { READERS } from '../../formats/read';
import { vertexCount, vertices } from '../../graph/graph';
import { sizeOf } from '../../graph/words';
import { draftOf, keepDraft } from '../../state/drafts';
import { openText } from '../../state/open';
import { list } from '../../trace/sentence';
import { closeDialog, Dialog } from '../common/Dialog';
import { SelectField } from '../common/Field';
import { SentenceView } from '../common/SentenceView';
import { useTask } from '../common/useTask';
import { Thumbnail } from './Thumbnail';

const MOST_SKETCHED = 100;

export default function PasteDialog() {
  const [text, setText] = useState(draftOf('graph') ?? '');
  const [format, setFormat] = useState<string>();
  const input = useMemo(() => (text.trim() === '' ? undefined : { content: text, format }), [text, format]);
  const { output: reading, error } = useTask('read', input);
  const { input: drawn, output: positions } = useTask(
    'layout',
    useMemo(
      () =>
        reading && vertexCount(reading.graph) <= MOST_SKETCHED
          ? { graph: reading.graph, stored: reading.positions }
          : undefined,
      [reading],
    ),
  );
  const open = () => {
    closeDialog();
    void openText(text, format);
  };
  useEffect(() => {
    keepDraft('graph', text);
  }, [text]);
  return (
    <Dialog title="Paste or type a graph">
      <textarea
        data-autofocus
        className="code-box"
        aria-label="Graph as text"
        rows={9}
        spellCheck={false}
        placeholder={'a b\nb c\nc a\n\nor a-b-c-a, or the content of a graph file'}
        value={text}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={({ key, ctrlKey, metaKey }) => key === 'Enter' && (ctrlKey || metaKey) && input && open()}
      />
      <div className="paste-preview">
        <div className="preview" role="status" aria-label="Preview">
          {!input && <p className="muted">One edge to a line is enough.</p>}
          {error && <p className="bad">{error}</p>}
          {reading && (
            <p className="good">
              {reading.format},{' '}
              {(reading.graphCount ?? 1) > 1 ? `${reading.graphCount} graphs` : sizeOf(reading.graph)}
            </p>
          )}
          {reading && vertexCount(reading.graph) > 0 && (
            <p className="muted">
              Vertices:{' '}
              <SentenceView sentence={list(vertices(reading.graph))} names={reading.graph.names} inert />
            </p>
          )}
          {reading?.warnings.map((warning) => (
            <p key={warning} className="muted">
              {warning}
            </p>
          ))}
        </div>
        {reading && drawn?.graph === reading.graph && positions && (
          <Thumbnail drawing={{ graph: drawn.graph, positions }} />
        )}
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
