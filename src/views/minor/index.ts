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

const MOST_SHOWN = 150;
const MOST_IN_RING = 24;
const RING = { x: 0, y: 0, w: 330, h: 330 };

/** The minor of a frame's branch sets, without the edges that its run has deleted. The vertices of a subgraph keep their names. */
export function minorIn(graph: Graph, frame: Frame | undefined): Graph {
  const sets = markOf(frame, 'classes')?.sets ?? [];
  const absent = absentEdgesOf(frame);
  const left = absent.length > 0 ? createGraph(graph.names, withoutEdges(edges(graph), absent)) : graph;
  const minor = contractSets(left, sets);
  return sets.every(({ length }) => length === 1)
    ? { ...minor, names: sets.map(([v]) => graph.names[v]) }
    : minor;
}

/** On a ring where that is readable, in the order in which the sets lie around the graph. */
function placesOf(minor: Graph, middles: readonly Point[]): readonly Point[] {
  const count = middles.length;
  if (count > MOST_IN_RING && edgeCount(minor) < count ** 2 / 6) return middles;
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
    frame?.phase.shows === 'minor' && (markOf(frame, 'classes')?.sets.length ?? Infinity) <= MOST_SHOWN,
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
        // The frame holds the whole ring from the first set on, so that it stands still while the user paints.
        bounds:
          sets.length === 0 ? boundsOf([hint], 40) : boundsOf([picture.bounds, ...(painted ? [RING] : [])]),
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
