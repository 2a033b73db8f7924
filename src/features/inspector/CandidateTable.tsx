import { Check } from 'lucide-react';
import { useMemo, useState } from 'react';
import { formatCount } from '../../graph/words';
import { clickVertex, pointAt } from '../../lab/screen';
import { rolesOf } from '../../picture/roles';
import { formatLabel } from '../../trace/label';
import { verticesWithRole } from '../../trace/marks';
import type { Frame } from '../../trace/timeline';
import { useGraph, useLab, useSelect } from '../../ui/context';
import { candidateRowsOf, rankedCandidates } from './candidates';
import { INITIAL_ROWS, ShowMore } from './ShowMore';
import { useHighlighted } from './useHighlighted';

export function CandidateTable({ frame }: { frame: Frame }) {
  const graph = useGraph();
  const lab = useLab();
  const lit = useHighlighted(frame);
  const [shown, setShown] = useState(INITIAL_ROWS);
  const ranked = useMemo(() => rankedCandidates(frame), [frame]);
  const rows = useMemo(
    () => candidateRowsOf(graph, frame, ranked.slice(0, shown)),
    [graph, frame, ranked, shown],
  );
  // The debugger's overlay marks the safe vertices, so they are read from the frame on screen and not from the run's
  // frame.
  const safe = useSelect(({ shown: { frame: onScreen } }) =>
    onScreen?.index === frame.index ? verticesWithRole(onScreen, 'safe') : undefined,
  );
  const roles = rolesOf(frame);
  const hasFill = rows[0].fill !== undefined;
  const hasLabel = frame.labels[ranked[0]] !== null;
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
            const role = isSafe ? 'safe' : roles[vertex];
            return (
              <tr
                key={vertex}
                className={lit.vertices.has(vertex) ? 'lit' : `as-${role}`}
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
      <ShowMore shown={shown} count={ranked.length} onMore={setShown} />
    </div>
  );
}
