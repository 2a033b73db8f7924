import { useMemo } from 'react';
import type { Alternative } from '../../formats/guess/guess';
import type { Guessed } from '../../formats/workspace/document';
import { describeSize, sizeOf } from '../../graph/words';
import { editAsText, openInput } from '../../state/open';
import { useWorkspace } from '../../state/workspace';
import { closeDialog, Dialog } from '../common/Dialog';
import { useTask } from '../common/useTask';
import { Assumptions, Sketch } from './ReadingPreview';
import { Thumbnail } from './Thumbnail';

function OtherReading({
  other,
  guessed: { text = '', fileName, index },
}: {
  other: Alternative;
  guessed: Guessed;
}) {
  const input = useMemo(
    () => ({ content: text, fileName, index, format: other.id }),
    [text, fileName, index, other],
  );
  const { output: reading } = useTask('read', input);
  const open = () => {
    closeDialog();
    void openInput(useWorkspace.getState().title, input);
  };
  return (
    <button type="button" onClick={open}>
      <span className="thumbnail">{reading && <Sketch graph={reading.graph} />}</span>
      <strong>As {other.description}</strong>
      <span>{describeSize(other.vertices, other.edges)}</span>
    </button>
  );
}

/** What was assumed in reading the graph, and what else its text can be read as. */
export default function GuessDialog() {
  const { guessed, drawing } = useWorkspace();
  if (!guessed) return null;
  const { text } = guessed;
  const accept = () => {
    closeDialog();
    useWorkspace.setState({ guessed: undefined });
  };
  return (
    <Dialog title="This graph was read by a guess">
      <div className="paste-preview">
        <div className="preview">
          <p className="good">
            {guessed.format}, {sizeOf(drawing.graph)}
          </p>
          <Assumptions {...guessed} />
        </div>
        <Thumbnail drawing={drawing} />
      </div>
      {text !== undefined && guessed.alternatives.length > 0 && (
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
          <button type="button" className="button" onClick={() => editAsText(text)}>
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
