import { Check } from 'lucide-react';
import { useMemo, useState } from 'react';
import { formatCount } from '../../graph/words';
import { clickVertex, pointAt } from '../../lab/screen';
import { rolesOf } from '../../picture/roles';
import { formatLabel } from '../../trace/label';
import { playing } from '../../trace/marks';
import type { Frame } from '../../trace/timeline';
import { useGraph, useLab, useSelect } from '../../ui/context';
import { usePointed } from './usePointed';
import { candidatesAmong, inLine } from './candidates';
import { More, PAGE } from './More';

export function CandidateTable({ frame }: { frame: Frame }) {
  const graph = useGraph();
  const lab = useLab();
  const lit = usePointed(frame);
  const [shown, setShown] = useState(PAGE);
  const line = useMemo(() => inLine(frame), [frame]);
  const rows = useMemo(
    () => candidatesAmong(graph, frame, line.slice(0, shown)),
    [graph, frame, line, shown],
  );
  // The first mistake's marks are laid over the frame, so only the frame on show has them.
  const safe = useSelect(({ shown: { frame: onShow } }) =>
    onShow?.index === frame.index ? playing(onShow, 'safe') : undefined,
  );
  const roles = rolesOf(frame);
  const hasFill = rows[0].fill !== undefined;
  const hasLabel = frame.labels[line[0]] !== null;
  return (
    <div className="rows">
      <table aria-label="Candidates" onPointerLeave={() => pointAt(lab, null)}>
        {hasLabel && hasFill && (
          <caption className="muted small">Scores are updated after each turn.</caption>
        )}
        <thead>
          <tr>
            <th scope="col">Vertex</th>
            {hasLabel && (
              <th
                scope="col"
                title="The value by which the algorithm chooses the next vertex. It is updated after each turn"
              >
                {frame.phase.prefersLargest ? 'Label' : 'Score'}
              </th>
            )}
            <th scope="col" title="The degree of the vertex in the remaining graph">
              Degree
            </th>
            {hasFill && (
              <th scope="col" title="The number of fill edges that are added if the vertex is eliminated now">
                Fill
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ vertex, degree, fill }) => {
            const subject = { kind: 'vertex', vertex } as const;
            const isSafe = safe?.includes(vertex);
            return (
              <tr
                key={vertex}
                className={lit.vertices.has(vertex) ? 'lit' : `as-${isSafe ? 'safe' : roles[vertex]}`}
                onPointerMove={() => pointAt(lab, subject)}
              >
                <th scope="row">
                  <button
                    type="button"
                    aria-label={`Vertex ${graph.names[vertex]}`}
                    onClick={() => clickVertex(lab, vertex)}
                  >
                    {graph.names[vertex]}
                  </button>
                  {isSafe && <Check role="img" aria-label="would have been right" />}
                </th>
                {hasLabel && <td>{formatLabel(frame.labels[vertex], 4)}</td>}
                <td>{formatCount(degree)}</td>
                {fill !== undefined && <td>{formatCount(fill)}</td>}
              </tr>
            );
          })}
        </tbody>
      </table>
      <More shown={shown} count={line.length} onMore={setShown} />
    </div>
  );
}
