import { type CSSProperties, useMemo } from 'react';
import { markOf } from '../../trace/marks';
import { useGraph, useRun, useShownFrame } from '../../ui/context';
import { namesStates } from '../../layout/marginal-boxes';
import { Marginals } from './Marginals';
import { MessageCard, TableCard } from './TableCard';

import './compute.css';

/** Longer tables than this do not fit under the tree, and get a column of their own. */
const MOST_ROWS_UNDER_TREE = 12;

/** The step's tables, or else the network's marginals. The pane is sized for the run's longest table, so it stays still. */
export default function Beside() {
  const frame = useShownFrame();
  const graph = useGraph();
  const { timeline } = useRun();
  const mostRows = useMemo(
    () =>
      timeline?.run.steps.reduce(
        (most, step) => Math.max(most, markOf({ step }, 'table')?.table.rows.length ?? 0),
        0,
      ) ?? 0,
    [timeline],
  );
  const table = markOf(frame, 'table');
  const beliefs = markOf(frame, 'beliefs');
  if (beliefs && !table) return <Marginals {...beliefs} isRepeat={namesStates(graph)} />;
  if (!table && frame?.isLast) return null;
  const kind = beliefs ? 'message' : mostRows > MOST_ROWS_UNDER_TREE ? 'bag-tables long' : 'bag-tables';
  const Card = beliefs ? MessageCard : TableCard;
  return (
    <section
      className={`pane card computed ${kind}`}
      style={{ '--rows': mostRows } as CSSProperties}
      aria-label="Table"
    >
      {table ? (
        <Card {...table} />
      ) : (
        <p className="pane-hint">
          Step forward to see the table of each bag here. Then choose a row, to see how its value is computed
          and which vertices give that value.
        </p>
      )}
    </section>
  );
}
