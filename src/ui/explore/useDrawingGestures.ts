import { type RefObject, useState } from 'react';
import { moveVertex, type Point, SPACING } from '../../graph/drawing';
import { adjacent } from '../../graph/graph';
import { distance } from '../../layout/geometry';
import { askAboutFill } from '../../state/debugging';
import { drawEdge, drawVertex } from '../../state/editing';
import { act, isPicking, setPicked } from '../../state/learning';
import { isSameSubject, pointAt, select, useView } from '../../state/view';
import { editDrawing, useWorkspace } from '../../state/workspace';
import type { Gestures, Spot } from '../stage/gestures';
import type { Stage } from '../stage/stage';

/** A vertex on its way to a new place, or an edge on its way from a vertex. */
export interface Drag {
  readonly kind: 'move' | 'sketch';
  readonly from: number;
  readonly to: Point;
}

const drawingNow = () => useWorkspace.getState().drawing;

/** The vertex at a spot, or so near it that a new one would overlap it. */
function vertexNear({ point, subject }: Spot): number | undefined {
  if (subject?.kind === 'vertex') return subject.vertex;
  const near = drawingNow().positions.findIndex((position) => distance(position, point) < 0.45 * SPACING);
  return near < 0 || subject ? undefined : near;
}

function movedTo(vertex: number, { point }: Spot, start: Point): Point {
  const { x, y } = drawingNow().positions[vertex];
  return { x: Math.round(x + point.x - start.x), y: Math.round(y + point.y - start.y) };
}

/** Moving and drawing. A drag changes the workspace only when it ends, so that it is one step to undo. */
export function useDrawingGestures(stageRef: RefObject<Stage | null>): { gestures: Gestures; drag?: Drag } {
  const isDrawing = useView((view) => view.tool === 'draw');
  const [drag, setDrag] = useState<Drag>();

  const gestures: Gestures = {
    hover: (spot) => pointAt(spot?.subject ?? null),
    click(spot) {
      const { selected } = useView.getState();
      const vertex = isDrawing ? vertexNear(spot) : undefined;
      const subject = vertex === undefined ? spot.subject : ({ kind: 'vertex', vertex } as const);
      const isFill = subject?.kind === 'edge' && !adjacent(drawingNow().graph, ...subject.edge);
      if (!isDrawing && subject?.kind === 'vertex' && act(subject.vertex)) return;
      if (isFill && isPicking()) return setPicked(subject.edge);
      if (!isDrawing && isFill) return askAboutFill(subject.edge);
      if (isDrawing) stageRef.current?.holdCamera();
      if (vertex !== undefined && selected?.kind === 'vertex' && selected.vertex !== vertex)
        drawEdge(selected.vertex, vertex);
      else if (isDrawing && (!subject || isFill) && !selected) drawVertex(spot.point);
      else select(subject && !isFill && !isSameSubject(subject, selected) ? subject : null);
    },
    doubleClick({ subject }) {
      if (subject?.kind === 'vertex') useView.setState({ selected: subject, renaming: true });
    },
    drag(from, spot, start) {
      stageRef.current?.holdCamera();
      pointAt(isDrawing && spot.subject?.kind === 'vertex' ? spot.subject : null);
      setDrag(
        isDrawing
          ? { kind: 'sketch', from, to: spot.point }
          : { kind: 'move', from, to: movedTo(from, spot, start) },
      );
    },
    drop(from, spot, start) {
      setDrag(undefined);
      if (!spot) return;
      const target = vertexNear(spot);
      if (!isDrawing) editDrawing((drawing) => moveVertex(drawing, from, movedTo(from, spot, start)));
      else if (target === undefined) drawVertex(spot.point, from);
      else drawEdge(from, target);
    },
  };
  return { gestures, drag };
}
