import { withVertexRenamed } from '../../algorithms/params';
import {
  addEdge,
  addVertex,
  freshName,
  type Point,
  removeEdge,
  removeVertices,
  renameVertex,
  SPACING,
} from '../../graph/drawing';
import { edgeCount, vertexCount } from '../../graph/graph';
import { LIMITS } from '../../graph/limits';
import { formatCount } from '../../graph/words';
import type { Mode, Spot } from '../../lab/feature';
import type { Lab } from '../../lab/lab';
import { notify } from '../../lab/notices';
import { select, selectedVertex, selectedVertices, toggleSelected } from '../../lab/screen';
import { graphIn, slice, type State } from '../../lab/state';
import { changeWorkspace, editDrawing } from '../../lab/workspace';
import { distance } from '../../layout/geometry';
import { CLICK, mouseOrTouch, say } from '../../trace/sentence';

/**
 * The state of editing by keyboard. `joining` is the first end of the edge that is being drawn. `pivot` is the vertex
 * whose edges the user is selecting in turn.
 */
export const keyboardEditing = slice<{ joining?: number; pivot?: number }>('draw', {});

/** Whether one more vertex or edge stays within the limit. If not, the user is told so. */
export function hasRoomFor(lab: Lab, what: 'vertices' | 'edges'): boolean {
  const countOf = what === 'vertices' ? vertexCount : edgeCount;
  if (countOf(graphIn(lab.state)) < LIMITS[what]) return true;
  notify(lab, {
    topic: 'edit',
    kind: 'error',
    title: `A graph can have at most ${formatCount(LIMITS[what])} ${what}.`,
  });
  return false;
}

/** Adds a vertex, joined to `neighbour` if that is given. Returns the new vertex, or −1 if the graph is at a limit. */
export function drawVertex(lab: Lab, { x, y }: Point, neighbour?: number): number {
  if (!hasRoomFor(lab, 'vertices') || (neighbour !== undefined && !hasRoomFor(lab, 'edges'))) return -1;
  const name = freshName(graphIn(lab.state));
  editDrawing(lab, (drawing) => addVertex(drawing, { x: Math.round(x), y: Math.round(y) }, neighbour));
  return graphIn(lab.state).names.indexOf(name);
}

export function drawEdge(lab: Lab, v: number, w: number): void {
  if (hasRoomFor(lab, 'edges')) editDrawing(lab, (drawing) => addEdge(drawing, [v, w]));
  select(lab, null);
}

export function deleteSelected(lab: Lab): void {
  const { selected } = lab.state.screen;
  editDrawing(lab, (drawing) =>
    selected?.kind === 'edge'
      ? removeEdge(drawing, selected.edge)
      : removeVertices(drawing, selectedVertices(lab.state)),
  );
}

export function rename(lab: Lab, v: number, name: string): void {
  const { settings, drawing } = lab.state.workspace;
  lab.batch(() => {
    editDrawing(lab, () => renameVertex(drawing, v, name));
    changeWorkspace(lab, { settings: withVertexRenamed(settings, drawing.graph.names[v], name) });
    select(lab, null);
  });
}

/** The vertex at a spot, or a vertex so near that a new vertex at the spot would overlap it. */
function vertexNear({ workspace }: State, { point, subject }: Spot): number | undefined {
  if (subject?.kind === 'vertex') return subject.vertex;
  const near = workspace.drawing.positions.findIndex(
    (position) => distance(position, point) < 0.45 * SPACING,
  );
  return near < 0 || subject ? undefined : near;
}

export const drawMode: Mode = {
  id: 'draw',
  pen: {
    hint: say`${CLICK} to add a vertex. Drag from a vertex to add an edge.${mouseOrTouch(' Shift-drag selects several.', '')}`,
    tap(lab, spot) {
      const vertex = vertexNear(lab.state, spot);
      const from = selectedVertex(lab.state);
      const subject = vertex === undefined ? spot.subject : ({ kind: 'vertex', vertex } as const);
      if (vertex !== undefined && from !== undefined && from !== vertex) drawEdge(lab, from, vertex);
      else if (!subject && !lab.state.screen.selected) drawVertex(lab, spot.point);
      else toggleSelected(lab, subject ?? null);
    },
    drop(lab, from, spot) {
      const target = vertexNear(lab.state, spot);
      if (target === undefined) drawVertex(lab, spot.point, from);
      else drawEdge(lab, from, target);
    },
  },
};
