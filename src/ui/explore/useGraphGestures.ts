import { type RefObject, useState } from 'react';
import { moveVertices, type Point } from '../../graph/drawing';
import type { Spot } from '../../lab/feature';
import {
  changeScreen,
  clickVertex,
  dispatchClick,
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

/** A drag in progress. It either moves vertices, or sketches a new edge from a vertex to the pointer. */
export type GraphDrag =
  | { readonly kind: 'move'; readonly vertices: readonly number[]; readonly by: Point }
  | { readonly kind: 'sketch'; readonly from: number; readonly to: Point };

/** The gestures of the graph pane. A drag changes the workspace only when it ends, so that it is one step to undo. */
export function useGraphGestures(stageRef: RefObject<Stage | null>): {
  gestures: Gestures;
  drag?: GraphDrag;
} {
  const lab = useLab();
  const pen = useSelect(({ mode }) => mode.pen);
  const [drag, setDrag] = useState<GraphDrag>();
  const dragOf = (from: number, { point }: Spot, start: Point): GraphDrag => {
    const { group } = lab.state.screen;
    const by = { x: point.x - start.x, y: point.y - start.y };
    if (group?.includes(from)) return { kind: 'move', vertices: group, by };
    return pen ? { kind: 'sketch', from, to: point } : { kind: 'move', vertices: [from], by };
  };

  const gestures: Gestures = {
    press(spot) {
      const { mode } = lab.state;
      const stroke = mode.press?.(lab, spot);
      const hasModeChanged = () => lab.state.mode !== mode;
      return (
        stroke && {
          move: (to) => hasModeChanged() || stroke.move(to),
          release: (at, isTap) => (hasModeChanged() ? stroke.cancel() : stroke.release(at, isTap)),
          cancel: () => stroke.cancel(),
        }
      );
    },
    hover: (spot) => pointAt(lab, spot?.subject ?? null),
    box: (vertices) => selectVertices(lab, [...new Set([...selectedVertices(lab.state), ...vertices])]),
    click(spot, addsToSelection) {
      const { subject = null } = spot;
      if (subject?.kind === 'vertex' && addsToSelection) clickVertex(lab, subject.vertex, addsToSelection);
      else if (lab.state.screen.group && !subject) select(lab, null);
      else if (pen) {
        stageRef.current?.holdCamera();
        pen.tap(lab, spot);
      } else if (!subject || !dispatchClick(lab, subject)) toggleSelected(lab, subject);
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
      const finalDrag = dragOf(from, spot, start);
      if (finalDrag.kind === 'sketch') pen?.drop(lab, from, spot);
      else editDrawing(lab, (drawing) => moveVertices(drawing, finalDrag.vertices, finalDrag.by));
      // After a drop outside the pane, fit the camera once the new drawing has been rendered.
      if (!stageRef.current?.isInView(spot.point)) requestAnimationFrame(() => stageRef.current?.fit());
    },
  };
  return { gestures, drag };
}
