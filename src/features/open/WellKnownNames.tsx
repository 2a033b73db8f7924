import { findGraphsByPartialName } from '../../gallery/search';
import type { WellKnownExample } from '../../gallery/well-known';
import { describeGraphSize } from '../../graph/words';

/** The paste dialog's preview when the text is the name of a well-known graph. */
export function WellKnownPreview({ example: { title, lesson, drawing } }: { example: WellKnownExample }) {
  return (
    <>
      <p className="good">
        {title}, {describeGraphSize(drawing.graph)}
      </p>
      <p className="muted">{lesson}</p>
    </>
  );
}

/** Suggests the well-known graphs whose names contain the text at the start of a word. */
export function NameSuggestions({ text, onPick }: { text: string; onPick: (name: string) => void }) {
  const similar = findGraphsByPartialName(text);
  if (similar.length === 0) return null;
  return (
    <div className="row" role="group" aria-label="Well-known graphs">
      <span className="muted">Did you mean</span>
      {similar.map(({ id, title }) => (
        <button key={id} type="button" className="button compact wraps" onClick={() => onPick(title)}>
          {title}
        </button>
      ))}
    </div>
  );
}
