import { X } from 'lucide-react';
import { type CSSProperties, useEffect, useMemo, useRef } from 'react';
import { select, selectedVertex } from '../../lab/screen';
import { markOf } from '../../trace/marks';
import { IconButton } from '../../ui/common/IconButton';
import { useGraph, useLab, useSelect } from '../../ui/context';
import { ScrollingTable } from './ScrollingTable';
import { tablesOfVariable } from './variable-tables';

import './compute.css';
import './variable-table.css';

/** The probabilities of the selected variable, as the network gives them. */
export default function VariableTable() {
  const lab = useLab();
  const graph = useGraph();
  const variable = useSelect(selectedVertex) ?? 0;
  const isAlone = useSelect(({ shown }) => !markOf(shown.frame, 'beliefs'));
  const { title, note, tables } = useMemo(() => tablesOfVariable(graph, variable), [graph, variable]);
  // In the one-column layout, the table may open below the bottom of the window.
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    if (tables.length > 0) card.current?.scrollIntoView({ block: 'nearest' });
  }, [tables]);
  return (
    <section
      ref={card}
      className={`pane card computed message variable-table ${isAlone ? 'is-alone' : ''}`}
      aria-label="Table of the variable"
    >
      <div className="pane-head">
        <div className="pane-title">
          <h2 title={title}>{title}</h2>
          <span>{note}</span>
        </div>
        <IconButton icon={X} label="Close the table" onClick={() => select(lab, null)} />
      </div>
      <div className="factors">
        {tables.map((table) => (
          <div key={table.title} style={{ '--rows': table.rows.length } as CSSProperties}>
            <ScrollingTable
              table={table}
              label={table.title}
              caption={graph.arcs ? undefined : table.title}
              marked={[]}
            />
            {table.isPartial && <p className="muted small">{table.note}</p>}
          </div>
        ))}
      </div>
    </section>
  );
}
