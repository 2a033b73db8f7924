import type { Point } from '../../graph/drawing';
import {
  createGraph,
  edgeCount,
  edges,
  type Graph,
  invert,
  neighbours,
  range,
  withoutEdges,
} from '../../graph/graph';
import { contractSets } from '../../graph/vertex-sets';
import { boundsOf, onCircle } from '../../layout/geometry';
import { shortNames, textWidth } from '../../layout/text';
import { GRAPH_FRAMING } from '../../picture/camera';
import { caption } from '../../picture/chips';
import { lookOf } from '../../picture/roles';
import { type Box, haloOf } from '../../picture/shapes';
import { absentEdgesOf, markOf } from '../../trace/marks';
import type { Frame } from '../../trace/timeline';
import { graphPicture } from '../drawing/graph-picture';
import type { View } from '../view';

const MAX_BRANCH_SETS = 150;
const MAX_ON_RING = 24;
const RING_BOUNDS = { x: 0, y: 0, w: 330, h: 330 };

/**
 * The minor that a frame's branch sets form, without the edges that the run has deleted. If every branch set is a
 * single vertex, the minor is a subgraph and its vertices keep their names.
 */
export function minorIn(graph: Graph, frame: Frame | undefined): Graph {
  const sets = markOf(frame, 'classes')?.sets ?? [];
  const absent = absentEdgesOf(frame);
  const left = absent.length > 0 ? createGraph(graph.names, withoutEdges(edges(graph), absent)) : graph;
  const minor = contractSets(left, sets);
  return sets.every(({ length }) => length === 1)
    ? { ...minor, names: sets.map(([v]) => graph.names[v]) }
    : minor;
}

/**
 * Positions for the minor's vertices. They lie on a ring, in the circular order of their branch sets in the graph. A
 * large sparse minor is more readable with each vertex at the middle of its branch set.
 */
function placesOf(minor: Graph, middles: readonly Point[]): readonly Point[] {
  const count = middles.length;
  if (count > MAX_ON_RING && edgeCount(minor) < count ** 2 / 6) return middles;
  const { x, y } = boundsOf(middles);
  const angleOf = (i: number) => Math.atan2(x - middles[i].x, middles[i].y - y + 1e-6) + Math.PI;
  const ranks = invert(range(count).sort((a, b) => angleOf(a) - angleOf(b)));
  const room = Math.max(58, ...shortNames(minor.names).map((name) => textWidth(name, 17) + 30));
  return Array.from(ranks, (rank) => onCircle(rank, count, Math.max(120, (count * room) / (2 * Math.PI))));
}

/** The minor that a step's branch sets make. */
export const minorView: View = {
  id: 'minor',
  name: 'Minor',
  pane: 'side',
  framing: GRAPH_FRAMING,
  suits: (_, frame) =>
    frame?.phase.shows === 'minor' && (markOf(frame, 'classes')?.sets.length ?? Infinity) <= MAX_BRANCH_SETS,
  open:
    (graph) =>
    ({ drawing, frame, palette, lit }) => {
      const sets = markOf(frame, 'classes')?.sets ?? [];
      const painted = markOf(frame, 'painted');
      const minor = painted ? contractSets(graph, sets) : minorIn(graph, frame);
      const positions = placesOf(
        minor,
        sets.map((set) => boundsOf(set.map((v) => drawing.positions[v]))),
      );
      const picture = graphPicture({ drawing: { graph: minor, positions }, palette });
      const boxes = picture.vertices.map((box, i): Box => ({
        ...box,
        ...lookOf(painted?.faulty.includes(i) ? 'faulty' : i, palette, box.h),
        subject: { kind: 'vertex', vertex: sets[i][0], set: painted && i },
      }));
      const halos = boxes.flatMap((box, i) =>
        sets[i].some((v) => lit?.vertices.has(v)) ? haloOf(box, 9, palette.pointed) : [],
      );
      const hint = caption('hint', 'Each set that you paint becomes a vertex here.', 0, 0, 11, palette.muted);
      return {
        under: [...halos, ...picture.under.map((shape) => ({ ...shape, subject: undefined }))],
        vertices: boxes,
        over: sets.length === 0 ? [hint] : [],
        // The bounds include the whole ring from the first set on, so that the camera stays still during painting.
        bounds:
          sets.length === 0
            ? boundsOf([hint], 40)
            : boundsOf([picture.bounds, ...(painted ? [RING_BOUNDS] : [])]),
        legend: [],
      };
    },
  text(graph, frame) {
    const sets = markOf(frame, 'classes')?.sets ?? [];
    const minor = minorIn(graph, frame);
    const item = (i: number) => ({
      head: `Set ${i + 1}`,
      rest: `${sets[i].map((v) => graph.names[v]).join(', ')}; joined to ${Array.from(neighbours(minor, i), (j) => j + 1).join(', ') || 'none'}`,
    });
    return [{ title: 'Branch sets', count: sets.length, item }];
  },
};
