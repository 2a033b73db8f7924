import { useMemo, useState } from 'react';
import { WAYS_TO_READ } from '../../formats/guess/formats';
import { FORMATS } from '../../formats/read';
import { findGraphByName } from '../../gallery/search';
import { describeGraphSize } from '../../graph/words';
import { showDialog } from '../../lab/screen';
import { Dialog } from '../../ui/common/Dialog';
import { SelectField } from '../../ui/common/Field';
import { Thumbnail } from '../../ui/common/Thumbnail';
import { useDraft } from '../../ui/common/useDraft';
import { useTask } from '../../ui/common/useTask';
import { useLab, useWorkspace } from '../../ui/context';
import type { applyText } from './edit-text';
import { openExample, openInput } from './open';
import { describeAlternative, GraphThumbnail, ReadingPreview } from './ReadingPreview';
import { NameSuggestions, WellKnownPreview } from './WellKnownNames';

/** With these options, the dialog edits the open graph instead of opening a new graph. */
interface EditOptions {
  readonly title: string;
  /** Absent while a worker is still writing the graph as text. */
  readonly text?: string;
  readonly setText: (text: string) => void;
  readonly apply: typeof applyText;
}

export default function PasteDialog({ edit }: { edit?: EditOptions }) {
  const lab = useLab();
  const draft = useDraft('graph');
  const [text, setText] = edit ? [edit.text ?? '', edit.setText] : draft;
  const isLoading = edit !== undefined && edit.text === undefined;
  const { drawing } = useWorkspace();
  const [format, setFormat] = useState<string>();
  const input = useMemo(() => (text.trim() === '' ? undefined : { content: text, format }), [text, format]);
  const answer = useTask('read', input);
  // "Wagner graph" could be the name of a graph, or an edge between two vertices. It is read as a name unless the user
  // chooses the other reading. `literalText` is the text for which the user has done so.
  const [literalText, setLiteralText] = useState<string>();
  const acceptsNames = !edit && format === undefined && text !== literalText;
  const wellKnown = acceptsNames ? findGraphByName(text) : undefined;
  const { output: reading, error } = wellKnown ? {} : answer;
  const canOpen = Boolean(wellKnown ?? reading);
  // The user may have picked another reading that is not in `FORMATS`. The menu then needs an entry for it.
  const extraFormat = Object.entries(WAYS_TO_READ).find(
    ([id]) => id === format && !FORMATS.some((other) => other.id === id),
  );
  const open = () => {
    showDialog(lab, undefined);
    if (wellKnown) openExample(lab, wellKnown);
    else if (edit) void edit.apply(lab, { content: text, format });
    else void openInput(lab, 'Pasted graph', { content: text, format }, { wasPreviewed: true });
  };
  return (
    <Dialog title={edit?.title ?? 'Paste or type a graph'}>
      <textarea
        data-autofocus
        className="code-box"
        aria-label="Graph as text"
        rows={9}
        spellCheck={false}
        placeholder={
          isLoading
            ? 'Writing the graph as text…'
            : 'a b\nb c\nc a\n\nor a-b-c-a, a table, the content of a graph file,\nor code from NetworkX, Sage, Mathematica, MATLAB or R'
        }
        value={text}
        readOnly={isLoading}
        onFocus={({ target }) => edit ?? target.select()}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={({ key, ctrlKey, metaKey }) =>
          key === 'Enter' && (ctrlKey || metaKey) && canOpen && open()
        }
      />
      <div className="paste-preview">
        <div className="preview" role="status" aria-label="Preview">
          {!input && !isLoading && (
            <p className="muted">
              Write one edge on each line.{!edit && ' Or write the name of a graph, such as Petersen or K5.'}
            </p>
          )}
          {!input && !edit && drawing.positions.length > 0 && (
            <p>
              <button type="button" className="link" onClick={() => showDialog(lab, 'edit-text')}>
                Edit the current graph as text
              </button>
            </p>
          )}
          {error && <p className="bad">{error}</p>}
          {wellKnown && <WellKnownPreview example={wellKnown} />}
          {reading && <ReadingPreview reading={reading} />}
        </div>
        {wellKnown && <Thumbnail drawing={wellKnown.drawing} />}
        {reading && (
          <GraphThumbnail graph={reading.graph} stored={reading.positions} before={edit && drawing} />
        )}
      </div>
      {acceptsNames && !wellKnown && <NameSuggestions text={text} onPick={setText} />}
      {wellKnown && answer.input === input && answer.output && (
        <div className="row" role="group" aria-label="Other readings">
          <span className="muted">Or read it as</span>
          <button type="button" className="button compact wraps" onClick={() => setLiteralText(text)}>
            {answer.output.format} ({describeGraphSize(answer.output.graph)})
          </button>
        </div>
      )}
      {!!reading?.alternatives?.length && (
        <div className="row" role="group" aria-label="Other readings">
          <span className="muted">Or read it as</span>
          {reading.alternatives.map((other) => (
            <button
              key={other.id}
              type="button"
              className="button compact wraps"
              onClick={() => setFormat(other.id)}
            >
              {describeAlternative(other)}
            </button>
          ))}
        </div>
      )}
      <div className="dialog-foot">
        <SelectField
          label="Format"
          className="inline"
          value={format ?? ''}
          onChange={(id) => setFormat(id || undefined)}
        >
          <option value="">Detect</option>
          {extraFormat && <option value={extraFormat[0]}>{extraFormat[1]}</option>}
          {FORMATS.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </SelectField>
        <button type="button" className="button primary" disabled={!canOpen} onClick={open}>
          {edit ? 'Apply' : 'Open'}
        </button>
      </div>
    </Dialog>
  );
}
