import { useLayoutEffect, useRef } from 'react';
import { rolesOf } from '../../picture/roles';
import { currentVertexOf, markOf } from '../../trace/marks';
import { name } from '../../trace/sentence';
import { SentenceView } from '../../ui/common/SentenceView';
import { useGraph, useShownFrame } from '../../ui/context';
import { Equations } from './Equations';

import './subtree-values.css';

/** A long table lists only this many rows before and after the current row. */
const ROWS_AROUND = 40;

/** Dynamic programming on a tree: the two values of each vertex, and the recurrences at the current vertex. */
export default function SubtreeValues() {
  const { names } = useGraph();
  const frame = useShownFrame();
  const values = markOf(frame, 'subtree-values');
  const current = currentVertexOf(frame);
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = scroller.current;
    const row = element?.querySelector<HTMLElement>(`[data-vertex="${current}"]`);
    if (row) element?.scrollTo({ top: row.offsetTop - element.clientHeight / 2 });
  }, [current]);
  if (!frame || !values) return null;
  const { rows, filled, equations } = values;
  const middle = current === undefined ? filled : rows.findIndex(({ vertex }) => vertex === current);
  const first = Math.max(0, middle - ROWS_AROUND);
  const listed = rows.slice(first, middle + ROWS_AROUND);
  const roles = rolesOf(frame);
  return (
    <section className="pane card subtree-values" aria-label="Table">
      <div className="pane-head">
        <div className="pane-title">
          <h2>{frame.phase.title}</h2>
          <span>
            The best weight in its subtree
            {listed.length < rows.length && ` · rows ${first + 1} to ${first + listed.length}`}
          </span>
        </div>
      </div>
      <div ref={scroller} className="rows" tabIndex={0} role="group" aria-label="Rows">
        <table>
          <thead>
            <tr>
              {['vertex', 'weight', 'with', 'without'].map((head) => (
                <th key={head} scope="col">
                  {head}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {listed.map(({ vertex, values: cells }, i) => (
              <tr
                key={vertex}
                data-vertex={vertex}
                className={roles[vertex] === 'touched' ? 'child' : undefined}
                aria-current={vertex === current || undefined}
              >
                <th scope="row">
                  <SentenceView sentence={name(vertex)} names={names} frame={frame} />
                </th>
                {cells.map((cell, column) => (
                  <td key={column}>{(column === 0 || first + i < filled) && cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Equations equations={equations} />
    </section>
  );
}
