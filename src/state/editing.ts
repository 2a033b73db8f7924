import {
  addEdge,
  addVertex,
  freshName,
  type Point,
  removeEdge,
  removeVertex,
  renameVertex,
} from '../graph/drawing';
import { adjacent, edgeCount, vertexCount } from '../graph/graph';
import { LIMITS } from '../graph/limits';
import { formatCount } from '../graph/words';
import { notify } from './notices';
import { select, useView } from './view';
import { changeSettings, editDrawing, useWorkspace } from './workspace';

const graphNow = () => useWorkspace.getState().drawing.graph;

function hasRoomFor(what: 'vertices' | 'edges'): boolean {
  if ((what === 'vertices' ? vertexCount : edgeCount)(graphNow()) < LIMITS[what]) return true;
  notify({
    topic: 'edit',
    kind: 'error',
    title: `A graph can have at most ${formatCount(LIMITS[what])} ${what}.`,
  });
  return false;
}

/** Returns the new vertex, or −1. */
export function drawVertex({ x, y }: Point, neighbour?: number): number {
  if (!hasRoomFor('vertices') || (neighbour !== undefined && !hasRoomFor('edges'))) return -1;
  const name = freshName(graphNow());
  editDrawing((drawing) => addVertex(drawing, { x: Math.round(x), y: Math.round(y) }, neighbour));
  return graphNow().names.indexOf(name);
}

export function drawEdge(v: number, w: number): void {
  if (hasRoomFor('edges')) editDrawing((drawing) => addEdge(drawing, [v, w]));
  select(null);
}

export function deleteSelected(): void {
  const { selected } = useView.getState();
  if (selected?.kind === 'vertex') editDrawing((drawing) => removeVertex(drawing, selected.vertex));
  if (selected?.kind === 'edge' && adjacent(graphNow(), ...selected.edge)) {
    editDrawing((drawing) => removeEdge(drawing, selected.edge));
  }
}

export function rename(v: number, name: string): void {
  const { start, choices, cuts, hand, given } = useWorkspace.getState().settings;
  const before = graphNow().names[v];
  const renamed = (names: readonly string[]) => names.map((other) => (other === before ? name : other));
  editDrawing((drawing) => renameVertex(drawing, v, name));
  changeSettings({
    start: start === before ? name : start,
    choices: choices && renamed(choices),
    cuts: cuts?.map(renamed),
    hand: hand && renamed(hand),
    given: given && { ...given, bags: given.bags.map(renamed) },
  });
  select(null);
}
