import { markOf } from '../../trace/marks';
import { useShownFrame } from '../../ui/context';
import { Marginals } from './Marginals';
import { TableCard } from './TableCard';

import './compute.css';

/** The step's table, or else the network's marginals. */
export default function Beside() {
  const frame = useShownFrame();
  const [table, beliefs] = [markOf(frame, 'table'), markOf(frame, 'beliefs')];
  if (table) return <TableCard {...table} />;
  if (beliefs) return <Marginals {...beliefs} />;
  return (
    !frame?.isLast && (
      <section className="pane card beside" aria-label="Table">
        <p className="pane-hint">
          Step forward to see each bag's table here. Point at a row to see it on the graph.
        </p>
      </section>
    )
  );
}
