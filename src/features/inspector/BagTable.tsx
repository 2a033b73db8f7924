import { Copy } from 'lucide-react';
import { useState } from 'react';
import { pluralise } from '../../graph/words';
import { notify } from '../../lab/notices';
import { runOperation } from '../../lab/operations';
import { seek } from '../../lab/run';
import { pointAt } from '../../lab/screen';
import { tableEntriesOfBag } from '../../picture/table-entries';
import { landmarksOf } from '../../trace/landmarks';
import { activeBagsOf } from '../../trace/marks';
import type { Frame, Timeline } from '../../trace/timeline';
import { IconButton } from '../../ui/common/IconButton';
import { useGraph, useLab } from '../../ui/context';
import { INITIAL_ROWS, ShowMore } from './ShowMore';
import { useHighlighted } from './useHighlighted';

const SORT_COLUMNS = { size: 'Size', step: 'Step' };
/** The direction of the first sort by a column: the largest bags first, or the earliest steps first. */
const FIRST_SIGN = { size: -1, step: 1 };

export function BagTable({ frame, timeline }: { frame: Frame; timeline: Timeline }) {
  const lab = useLab();
  const graph = useGraph();
  const lit = useHighlighted(frame);
  const [shown, setShown] = useState(INITIAL_ROWS);
  const [order, setOrder] = useState({ by: 'size' as keyof typeof SORT_COLUMNS, sign: FIRST_SIGN.size });
  const landmarks = landmarksOf(timeline);
  // Steps after the result reshape the tree and renumber its bags. Such a bag is looked up by its vertices, so that its
  // link goes to the step at which the algorithm made it.
  const isReshaped = frame.index > timeline.run.resultIndex;
  const resultIdByVertices = new Map(
    isReshaped ? Array.from(timeline.result.bags, ([id, { vertices }]) => [String(vertices), id]) : [],
  );
  const rows = Array.from(frame.bags, ([id, { vertices }]) => ({
    id,
    vertices,
    size: vertices.length,
    entries: tableEntriesOfBag(graph, frame.bags, id),
    step: landmarks.stepOfBag((isReshaped ? resultIdByVertices.get(String(vertices)) : id) ?? id),
  })).sort((a, b) => order.sign * (a[order.by] - b[order.by]));
  const currentBags = new Set(activeBagsOf(frame));
  const textOf = (vertices: readonly number[]) => vertices.map((v) => graph.names[v]).join(', ') || '∅';
  const copy = () =>
    runOperation(lab, { topic: 'copy', busy: 'Copying…', failed: 'Could not copy the bags' }, async () => {
      await navigator.clipboard.writeText(rows.map(({ vertices }) => `{${textOf(vertices)}}\n`).join(''));
      notify(lab, { topic: 'copy', kind: 'info', title: `Copied ${pluralise(rows.length, 'bag')}` });
    });
  const classOf = (id: number) => {
    if (lit.bags.has(id)) return 'lit';
    return currentBags.has(id) ? 'as-current' : undefined;
  };
  const direction = order.sign > 0 ? 'ascending' : 'descending';
  const heading = (by: keyof typeof SORT_COLUMNS) => (
    <th scope="col" aria-sort={order.by === by ? direction : undefined}>
      <button
        type="button"
        aria-label={`Sort by ${by}`}
        onClick={() => setOrder({ by, sign: order.by === by ? -order.sign : FIRST_SIGN[by] })}
      >
        {SORT_COLUMNS[by]}
      </button>
    </th>
  );
  return (
    <div className="rows">
      <table className="inspected-bags" aria-label="Bags" onPointerLeave={() => pointAt(lab, null)}>
        <thead>
          <tr>
            {heading('size')}
            <th scope="col">
              Vertices <IconButton icon={Copy} label="Copy the bags" onClick={() => void copy()} />
            </th>
            {heading('step')}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, shown).map(({ id, vertices, size, entries, step }) => (
            <tr key={id} className={classOf(id)} onPointerMove={() => pointAt(lab, { kind: 'bag', bag: id })}>
              <th scope="row">{size}</th>
              <td>
                {textOf(vertices)}
                {entries && <span className="muted"> · {entries}&nbsp;entries</span>}
              </td>
              <td>
                <button
                  type="button"
                  className="link"
                  aria-label={`Go to step ${step}, which made it`}
                  onClick={() => seek(lab, step)}
                >
                  {step}
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <ShowMore shown={shown} count={rows.length} onMore={setShown} />
    </div>
  );
}
