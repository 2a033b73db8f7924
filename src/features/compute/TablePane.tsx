import { type CSSProperties, useMemo } from 'react';
import { showsStateNames } from '../../layout/marginal-boxes';
import { markOf } from '../../trace/marks';
import { useGraph, useRun, useShownFrame } from '../../ui/context';
import { Marginals } from './Marginals';
import { MessageCard, TableCard } from './TableCard';

import './compute.css';

/** A table with more rows than this does not fit under the tree, and gets a column of its own. */
const MAX_ROWS_UNDER_TREE = 12;

/**
 * Shows the tables of the current step, or else the network's marginals. The pane is sized for the longest table of the
 * run, so that its size does not change between steps.
 */
export default function TablePane() {
  const frame = useShownFrame();
  const graph = useGraph();
  const { timeline } = useRun();
  const maxRows = useMemo(
    () =>
      timeline?.run.steps.reduce(
        (max, step) => Math.max(max, markOf({ step }, 'table')?.table.rows.length ?? 0),
        0,
      ) ?? 0,
    [timeline],
  );
  const table = markOf(frame, 'table');
  const beliefs = markOf(frame, 'beliefs');
  if (beliefs && !table) return <Marginals {...beliefs} repeatsGraph={showsStateNames(graph)} />;
  if (!table && frame?.isLast) return null;
  const bagTablesClass = maxRows > MAX_ROWS_UNDER_TREE ? 'bag-tables long' : 'bag-tables';
  const kind = beliefs ? 'message' : bagTablesClass;
  const Card = beliefs ? MessageCard : TableCard;
  return (
    <section
      className={`pane card computed ${kind}`}
      style={{ '--rows': maxRows } as CSSProperties}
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
