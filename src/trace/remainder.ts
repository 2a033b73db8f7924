import { type Drawing, removeVertices } from '../graph/drawing';
import { createGraph, edges } from '../graph/graph';
import type { Frame, Timeline } from './timeline';

export const countLeft = ({ statuses }: Frame): number =>
  statuses.reduce((count, status) => count + (status === 'removed' ? 0 : 1), 0);

const knownDepartures = new WeakMap<Timeline, readonly number[]>();

/** The vertices that a run removes, in the order in which they go. */
export function departuresOf(timeline: Timeline): readonly number[] {
  const known = knownDepartures.get(timeline);
  if (known) return known;
  const gone = new Set<number>();
  for (const { changes = [] } of timeline.run.steps)
    for (const change of changes)
      if (change.kind === 'status' && change.status === 'removed')
        for (const v of change.vertices) gone.add(v);
  const departures = [...gone];
  knownDepartures.set(timeline, departures);
  return departures;
}

const isPartlyGone = (frame: Frame) => frame.statuses.includes('removed') && countLeft(frame) > 0;

/**
 * The frame that tells what is left at this moment, if some vertices have gone and others have not. A run that
 * ends on a minor shows it in the whole graph, so what that run left is in the step before.
 */
export function frameOfRemainder(timeline: Timeline, frame: Frame): Frame | undefined {
  const isAfterwards = frame.phase.shows === 'minor' && frame.index > 0;
  const source = isAfterwards ? timeline.frameAt(frame.index - 1) : frame;
  return isPartlyGone(source) ? source : undefined;
}

/** The vertices that have not been removed, with their edges and all that the run has added between them. */
export function remainingDrawing({ graph, positions }: Drawing, { statuses, fill }: Frame): Drawing {
  const left = [edges(graph), ...fill].flatMap((list) =>
    list.filter(([v, w]) => statuses[v] !== 'removed' && statuses[w] !== 'removed'),
  );
  return removeVertices(
    { graph: createGraph(graph.names, left), positions },
    statuses.flatMap((status, v) => (status === 'removed' ? v : [])),
  );
}
