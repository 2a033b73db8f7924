import { moveVertex, type Point, removeEdge, SPACING } from '../graph/drawing';
import { adjacent, range, vertexCount } from '../graph/graph';
import { boundsOf, distance, onCircle } from '../layout/geometry';
import { drawEdge, drawVertex } from './editing';
import { select, useView } from './view';
import { editDrawing, useWorkspace } from './workspace';

export function selectedVertex(): number | undefined {
  const { selected } = useView.getState();
  return selected?.kind === 'vertex' ? selected.vertex : undefined;
}

export function selectAnother(direction: 1 | -1): void {
  const n = vertexCount(useWorkspace.getState().drawing.graph);
  const from = selectedVertex() ?? (direction > 0 ? -1 : 0);
  if (n > 0) select({ kind: 'vertex', vertex: (from + direction + n) % n });
}

/** Adds a vertex at the free place nearest to the middle that lies beside the selected one. */
export function addByKey(): void {
  const { positions } = useWorkspace.getState().drawing;
  const neighbour = selectedVertex();
  const middle = boundsOf(positions);
  const anchor = neighbour === undefined ? middle : positions[neighbour];
  const isFree = (place: Point) => positions.every((other) => distance(place, other) >= SPACING);
  for (let radius = 0; ; radius += 1.4 * SPACING) {
    const ring = range(4)
      .map((i) => onCircle(i + 1, 4, radius))
      .map(({ x, y }) => ({ x: anchor.x + x, y: anchor.y + y }));
    const place = ring
      .filter(isFree)
      .sort((a, b) => Math.round(distance(a, middle) - distance(b, middle)))
      .at(0);
    if (!place) continue;
    const vertex = drawVertex(place, neighbour);
    return select(vertex < 0 ? null : { kind: 'vertex', vertex });
  }
}

/** The first press marks one end. The second joins it to the vertex then selected, or parts them if they are joined. */
export function joinByKey(): void {
  const [vertex, { joining }] = [selectedVertex(), useView.getState()];
  if (vertex === undefined || joining === undefined || joining === vertex)
    return useView.setState({ joining: joining === vertex ? undefined : vertex });
  if (adjacent(useWorkspace.getState().drawing.graph, joining, vertex))
    editDrawing((drawing) => removeEdge(drawing, [joining, vertex]));
  else drawEdge(joining, vertex);
  select({ kind: 'vertex', vertex });
}

export function nudge(right: number, down: number): void {
  const v = selectedVertex();
  if (v === undefined) return;
  editDrawing((drawing) =>
    moveVertex(drawing, v, {
      x: drawing.positions[v].x + (right * SPACING) / 4,
      y: drawing.positions[v].y + (down * SPACING) / 4,
    }),
  );
}
