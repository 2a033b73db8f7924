import type { Graph } from '../../graph/graph';
import type { GamePosition } from '../../trace/events';
import { mark, type Mark, type VertexRole } from '../../trace/marks';
import { regionOf } from './rules';

/** The marks that show a position of the game. `lifted` is the vertex of the cop who is in the air, if there is one. */
export const marksOfTurn = (
  graph: Graph,
  { cops, robber, flight }: GamePosition,
  lifted = flight?.from,
): Mark[] => {
  const landed = cops.filter((v) => v >= 0 && v !== lifted);
  const flyingCop = flight ? cops.indexOf(flight.from) : -1;
  const pieces: { key: string; vertex: number; text: string; part: VertexRole }[] = [];
  cops.forEach((vertex, i) => {
    const key = `${i}`;
    if (flight && i === flyingCop)
      pieces.push({ key, vertex: flight.to, text: 'landing', part: 'candidate' });
    else if (vertex < 0) return;
    else if (vertex === lifted) pieces.push({ key, vertex, text: 'in the air', part: 'candidate' });
    else pieces.push({ key, vertex, text: 'cop', part: 'touched' });
  });
  if (robber >= 0) pieces.push({ key: 'robber', vertex: robber, text: 'robber', part: 'current' });

  const isFree = robber >= 0 && !landed.includes(robber);
  const region: Mark[] = isFree
    ? [{ kind: 'region', vertices: regionOf(graph, robber, landed), term: 'where the robber can run' }]
    : [];
  return [
    ...region,
    mark('candidate', flight ? [flight.to] : []),
    mark('current', isFree ? [robber] : []),
    mark('touched', landed),
    { kind: 'pieces', pieces },
  ];
};
