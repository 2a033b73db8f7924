import { type RefObject, useState } from 'react';
import { moveVertex, type Point } from '../../graph/drawing';
import type { Spot } from '../../lab/feature';
import { act, changeScreen, pointAt, toggleSelected } from '../../lab/screen';
import { editDrawing } from '../../lab/workspace';
import { useLab, useSelect } from '../context';
import type { Gestures } from '../stage/gestures';
import { Stage } from '../stage/stage';

/** A vertex on its way to a new place, or an edge on its way from a vertex. */
export interface Drag {
  readonly kind: 'move' | 'sketch';
  readonly from: number;
  readonly to: Point;
}

/** Pointing, clicking and dragging. A drag changes the workspace only when it ends, so that it is one step to undo. */
export function useGraphGestures(stageRef: RefObject<Stage | null>): { gestures: Gestures; drag?: Drag } {
  const lab = useLab();
  const pen = useSelect(({ mode }) => mode.pen);
  const [drag, setDrag] = useState<Drag>();
  const movedTo = (vertex: number, { point }: Spot, start: Point): Point => {
    const { x, y } = lab.state.workspace.drawing.positions[vertex];
    return { x: Math.round(x + point.x - start.x), y: Math.round(y + point.y - start.y) };
  };

  const gestures: Gestures = {
    hover: (spot) => pointAt(lab, spot?.subject ?? null),
    click(spot) {
      const { subject = null } = spot;
      if (pen) {
        stageRef.current?.holdCamera();
        pen.tap(lab, spot);
      } else if (!subject || !act(lab, subject)) toggleSelected(lab, subject);
    },
    doubleClick({ subject }) {
      if (subject?.kind === 'vertex') changeScreen(lab, { selected: subject, renaming: true });
    },
    drag(from, spot, start) {
      stageRef.current?.holdCamera();
      pointAt(lab, pen && spot.subject?.kind === 'vertex' ? spot.subject : null);
      setDrag(
        pen
          ? { kind: 'sketch', from, to: spot.point }
          : { kind: 'move', from, to: movedTo(from, spot, start) },
      );
    },
    drop(from, spot, start) {
      setDrag(undefined);
      if (spot && pen) pen.drop(lab, from, spot);
      else if (spot) editDrawing(lab, (drawing) => moveVertex(drawing, from, movedTo(from, spot, start)));
    },
  };
  return { gestures, drag };
}
