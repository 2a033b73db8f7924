// The remainder is the graph that is left at some step of a run, without the vertices that the run has removed.
import { type Drawing, removeVertices } from '../graph/drawing';
import { createGraph, edges } from '../graph/graph';
import type { Frame, Timeline } from './timeline';

export const countRemainingVertices = ({ statuses }: Frame): number =>
  statuses.reduce((count, status) => count + (status === 'removed' ? 0 : 1), 0);

const removalOrders = new WeakMap<Timeline, readonly number[]>();

/** The vertices that a run removes, in the order of their removal. */
export function removalOrderOf(timeline: Timeline): readonly number[] {
  const known = removalOrders.get(timeline);
  if (known) return known;
  const removed = new Set<number>();
  for (const { changes = [] } of timeline.run.steps)
    for (const change of changes)
      if (change.kind === 'status' && change.status === 'removed')
        for (const v of change.vertices) removed.add(v);
  const order = [...removed];
  removalOrders.set(timeline, order);
  return order;
}

const isPartlyRemoved = (frame: Frame) =>
  frame.statuses.includes('removed') && countRemainingVertices(frame) > 0;

/**
 * The frame from which to take the remainder, or undefined if no vertices or all vertices have been removed. A run that
 * ends with a minor shows that minor within the whole graph, so its remainder comes from the step before.
 */
export function frameOfRemainder(timeline: Timeline, frame: Frame): Frame | undefined {
  const showsMinor = frame.phase.shows === 'minor' && frame.index > 0;
  const source = showsMinor ? timeline.frameAt(frame.index - 1) : frame;
  return isPartlyRemoved(source) ? source : undefined;
}

/** The drawing of the vertices that have not been removed, with their edges and the fill edges between them. */
export function remainingDrawing({ graph, positions }: Drawing, { statuses, fill }: Frame): Drawing {
  const left = [edges(graph), ...fill].flatMap((list) =>
    list.filter(([v, w]) => statuses[v] !== 'removed' && statuses[w] !== 'removed'),
  );
  return removeVertices(
    { graph: createGraph(graph.names, left), positions },
    statuses.flatMap((status, v) => (status === 'removed' ? v : [])),
  );
}
