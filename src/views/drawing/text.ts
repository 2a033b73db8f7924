import { type Graph, neighbours } from '../../graph/graph';
import { rolesOf, termOf } from '../../picture/roles';
import { formatLabel } from '../../trace/label';
import type { Frame } from '../../trace/timeline';
import type { AccessibleList } from '../view';

function factsOf(frame: Frame, v: number): string[] {
  const label = frame.labels[v];
  const position = frame.ordering.indexOf(v);
  return [
    termOf(rolesOf(frame)[v], frame.phase.terms),
    label === null ? '' : `${frame.phase.terms?.label} ${formatLabel(label, 24)}`,
    position < 0 ? '' : `position ${position + 1}`,
  ].filter(Boolean);
}

export function graphAsText(graph: Graph, frame?: Frame): AccessibleList[] {
  const { names } = graph;
  const fill = frame?.fill.flat() ?? [];
  const around = (v: number) => Array.from(neighbours(graph, v), (w) => names[w]).join(', ') || 'none';
  return [
    {
      title: 'Vertices',
      count: names.length,
      item: (v) => ({
        head: names[v],
        rest: [`adjacent to ${around(v)}`, ...(frame ? factsOf(frame, v) : [])].join('; '),
      }),
    },
    {
      title: 'Fill edges',
      count: fill.length,
      item: (i) => ({
        head: fill[i].map((v) => names[v]).join(' – '),
        subject: { kind: 'edge', edge: fill[i] },
      }),
    },
  ];
}
