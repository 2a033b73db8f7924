import type { Point } from '../../graph/drawing';
import type { Stroke, StrokeSpot } from '../../lab/feature';
import { distance } from '../../layout/geometry';
import { between } from '../../picture/shapes';
import type { Stage } from './stage';

/** How many pixels a press may wander and still be a click. */
export const SLOP = { mouse: 4, touch: 8 };

/** A quick pointer is reported at least this often, in pixels, so that it cannot jump over a vertex. */
const STRIDE = 6;

/**
 * Offers each press to `press`, and follows the stroke that takes it, also outside the pane. The function that is
 * returned says whether the latest press was taken. Cytoscape hears of a press later, and must then leave it alone.
 */
export function listenForStrokes(
  host: HTMLElement,
  stage: Stage,
  press: (spot: StrokeSpot) => Stroke | undefined,
  signal: AbortSignal,
): () => boolean {
  let isTaken = false;
  let held: { stroke: Stroke; last: Point; slop: number; isTap: boolean } | undefined;
  const clientOf = ({ clientX, clientY }: PointerEvent) => ({ x: clientX, y: clientY });
  const spotAt = (client: Point): StrokeSpot => {
    const point = stage.pointAt(client);
    return { point, client, zoom: stage.cy.zoom(), subject: stage.subjectAt(point) };
  };
  const cancel = () => {
    held?.stroke.cancel();
    held = undefined;
  };

  host.addEventListener(
    'pointerdown',
    (event) => {
      // A second finger calls the stroke off, so that two fingers still pan and zoom.
      cancel();
      const client = clientOf(event);
      const stroke = event.isPrimary && event.button === 0 ? press(spotAt(client)) : undefined;
      const slop = SLOP[event.pointerType === 'mouse' ? 'mouse' : 'touch'];
      isTaken = stroke !== undefined;
      held = stroke && { stroke, last: client, slop, isTap: true };
    },
    { signal },
  );
  addEventListener(
    'pointermove',
    (event) => {
      if (!held || !event.isPrimary) return;
      const { stroke, last } = held;
      const client = clientOf(event);
      const length = distance(last, client);
      if (held.isTap && length <= held.slop) return;
      held.isTap = false;
      held.last = client;
      const steps = Math.ceil(length / STRIDE);
      for (let i = 1; i <= steps; i++) stroke.move(spotAt(between(last, client, i / steps)));
    },
    { signal },
  );
  addEventListener(
    'pointerup',
    (event) => {
      const ended = held;
      held = undefined;
      ended?.stroke.release(spotAt(ended.isTap ? ended.last : clientOf(event)), ended.isTap);
    },
    { signal },
  );
  // Otherwise the browser takes a quick stroke for the start of a scroll, and swallows the tap after it.
  host.addEventListener('touchmove', (event) => held && event.cancelable && event.preventDefault(), {
    signal,
    passive: false,
  });
  addEventListener('pointercancel', cancel, { signal });
  signal.addEventListener('abort', cancel);
  return () => isTaken;
}
