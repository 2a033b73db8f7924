import type { Graph } from '../../graph/graph';
import type { Turn } from '../../trace/events';
import { mark, type Mark, type VertexRole } from '../../trace/marks';
import { regionOf } from './rules';

/** A position on the graph, while the cop on `lifted` is in the air. */
export const marksOfTurn = (graph: Graph, { cops, robber, flight }: Turn, lifted = flight?.from): Mark[] => {
  const landed = cops.filter((v) => v >= 0 && v !== lifted);
  const flyer = flight ? cops.indexOf(flight.from) : -1;
  const pieces = cops.flatMap((vertex, i) => {
    if (flight && i === flyer)
      return { key: `${i}`, vertex: flight.to, text: 'landing', part: 'candidate' as VertexRole };
    const isUp = vertex === lifted;
    return vertex < 0
      ? []
      : {
          key: `${i}`,
          vertex,
          text: isUp ? 'in the air' : 'cop',
          part: (isUp ? 'candidate' : 'touched') as VertexRole,
        };
  });
  const isFree = robber >= 0 && !landed.includes(robber);
  return [
    ...(isFree
      ? [
          {
            kind: 'region',
            vertices: regionOf(graph, robber, landed),
            term: 'where the robber can run',
          } as const,
        ]
      : []),
    mark('candidate', flight ? [flight.to] : []),
    mark('current', isFree ? [robber] : []),
    mark('touched', landed),
    {
      kind: 'pieces',
      pieces:
        robber < 0 ? pieces : [...pieces, { key: 'robber', vertex: robber, text: 'robber', part: 'current' }],
    },
  ];
};
