import { moveVertices, type Point, removeEdge, SPACING } from '../../graph/drawing';
import { adjacent, type Edge, edgeCount, range, vertexCount, vertices } from '../../graph/graph';
import type { Command } from '../../lab/feature';
import type { Lab } from '../../lab/lab';
import {
  act,
  changeScreen,
  select,
  selectedVertex,
  selectedVertices,
  selectVertices,
  showsPictures,
  switchOf,
} from '../../lab/screen';
import { graphIn, type State } from '../../lab/state';
import { editDrawing } from '../../lab/workspace';
import { boundsOf, distance, onCircle } from '../../layout/geometry';
import { deleteSelected, drawEdge, drawMode, drawVertex, editing } from './editing';
import { contract, selectAnotherEdge, selectedEdge, subdivide } from './minors';

const selectVertex = (lab: Lab, vertex: number) =>
  select(lab, vertex < 0 ? null : { kind: 'vertex', vertex });

const selectAnother = (direction: 1 | -1) => (lab: Lab) => {
  const n = vertexCount(graphIn(lab.state));
  selectVertex(lab, ((selectedVertex(lab.state) ?? (direction > 0 ? -1 : 0)) + direction + n) % n);
};

/** Adds a vertex at the free place nearest to the middle that lies beside the selected one. */
function add(lab: Lab): void {
  const { positions } = lab.state.workspace.drawing;
  const neighbour = selectedVertex(lab.state);
  const middle = boundsOf(positions);
  const anchor = neighbour === undefined ? middle : positions[neighbour];
  const isFree = (place: Point) => positions.every((other) => distance(place, other) >= SPACING);
  for (let radius = 0; ; radius += 1.4 * SPACING) {
    const place = range(4)
      .map((i) => onCircle(i + 1, 4, radius))
      .map(({ x, y }) => ({ x: anchor.x + x, y: anchor.y + y }))
      .filter(isFree)
      .sort((a, b) => Math.round(distance(a, middle) - distance(b, middle)))
      .at(0);
    if (place) return selectVertex(lab, drawVertex(lab, place, neighbour));
  }
}

/** The first press marks one end. The second joins it to the vertex then selected, or parts them if they are joined. */
function join(lab: Lab, vertex: number): void {
  const { joining } = editing.of(lab.state);
  if (joining === undefined || joining === vertex)
    return editing.set(lab, { joining: joining === vertex ? undefined : vertex });
  if (adjacent(graphIn(lab.state), joining, vertex))
    editDrawing(lab, (drawing) => removeEdge(drawing, [joining, vertex]));
  else drawEdge(lab, joining, vertex);
  selectVertex(lab, vertex);
}

const command = (
  label: string,
  keys: string[],
  run: Command['run'],
  needs: (state: State) => boolean = () => true,
): Command => ({
  label,
  keys,
  group: 'Drawing',
  enabled: (state) => showsPictures(state) && needs(state),
  run,
});

const onVertex = (label: string, key: string, run: (lab: Lab, v: number) => void) =>
  command(
    label,
    [key],
    (lab) => run(lab, selectedVertex(lab.state) ?? 0),
    (state) => selectedVertex(state) !== undefined,
  );

const onEdge = (label: string, key: string, run: (lab: Lab, edge: Edge) => void) =>
  command(
    label,
    [key],
    (lab) => {
      const edge = selectedEdge(lab.state);
      if (edge) run(lab, edge);
    },
    (state) => selectedEdge(state) !== undefined,
  );

const hasEdges = (state: State) => edgeCount(graphIn(state)) > 0;
const hasVertices = (state: State) => vertexCount(graphIn(state)) > 0;
/** Whether a part of the graph is selected. A bag of the tree is not one. */
export const hasSelection = ({ screen }: State): boolean =>
  (screen.selected !== null && !('bag' in screen.selected)) || screen.group !== undefined;

const nudge = (label: string, key: string, right: number, down: number) =>
  command(
    label,
    [key],
    (lab) =>
      editDrawing(lab, (drawing) =>
        moveVertices(drawing, selectedVertices(lab.state), {
          x: (right * SPACING) / 4,
          y: (down * SPACING) / 4,
        }),
      ),
    (state) => selectedVertices(state).length > 0,
  );

function deselect(lab: Lab): void {
  select(lab, null);
  editing.set(lab, { joining: undefined });
}

export const DRAWING = {
  draw: { ...command('Draw', ['D'], () => {}), ...switchOf(drawMode) },
  next: command('Select the next vertex', ['V'], selectAnother(1), hasVertices),
  previous: command('Select the previous vertex', ['Shift+V'], selectAnother(-1), hasVertices),
  all: command(
    'Select all (Shift-drag selects an area)',
    ['Ctrl+A'],
    (lab) => selectVertices(lab, vertices(graphIn(lab.state))),
    hasVertices,
  ),
  choose: onVertex('Choose the selected vertex', 'C', (lab, vertex) => act(lab, { kind: 'vertex', vertex })),
  add: command('Add a vertex, joined to the selected one', ['N'], add),
  join: onVertex('Begin or end an edge at the selected vertex', 'E', join),
  left: nudge('Move the selection left', 'Ctrl+←', -1, 0),
  right: nudge('Move the selection right', 'Ctrl+→', 1, 0),
  up: nudge('Move the selection up', 'Ctrl+↑', 0, -1),
  down: nudge('Move the selection down', 'Ctrl+↓', 0, 1),
  rename: onVertex('Rename', 'F2', (lab) => changeScreen(lab, { renaming: true })),
  nextEdge: command('Select the next edge', ['G'], (lab) => selectAnotherEdge(lab, 1), hasEdges),
  previousEdge: command(
    'Select the previous edge',
    ['Shift+G'],
    (lab) => selectAnotherEdge(lab, -1),
    hasEdges,
  ),
  contract: onEdge('Contract', 'X', contract),
  subdivide: onEdge('Subdivide', 'Shift+X', subdivide),
  remove: command('Delete', ['Delete', 'Backspace'], deleteSelected, hasSelection),
  deselect: command(
    'Deselect',
    ['Esc'],
    deselect,
    (state) => hasSelection(state) || state.screen.selected !== null,
  ),
};
