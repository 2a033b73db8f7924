import { useState } from 'react';
import { range } from '../../graph/graph';
import { formatCount } from '../../graph/words';
import { act, coversView, graphViewIn, showDialog } from '../../lab/screen';
import type { Subject } from '../../picture/shapes';
import { plainText } from '../../trace/sentence';
import { viewFor } from '../../views/registry';
import type { Listing } from '../../views/view';
import { Dialog } from '../common/Dialog';
import { useGraph, useLab, useSelect, useShownFrame } from '../context';
import { isTouchScreen } from '../touch';

const PAGE = 200;

function Items({ listing }: { listing: Listing }) {
  const lab = useLab();
  const [shown, setShown] = useState(PAGE);
  const { title, count } = listing;
  if (count === 0) return null;
  const ask = (subject: Subject) => {
    showDialog(lab, undefined);
    act(lab, subject);
  };
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <ul>
        {range(Math.min(shown, count)).map((i) => {
          const { head, rest, subject } = listing.item(i);
          return (
            <li key={i}>
              {subject ? (
                <button type="button" className="link" onClick={() => ask(subject)}>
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
      {count > shown && (
        <button type="button" className="link" onClick={() => setShown(shown + PAGE)}>
          Show more of the {formatCount(count)}
        </button>
      )}
    </section>
  );
}

/** All that the pictures show, as text. */
export default function TextDialog() {
  const graph = useGraph();
  const frame = useShownFrame();
  const views = [useSelect(graphViewIn), viewFor('side', graph, frame)];
  const isCovered = useSelect((state) => coversView(state, views[1]));
  return (
    <Dialog title="This step as text">
      {frame && <p>{plainText(frame.step.sentence, graph.names, isTouchScreen())}</p>}
      {views
        .slice(0, isCovered ? 1 : 2)
        .flatMap((view) => view.text(graph, frame))
        .map((listing) => (
          <Items key={listing.title} listing={listing} />
        ))}
    </Dialog>
  );
}
