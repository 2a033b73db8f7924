import { contractInDrawing, subdivideInDrawing } from '../../graph/contract';
import { freshName } from '../../graph/drawing';
import { type Edge, edges, neighbours } from '../../graph/graph';
import type { Lab } from '../../lab/lab';
import { select, selectedVertex } from '../../lab/screen';
import { graphIn, type State } from '../../lab/state';
import { editDrawing } from '../../lab/workspace';
import { hasRoomFor, keyboardEditing } from './editing';

export const selectedEdge = ({ screen: { selected } }: State): Edge | undefined =>
  selected?.kind === 'edge' ? selected.edge : undefined;

/** Selects the merged vertex, so that a screen reader says its name and the next keyboard command starts from it. */
export function contract(lab: Lab, edge: Edge): void {
  editDrawing(lab, (drawing) => contractInDrawing(drawing, edge));
  select(lab, { kind: 'vertex', vertex: Math.min(...edge) });
}

export function subdivide(lab: Lab, edge: Edge): void {
  if (!hasRoomFor(lab, 'vertices') || !hasRoomFor(lab, 'edges')) return;
  const name = freshName(graphIn(lab.state));
  editDrawing(lab, (drawing) => subdivideInDrawing(drawing, edge));
  select(lab, { kind: 'vertex', vertex: graphIn(lab.state).names.indexOf(name) });
}

/**
 * Selects the next or previous edge. If the user began with a vertex selected, this cycles through the edges at that
 * vertex. Otherwise it cycles through all edges.
 */
export function selectAnotherEdge(lab: Lab, direction: 1 | -1): void {
  const graph = graphIn(lab.state);
  const current = selectedEdge(lab.state);
  const pivot = selectedVertex(lab.state) ?? current?.find((v) => v === keyboardEditing.of(lab.state).pivot);
  const candidates =
    pivot === undefined
      ? edges(graph)
      : Array.from(neighbours(graph, pivot), (w): Edge => [Math.min(pivot, w), Math.max(pivot, w)]);
  const index = candidates.findIndex((edge) => edge.every((v) => current?.includes(v)));
  // With no edge selected, the next edge is at 0 and the previous edge is at −1, which is the last.
  const nextIndex = index < 0 ? Math.min(0, direction) : index + direction;
  const edge = candidates.at(nextIndex % candidates.length);
  if (!edge) return;
  keyboardEditing.set(lab, { pivot });
  select(lab, { kind: 'edge', edge });
}
