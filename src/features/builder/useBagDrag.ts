import { type MouseEvent, type PointerEvent, useRef } from 'react';
import type { Point } from '../../graph/drawing';
import { distance } from '../../layout/geometry';
import { CLICK_TOLERANCE_PX } from '../../ui/stage/strokes';
import { dragFromBag, type DropSurface } from './strokes';

/** The number in the attribute `data-bag` or `data-vertex` of the element, or of its nearest ancestor that has it. */
export function closestDataIndex(target: EventTarget, name: 'bag' | 'vertex'): number | undefined {
  const text = target instanceof Element && target.closest(`[data-${name}]`)?.getAttribute(`data-${name}`);
  return text ? Number(text) : undefined;
}

const clientPointOf = ({ clientX, clientY }: PointerEvent): Point => ({ x: clientX, y: clientY });

/** The board's handlers for drags that begin on a bag. A press that hardly moves is left to act as a click. */
export function useBagDrag(surface: DropSurface) {
  const press = useRef<{ bag: number; vertex?: number; start: Point }>(undefined);
  const hasMoved = useRef(false);
  const cancel = () => {
    if (press.current) surface.preview(undefined);
    press.current = undefined;
  };
  return {
    onPointerDown(event: PointerEvent) {
      cancel();
      hasMoved.current = false;
      const bag = closestDataIndex(event.target, 'bag');
      if (bag !== undefined && event.isPrimary && event.button === 0)
        press.current = {
          bag,
          vertex: closestDataIndex(event.target, 'vertex'),
          start: clientPointOf(event),
        };
    },
    onPointerMove(event: PointerEvent) {
      if (event.buttons === 0) cancel();
      if (!press.current) return;
      const { bag, vertex, start } = press.current;
      const slop = CLICK_TOLERANCE_PX[event.pointerType === 'mouse' ? 'mouse' : 'touch'];
      if (!hasMoved.current && distance(start, clientPointOf(event)) <= slop) return;
      hasMoved.current = true;
      event.currentTarget.setPointerCapture(event.pointerId);
      surface.preview(dragFromBag(surface, bag, vertex, clientPointOf(event)));
    },
    onPointerUp(event: PointerEvent) {
      const { current } = press;
      const drag =
        current &&
        hasMoved.current &&
        dragFromBag(surface, current.bag, current.vertex, clientPointOf(event));
      cancel();
      if (drag) surface.drop(drag);
    },
    onPointerCancel: cancel,
    onClickCapture(event: MouseEvent) {
      // The click that ends a drag must not choose a bag. A click from the keyboard has `detail` 0, and passes.
      if (hasMoved.current && event.detail > 0) event.stopPropagation();
    },
  };
}
