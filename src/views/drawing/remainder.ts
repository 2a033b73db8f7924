import {
  type Edge,
  edgeCount,
  type Graph,
  graphFromEnds,
  neighbours,
  vertexCount,
  vertices,
} from '../../graph/graph';
import { rolesOf } from '../../picture/roles';
import { departuresOf } from '../../trace/remainder';
import type { Frame, Timeline } from '../../trace/timeline';

/** Whether eliminated vertices would crowd the picture, so that they are hidden unless the user asks for them. */
export const isCrowded = (graph: Graph): boolean => vertexCount(graph) > 30 || edgeCount(graph) > 60;

/** A stretch of a run in which the vertices that are left keep their places. */
export interface Stretch {
  /** The vertices that are left when it begins. */
  readonly vertices: readonly number[];
  /** The edges between them, with all the fill that the run ever adds there. */
  readonly edgeCount: number;
  /** Builds the graph of those edges. Its vertex i is `vertices[i]`. */
  graph(): Graph;
}

/** What a frame shows of the graph while eliminated vertices are hidden. */
export interface Remainder {
  /** By vertex. One that has gone is still shown in a step that is about it. */
  readonly isShown: readonly boolean[];
  readonly stretch: Stretch;
}

/** A new stretch begins when this share of the vertices is left, so that they move only now and then. */
const SHRINKING = 0.75;
const FEWEST_IN_A_STRETCH = 5;
/** The vertices of so small a graph never move. Only the camera closes in, each time that one goes. */
export const MOST_LEFT_ALONE = 16;

export const isDrawable = (stretch: Stretch): boolean =>
  stretch.vertices.length <= 200 && stretch.edgeCount <= 600;

function graphOn(members: readonly number[], graph: Graph, fill: readonly (readonly Edge[])[]): Graph {
  const index = new Int32Array(vertexCount(graph)).fill(-1);
  members.forEach((v, i) => (index[v] = i));
  const ends: number[] = [];
  const add = (v: number, w: number) => index[v] >= 0 && index[w] >= 0 && ends.push(index[v], index[w]);
  for (const v of members) for (const w of neighbours(graph, v)) if (v < w) add(v, w);
  for (const batch of fill) for (const [v, w] of batch) add(v, w);
  return graphFromEnds(
    members.map((v) => graph.names[v]),
    ends,
  );
}

function findStretches(graph: Graph, timeline: Timeline): Stretch[] {
  const n = vertexCount(graph);
  const departures = departuresOf(timeline);
  const rank = new Int32Array(n).fill(n);
  departures.forEach((v, i) => (rank[v] = i));

  // An edge goes with the first of its ends to go.
  const goingWith = new Int32Array(n + 1);
  const count = (v: number, w: number) => goingWith[Math.min(rank[v], rank[w])]++;
  for (const v of vertices(graph)) for (const w of neighbours(graph, v)) if (v < w) count(v, w);
  const fill = timeline.run.steps.flatMap(({ changes = [] }) =>
    changes.flatMap((change) => (change.kind === 'fill' ? [change.edges] : [])),
  );
  for (const batch of fill) for (const [v, w] of batch) count(v, w);

  const fewest = n - departures.length;
  const sizes = [n];
  const next = () =>
    n <= MOST_LEFT_ALONE ? n - sizes.length : Math.floor(SHRINKING * sizes[sizes.length - 1]);
  while (next() > fewest && next() >= FEWEST_IN_A_STRETCH) sizes.push(next());
  // What a run leaves in the end gets all the room. An elimination by hand has no such end: each click adds to it.
  if (timeline.run.phases.some(({ isByHand }) => isByHand)) {
    if (next() === fewest && fewest >= FEWEST_IN_A_STRETCH) sizes.push(fewest);
  } else if (fewest >= FEWEST_IN_A_STRETCH && fewest < n) sizes.push(fewest);

  return sizes.map((size) => {
    const members = vertices(graph).filter((v) => rank[v] >= n - size);
    return {
      vertices: members,
      edgeCount: goingWith.subarray(n - size).reduce((a, b) => a + b, 0),
      graph: () => graphOn(members, graph, fill),
    };
  });
}

const knownStretches = new WeakMap<Timeline, Stretch[]>();

/** The stretches of a run, from the whole graph down. */
function stretchesOf(graph: Graph, timeline: Timeline): readonly Stretch[] {
  const stretches = knownStretches.get(timeline) ?? findStretches(graph, timeline);
  knownStretches.set(timeline, stretches);
  return stretches;
}

function findRemainder(graph: Graph, timeline: Timeline, frame: Frame): Remainder | undefined {
  // A result is about the whole graph. Only an elimination that stops early ends with work to do.
  if (!frame.statuses.includes('removed') || (frame.isFinal && frame.phase.tree !== 'growing'))
    return undefined;
  const isShown = rolesOf(frame).map(
    (role, v) => frame.statuses[v] !== 'removed' || (role !== 'removed' && role !== 'outside'),
  );
  const count = isShown.filter(Boolean).length;
  const stretch = stretchesOf(graph, timeline).findLast((one) => one.vertices.length >= count);
  return stretch && count > 0 && count < isShown.length ? { isShown, stretch } : undefined;
}

const knownRemainders = new WeakMap<Frame, Remainder | undefined>();

/** Nothing, if the frame shows the whole graph: before a vertex has gone, when none is left, and with the result. */
export function remainderOf(graph: Graph, timeline?: Timeline, frame?: Frame): Remainder | undefined {
  if (!timeline || !frame) return undefined;
  if (!knownRemainders.has(frame)) knownRemainders.set(frame, findRemainder(graph, timeline, frame));
  return knownRemainders.get(frame);
}
