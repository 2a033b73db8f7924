import { remainingGraphIn } from '../../algorithms/elimination/elimination-graph';
import type { Graph } from '../../graph/graph';
import { classesByLabel } from '../../trace/label';
import { currentVertexOf } from '../../trace/marks';
import { openVertices } from '../../trace/state';
import { type Frame, isEliminating } from '../../trace/timeline';

export interface CandidateRow {
  readonly vertex: number;
  readonly degree: number;
  /**
   * The number of fill edges that eliminating the vertex now would add. Set only in a phase that eliminates vertices.
   */
  readonly fill?: number;
}

export const hasCandidates = (frame: Frame): boolean =>
  !frame.isFinal &&
  (isEliminating(frame) || frame.phase.shows === 'labels') &&
  frame.statuses.includes('open');

/**
 * The open vertices in the order in which the run prefers them: by label, or by the run's ordering if there are no
 * labels. Among equal labels, the current vertex comes first.
 */
export function rankedCandidates(frame: Frame): number[] {
  const { labels, phase, ordering, statuses } = frame;
  const open = openVertices(frame);
  if (open.every((v) => labels[v] === null))
    return [...new Set([...ordering.filter((v) => statuses[v] === 'open'), ...open])];
  const current = currentVertexOf(frame);
  const classes = classesByLabel(labels, open).map((tied) =>
    tied.sort((v, w) => Number(w === current) - Number(v === current)),
  );
  return (phase.prefersLargest ? classes.reverse() : classes).flat();
}

export function candidateRowsOf(graph: Graph, frame: Frame, vertices: readonly number[]): CandidateRow[] {
  const remaining = remainingGraphIn(graph, frame);
  return vertices.map((vertex) => ({
    vertex,
    degree: remaining.degrees[vertex],
    fill: isEliminating(frame) ? remaining.countFillOf(vertex) : undefined,
  }));
}
