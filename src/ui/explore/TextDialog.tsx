import { type ReactNode, useState } from 'react';
import { neighbours, vertices } from '../../graph/graph';
import { formatCount } from '../../graph/words';
import { rolesOf, termOf } from '../../picture/roles';
import { askAboutBag, askAboutFill } from '../../state/debugging';
import { useRun } from '../../state/run';
import { useWorkspace } from '../../state/workspace';
import { formatLabel } from '../../trace/label';
import { plainText } from '../../trace/sentence';
import type { Bag } from '../../trace/step';
import { closeDialog, Dialog } from '../common/Dialog';
import { useShownFrame } from './useShownFrame';

const PAGE = 200;

function Listing<T>({
  title,
  items,
  children,
}: {
  title: string;
  items: readonly T[];
  children: (item: T) => ReactNode;
}) {
  const [count, setCount] = useState(PAGE);
  if (items.length === 0) return null;
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <ul>
        {items.slice(0, count).map((item, i) => (
          <li key={i}>{children(item)}</li>
        ))}
      </ul>
      {items.length > count && (
        <button type="button" className="link" onClick={() => setCount(count + PAGE)}>
          Show more of the {formatCount(items.length)}
        </button>
      )}
    </section>
  );
}

/** All that the pictures show, as text. */
export default function TextDialog() {
  const { graph } = useWorkspace((workspace) => workspace.drawing);
  const timeline = useRun((run) => run.timeline);
  const frame = useShownFrame();
  const { names } = graph;
  const spell = (members: Iterable<number>) => Array.from(members, (v) => names[v]).join(', ') || 'none';
  const bags =
    (frame?.phase.panel === 'outcome' ? timeline?.result.bags : frame?.bags) ?? new Map<number, Bag>();
  const numbers = new Map([...bags.keys()].map((id, i) => [id, i + 1]));
  const facts = (v: number) => {
    if (!frame) return '';
    const [label, position] = [frame.labels[v], frame.ordering.indexOf(v)];
    const known = [
      termOf(rolesOf(frame)[v], frame.phase.terms),
      label !== null && `${frame.phase.terms?.label} ${formatLabel(label, 24)}`,
      position >= 0 && `position ${position + 1}`,
    ];
    return known
      .filter(Boolean)
      .map((fact) => `; ${String(fact)}`)
      .join('');
  };
  const asking = (text: string, ask: () => void) => (
    <button
      type="button"
      className="link"
      onClick={() => {
        closeDialog();
        ask();
      }}
    >
      {text}
    </button>
  );
  return (
    <Dialog title="This step as text">
      {frame && <p>{plainText(frame.step.sentence, names)}</p>}
      <Listing title="Vertices" items={vertices(graph)}>
        {(v) => (
          <>
            <b>{names[v]}</b>: adjacent to {spell(neighbours(graph, v))}
            {facts(v)}
          </>
        )}
      </Listing>
      <Listing title="Fill edges" items={frame?.fill.flat() ?? []}>
        {(edge) => asking(`${names[edge[0]]} – ${names[edge[1]]}`, () => askAboutFill(edge))}
      </Listing>
      <Listing title="Bags" items={[...bags]}>
        {([id, bag]) => (
          <>
            {asking(`Bag ${numbers.get(id)}`, () => askAboutBag(id))}: {spell(bag.vertices)}
            {bag.mark && `; ${bag.mark.kind.replace('-', ' ')}`}
            {numbers.has(bag.parent) && `; joined to bag ${numbers.get(bag.parent)}`}
          </>
        )}
      </Listing>
    </Dialog>
  );
}
