import type { Point } from '../../graph/drawing';
import type { Stroke, StrokeSpot } from '../../lab/feature';
import { distance } from '../../layout/geometry';
import { pointBetween } from '../../picture/shapes';
import type { Stage } from './stage';

/** How many pixels the pointer may move during a press that still counts as a click. */
export const CLICK_TOLERANCE_PX = { mouse: 4, touch: 8 };

/** A fast move is divided into steps of at most this many pixels, so that a stroke cannot jump over a vertex. */
const MOVE_STEP_PX = 6;

/**
 * Offers each press to `press`. If that returns a stroke, the stroke gets the moves of the pointer, even outside the
 * pane. Returns a function that tells whether the latest press began a stroke. Cytoscape gets the same press later, and
 * its handlers must then ignore it.
 */
export function listenForStrokes(
  host: HTMLElement,
  stage: Stage,
  press: (spot: StrokeSpot) => Stroke | undefined,
  signal: AbortSignal,
): () => boolean {
  let isTaken = false;
  let active: { stroke: Stroke; last: Point; tolerance: number; isTap: boolean } | undefined;
  const clientOf = ({ clientX, clientY }: PointerEvent) => ({ x: clientX, y: clientY });
  const spotAt = (client: Point): StrokeSpot => {
    const point = stage.pointAt(client);
    return { point, client, zoom: stage.cy.zoom(), subject: stage.subjectAt(point) };
  };
  const cancel = () => {
    active?.stroke.cancel();
    active = undefined;
  };

  host.addEventListener(
    'pointerdown',
    (event) => {
      // A second finger cancels the stroke, so that two fingers still pan and zoom.
      cancel();
      const client = clientOf(event);
      const stroke = event.isPrimary && event.button === 0 ? press(spotAt(client)) : undefined;
      const tolerance = CLICK_TOLERANCE_PX[event.pointerType === 'mouse' ? 'mouse' : 'touch'];
      isTaken = stroke !== undefined;
      active = stroke && { stroke, last: client, tolerance, isTap: true };
    },
    { signal },
  );
  addEventListener(
    'pointermove',
    (event) => {
      if (!active || !event.isPrimary) return;
      const { stroke, last } = active;
      const client = clientOf(event);
      const length = distance(last, client);
      if (active.isTap && length <= active.tolerance) return;
      active.isTap = false;
      active.last = client;
      const steps = Math.ceil(length / MOVE_STEP_PX);
      for (let i = 1; i <= steps; i++) stroke.move(spotAt(pointBetween(last, client, i / steps)));
    },
    { signal },
  );
  addEventListener(
    'pointerup',
    (event) => {
      const ended = active;
      active = undefined;
      ended?.stroke.release(spotAt(ended.isTap ? ended.last : clientOf(event)), ended.isTap);
    },
    { signal },
  );
  // Without this, the browser takes a quick stroke for the start of a scroll, and ignores the next tap.
  host.addEventListener('touchmove', (event) => active && event.cancelable && event.preventDefault(), {
    signal,
    passive: false,
  });
  addEventListener('pointercancel', cancel, { signal });
  signal.addEventListener('abort', cancel);
  return () => isTaken;
}
