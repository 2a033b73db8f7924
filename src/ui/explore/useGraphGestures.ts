import { type RefObject, useState } from 'react';
import { moveVertices, type Point } from '../../graph/drawing';
import type { Spot } from '../../lab/feature';
import {
  act,
  changeScreen,
  clickVertex,
  pointAt,
  select,
  selectedVertices,
  selectVertices,
  toggleSelected,
} from '../../lab/screen';
import { editDrawing } from '../../lab/workspace';
import { useLab, useSelect } from '../context';
import type { Gestures } from '../stage/gestures';
import { Stage } from '../stage/stage';

/** Vertices on their way to a new place, or an edge on its way from a vertex. */
export type Drag =
  | { readonly kind: 'move'; readonly vertices: readonly number[]; readonly by: Point }
  | { readonly kind: 'sketch'; readonly from: number; readonly to: Point };

/** Pointing, clicking and dragging. A drag changes the workspace only when it ends, so that it is one step to undo. */
export function useGraphGestures(stageRef: RefObject<Stage | null>): { gestures: Gestures; drag?: Drag } {
  const lab = useLab();
  const pen = useSelect(({ mode }) => mode.pen);
  const [drag, setDrag] = useState<Drag>();
  const dragOf = (from: number, { point }: Spot, start: Point): Drag => {
    const { group } = lab.state.screen;
    const by = { x: point.x - start.x, y: point.y - start.y };
    if (group?.includes(from)) return { kind: 'move', vertices: group, by };
    return pen ? { kind: 'sketch', from, to: point } : { kind: 'move', vertices: [from], by };
  };

  const gestures: Gestures = {
    press(spot) {
      const { mode } = lab.state;
      const stroke = mode.press?.(lab, spot);
      const isOver = () => lab.state.mode !== mode;
      return (
        stroke && {
          move: (to) => isOver() || stroke.move(to),
          release: (at, isTap) => (isOver() ? stroke.cancel() : stroke.release(at, isTap)),
          cancel: () => stroke.cancel(),
        }
      );
    },
    hover: (spot) => pointAt(lab, spot?.subject ?? null),
    box: (vertices) => selectVertices(lab, [...new Set([...selectedVertices(lab.state), ...vertices])]),
    click(spot, adds) {
      const { subject = null } = spot;
      if (subject?.kind === 'vertex' && adds) clickVertex(lab, subject.vertex, adds);
      else if (lab.state.screen.group && !subject) select(lab, null);
      else if (pen) {
        stageRef.current?.holdCamera();
        pen.tap(lab, spot);
      } else if (!subject || !act(lab, subject)) toggleSelected(lab, subject);
    },
    doubleClick({ subject }) {
      if (subject?.kind === 'vertex') changeScreen(lab, { selected: subject, renaming: true });
    },
    drag(from, spot, start) {
      stageRef.current?.holdCamera();
      const next = dragOf(from, spot, start);
      pointAt(lab, next.kind === 'sketch' && spot.subject?.kind === 'vertex' ? spot.subject : null);
      setDrag(next);
    },
    drop(from, spot, start) {
      setDrag(undefined);
      if (!spot) return;
      const done = dragOf(from, spot, start);
      if (done.kind === 'sketch') pen?.drop(lab, from, spot);
      else editDrawing(lab, (drawing) => moveVertices(drawing, done.vertices, done.by));
      if (!stageRef.current?.sees(spot.point)) requestAnimationFrame(() => stageRef.current?.fit());
    },
  };
  return { gestures, drag };
}
