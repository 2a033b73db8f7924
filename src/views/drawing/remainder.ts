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
import { removalOrderOf } from '../../trace/remainder';
import type { Frame, Timeline } from '../../trace/timeline';

/** Whether eliminated vertices would crowd the picture. If so, they are hidden unless the user asks for them. */
export const isCrowded = (graph: Graph): boolean => vertexCount(graph) > 30 || edgeCount(graph) > 60;

/** A stretch is a range of steps of a run during which the remaining vertices keep their positions. */
export interface Stretch {
  /** The vertices that remain when the stretch begins. */
  readonly vertices: readonly number[];
  /** The number of edges between those vertices, including all the fill that the run adds at any time. */
  readonly edgeCount: number;
  /** Builds the graph of those edges. Its vertex i is `vertices[i]`. */
  graph(): Graph;
}

/** What a frame shows of the graph while eliminated vertices are hidden. */
export interface Remainder {
  /** Whether each vertex is shown. An eliminated vertex is still shown in a step that is about it. */
  readonly isShown: readonly boolean[];
  readonly stretch: Stretch;
}

/** A new stretch begins when this share of the last stretch's vertices remains, so that vertices move only rarely. */
const SHRINK_FACTOR = 0.75;
const MIN_STRETCH_VERTICES = 5;
/** In a graph with at most this many vertices, they never move. Only the camera zooms in, after each elimination. */
export const MAX_UNMOVED_VERTICES = 16;

export const isDrawable = (stretch: Stretch): boolean =>
  stretch.vertices.length <= 200 && stretch.edgeCount <= 600;

function filledSubgraph(members: readonly number[], graph: Graph, fill: readonly (readonly Edge[])[]): Graph {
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
  const departures = removalOrderOf(timeline);
  const rank = new Int32Array(n).fill(n);
  departures.forEach((v, i) => (rank[v] = i));

  // An edge disappears together with the first of its two ends that is eliminated.
  const edgesLostAt = new Int32Array(n + 1);
  const count = (v: number, w: number) => edgesLostAt[Math.min(rank[v], rank[w])]++;
  for (const v of vertices(graph)) for (const w of neighbours(graph, v)) if (v < w) count(v, w);
  const fill = timeline.run.steps.flatMap(({ changes = [] }) =>
    changes.flatMap((change) => (change.kind === 'fill' ? [change.edges] : [])),
  );
  for (const batch of fill) for (const [v, w] of batch) count(v, w);

  const finalSize = n - departures.length;
  const sizes = [n];
  const next = () =>
    n <= MAX_UNMOVED_VERTICES ? n - sizes.length : Math.floor(SHRINK_FACTOR * sizes[sizes.length - 1]);
  while (next() > finalSize && next() >= MIN_STRETCH_VERTICES) sizes.push(next());
  // The vertices that remain at the end get their own stretch, so that they fill the pane. An elimination by hand has
  // no fixed end, because each click extends the run, so it gets only the regular stretches.
  if (timeline.run.phases.some(({ isByHand }) => isByHand)) {
    if (next() === finalSize && finalSize >= MIN_STRETCH_VERTICES) sizes.push(finalSize);
  } else if (finalSize >= MIN_STRETCH_VERTICES && finalSize < n) sizes.push(finalSize);

  return sizes.map((size) => {
    const members = vertices(graph).filter((v) => rank[v] >= n - size);
    return {
      vertices: members,
      edgeCount: edgesLostAt.subarray(n - size).reduce((a, b) => a + b, 0),
      graph: () => filledSubgraph(members, graph, fill),
    };
  });
}

const stretchCache = new WeakMap<Timeline, Stretch[]>();

/** The stretches of a run, in order. The first stretch has the whole graph. */
function stretchesOf(graph: Graph, timeline: Timeline): readonly Stretch[] {
  const stretches = stretchCache.get(timeline) ?? findStretches(graph, timeline);
  stretchCache.set(timeline, stretches);
  return stretches;
}

function findRemainder(graph: Graph, timeline: Timeline, frame: Frame): Remainder | undefined {
  // The final frame shows the whole graph, unless it ends an elimination that has stopped early.
  if (!frame.statuses.includes('removed') || (frame.isFinal && frame.phase.tree !== 'growing'))
    return undefined;
  const isShown = rolesOf(frame).map(
    (role, v) => frame.statuses[v] !== 'removed' || (role !== 'removed' && role !== 'outside'),
  );
  const count = isShown.filter(Boolean).length;
  const stretch = stretchesOf(graph, timeline).findLast((candidate) => candidate.vertices.length >= count);
  return stretch && count > 0 && count < isShown.length ? { isShown, stretch } : undefined;
}

const remainderCache = new WeakMap<Frame, Remainder | undefined>();

/**
 * Returns undefined if the frame shows the whole graph: before any vertex is eliminated, after all are eliminated, and
 * with the result.
 */
export function remainderOf(graph: Graph, timeline?: Timeline, frame?: Frame): Remainder | undefined {
  if (!timeline || !frame) return undefined;
  if (!remainderCache.has(frame)) remainderCache.set(frame, findRemainder(graph, timeline, frame));
  return remainderCache.get(frame);
}
