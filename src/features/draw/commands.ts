import { moveVertices, type Point, removeEdge, SPACING } from '../../graph/drawing';
import { adjacent, type Edge, edgeCount, range, vertexCount, vertices } from '../../graph/graph';
import type { Command } from '../../lab/feature';
import type { Lab } from '../../lab/lab';
import {
  changeScreen,
  dispatchClick,
  modeToggle,
  select,
  selectedVertex,
  selectedVertices,
  selectVertices,
  showsPictures,
} from '../../lab/screen';
import { graphIn, type State } from '../../lab/state';
import { editDrawing } from '../../lab/workspace';
import { boundsOf, distance, onCircle } from '../../layout/geometry';
import { contract, selectAnotherEdge, selectedEdge, subdivide } from './edge-actions';
import { deleteSelected, drawEdge, drawMode, drawVertex, keyboardEditing } from './editing';

const selectVertex = (lab: Lab, vertex: number) =>
  select(lab, vertex < 0 ? null : { kind: 'vertex', vertex });

const selectAnotherVertex = (direction: 1 | -1) => (lab: Lab) => {
  const n = vertexCount(graphIn(lab.state));
  // With no selection, the next vertex is the first and the previous vertex is the last.
  const current = selectedVertex(lab.state) ?? (direction > 0 ? -1 : 0);
  selectVertex(lab, (current + direction + n) % n);
};

/**
 * Adds a vertex next to the selected vertex, or near the middle of the drawing if none is selected. Four places are
 * tried on each of ever larger circles. Of the first free places, the one nearest to the middle is taken.
 */
function addVertexNearby(lab: Lab): void {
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

/**
 * The first call marks `vertex` as one end of an edge. A second call with another vertex adds the edge between the two,
 * or removes it if it exists. A second call with the same vertex cancels.
 */
function beginOrEndEdge(lab: Lab, vertex: number): void {
  const { joining } = keyboardEditing.of(lab.state);
  if (joining === undefined || joining === vertex)
    return keyboardEditing.set(lab, { joining: joining === vertex ? undefined : vertex });
  if (adjacent(graphIn(lab.state), joining, vertex))
    editDrawing(lab, (drawing) => removeEdge(drawing, [joining, vertex]));
  else drawEdge(lab, joining, vertex);
  selectVertex(lab, vertex);
}

const command = (
  label: string,
  keys: string[],
  run: Command['run'],
  isEnabled: (state: State) => boolean = () => true,
): Command => ({
  label,
  keys,
  group: 'Drawing',
  enabled: (state) => showsPictures(state) && isEnabled(state),
  run,
});

const vertexCommand = (label: string, key: string, run: (lab: Lab, v: number) => void) =>
  command(
    label,
    [key],
    (lab) => run(lab, selectedVertex(lab.state) ?? 0),
    (state) => selectedVertex(state) !== undefined,
  );

const edgeCommand = (label: string, key: string, run: (lab: Lab, edge: Edge) => void) =>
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
/** Whether a part of the graph is selected. A selected bag of the tree does not count. */
export const hasSelection = ({ screen }: State): boolean =>
  (screen.selected !== null && !('bag' in screen.selected)) || screen.group !== undefined;

const moveCommand = (label: string, key: string, right: number, down: number) =>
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
  keyboardEditing.set(lab, { joining: undefined });
}

export const DRAW_COMMANDS = {
  draw: { ...command('Draw', ['D'], () => {}), ...modeToggle(drawMode) },
  next: command('Select the next vertex', ['V'], selectAnotherVertex(1), hasVertices),
  previous: command('Select the previous vertex', ['Shift+V'], selectAnotherVertex(-1), hasVertices),
  all: command(
    'Select all (Shift-drag selects an area)',
    ['Ctrl+A'],
    (lab) => selectVertices(lab, vertices(graphIn(lab.state))),
    hasVertices,
  ),
  choose: vertexCommand('Choose the selected vertex', 'C', (lab, vertex) =>
    dispatchClick(lab, { kind: 'vertex', vertex }),
  ),
  add: command('Add a vertex, joined to the selected one', ['N'], addVertexNearby),
  join: vertexCommand('Begin or end an edge at the selected vertex', 'E', beginOrEndEdge),
  left: moveCommand('Move the selection left', 'Ctrl+←', -1, 0),
  right: moveCommand('Move the selection right', 'Ctrl+→', 1, 0),
  up: moveCommand('Move the selection up', 'Ctrl+↑', 0, -1),
  down: moveCommand('Move the selection down', 'Ctrl+↓', 0, 1),
  rename: vertexCommand('Rename', 'F2', (lab) => changeScreen(lab, { renaming: true })),
  nextEdge: command('Select the next edge', ['G'], (lab) => selectAnotherEdge(lab, 1), hasEdges),
  previousEdge: command(
    'Select the previous edge',
    ['Shift+G'],
    (lab) => selectAnotherEdge(lab, -1),
    hasEdges,
  ),
  contract: edgeCommand('Contract', 'X', contract),
  subdivide: edgeCommand('Subdivide', 'Shift+X', subdivide),
  remove: command('Delete', ['Delete', 'Backspace'], deleteSelected, hasSelection),
  deselect: command(
    'Deselect',
    ['Esc'],
    deselect,
    (state) => hasSelection(state) || state.screen.selected !== null,
  ),
};
