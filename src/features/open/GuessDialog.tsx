import { useMemo } from 'react';
import type { Alternative } from '../../formats/guess/guess';
import { describeGraphSize, describeSize } from '../../graph/words';
import { setGuessed } from '../../lab/guess';
import { showDialog } from '../../lab/screen';
import { Dialog } from '../../ui/common/Dialog';
import { Thumbnail } from '../../ui/common/Thumbnail';
import { useTask } from '../../ui/common/useTask';
import { useLab, useSelect, useWorkspace } from '../../ui/context';
import { editAsText, openInput } from './open';
import { type GuessDetails, readingSlice } from './reading';
import { Assumptions, GraphThumbnail } from './ReadingPreview';

function OtherReading({
  other,
  guessed: { text = '', fileName, index },
}: {
  other: Alternative;
  guessed: GuessDetails;
}) {
  const input = useMemo(
    () => ({ content: text, fileName, index, format: other.id }),
    [text, fileName, index, other],
  );
  const lab = useLab();
  const { output: read } = useTask('read', input);
  const open = () => {
    showDialog(lab, undefined);
    void openInput(lab, lab.state.workspace.title, input, { wasPreviewed: true });
  };
  return (
    <button type="button" onClick={open}>
      <span className="thumbnail">{read && <GraphThumbnail graph={read.graph} />}</span>
      <strong>As {other.description}</strong>
      <span>{describeSize(other.vertices, other.edges)}</span>
    </button>
  );
}

/** Shows what was assumed when the graph was read, and offers other ways to read its text. */
export default function GuessDialog() {
  const lab = useLab();
  const { drawing } = useWorkspace();
  const { guessed } = useSelect(readingSlice.of);
  const text = guessed?.text;
  const accept = () =>
    lab.batch(() => {
      showDialog(lab, undefined);
      readingSlice.set(lab, { guessed: undefined });
      setGuessed(lab, false);
    });
  return (
    <Dialog title="This graph was read by a guess">
      <div className="paste-preview">
        <div className="preview">
          <p className="guess">
            {guessed && `${guessed.format}, `}
            {describeGraphSize(drawing.graph)}
          </p>
          {guessed ? (
            <Assumptions {...guessed} />
          ) : (
            <p>
              The original text is not stored here. Please check the graph against your own copy of the text.
            </p>
          )}
          <p className="muted">Until you accept this graph, its treewidth is not shown as proved.</p>
        </div>
        <Thumbnail drawing={drawing} />
      </div>
      {guessed && text !== undefined && guessed.alternatives.length > 0 && (
        <section aria-label="Other readings">
          <h3>Other readings</h3>
          <div className="gallery readings">
            {guessed.alternatives.map((other) => (
              <OtherReading key={other.id} {...{ other, guessed }} />
            ))}
          </div>
        </section>
      )}
      <div className="dialog-foot">
        {text === undefined ? (
          <span />
        ) : (
          <button type="button" className="button" onClick={() => editAsText(lab, text)}>
            Edit the text
          </button>
        )}
        <button type="button" className="button primary" data-autofocus onClick={accept}>
          This is my graph
        </button>
      </div>
    </Dialog>
  );
}
