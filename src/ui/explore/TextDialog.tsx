import { useState } from 'react';
import { range } from '../../graph/graph';
import { formatCount } from '../../graph/words';
import { dispatchClick, graphViewIn, showDialog } from '../../lab/screen';
import type { Subject } from '../../picture/shapes';
import { plainText } from '../../trace/sentence';
import { viewFor } from '../../views/registry';
import type { AccessibleList } from '../../views/view';
import { Dialog } from '../common/Dialog';
import { useGraph, useLab, useSelect, useShownFrame } from '../context';
import { isTouchScreen } from '../touch';

const PAGE_SIZE = 200;

function Items({ listing }: { listing: AccessibleList }) {
  const lab = useLab();
  const [shownCount, setShownCount] = useState(PAGE_SIZE);
  const { title, count } = listing;
  if (count === 0) return null;
  const clickSubject = (subject: Subject) => {
    showDialog(lab, undefined);
    dispatchClick(lab, subject);
  };
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <ul>
        {range(Math.min(shownCount, count)).map((i) => {
          const { head, rest, subject } = listing.item(i);
          return (
            <li key={i}>
              {subject ? (
                <button type="button" className="link" onClick={() => clickSubject(subject)}>
                  {head}
                </button>
              ) : (
                <b>{head}</b>
              )}
              {rest && `: ${rest}`}
            </li>
          );
        })}
      </ul>
      {count > shownCount && (
        <button type="button" className="link" onClick={() => setShownCount(shownCount + PAGE_SIZE)}>
          Show more of the {formatCount(count)}
        </button>
      )}
    </section>
  );
}

/** Lists everything that the pictures show as text, for example for screen readers. */
export default function TextDialog() {
  const graph = useGraph();
  const frame = useShownFrame();
  const views = [useSelect(graphViewIn), viewFor('side', graph, frame)];
  return (
    <Dialog title="This step as text">
      {frame && <p>{plainText(frame.step.sentence, graph.names, isTouchScreen())}</p>}
      {views
        .flatMap((view) => view.text(graph, frame))
        .map((listing) => (
          <Items key={listing.title} listing={listing} />
        ))}
    </Dialog>
  );
}
