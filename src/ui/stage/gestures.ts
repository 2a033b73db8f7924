import type { Point } from '../../graph/drawing';
import type { Spot } from '../../lab/feature';
import type { Stage } from './stage';

/** What a pane does with the mouse, a pen or a finger. A drag from anything but a vertex pans. */
export interface Gestures {
  readonly hover?: (spot?: Spot) => void;
  readonly click?: (spot: Spot) => void;
  readonly doubleClick?: (spot: Spot) => void;
  readonly drag?: (vertex: number, spot: Spot, start: Point) => void;
  /** `spot` is absent if the drag was called off. */
  readonly drop?: (vertex: number, spot: Spot | undefined, start: Point) => void;
}

const SLOP = { mouse: 4, other: 9 };

export function listenForGestures(
  host: HTMLElement,
  stage: Stage,
  current: () => Gestures,
  signal: AbortSignal,
): void {
  let press: { event: PointerEvent; start: Point; vertex?: number; moved: boolean } | undefined;
  const spotOf = (event: MouseEvent): Spot => {
    const point = stage.pointOf(event);
    return { point, subject: stage.subjectAt(point) };
  };
  const release = (spot?: Spot) => {
    const ended = press;
    press = undefined;
    stage.allowPanning(true);
    if (ended?.moved && ended.vertex !== undefined) current().drop?.(ended.vertex, spot, ended.start);
    else if (ended && !ended.moved && spot) current().click?.(spot);
  };

  const down = (event: PointerEvent) => {
    // A second finger means a pinch.
    if (!event.isPrimary || event.button !== 0) return release();
    const { point, subject } = spotOf(event);
    const vertex = subject?.kind === 'vertex' && current().drag ? subject.vertex : undefined;
    press = { event, start: point, vertex, moved: false };
    stage.allowPanning(vertex === undefined);
    if (event.pointerType !== 'mouse') current().hover?.({ point, subject });
  };
  const move = (event: PointerEvent) => {
    if (press?.event.pointerId !== event.pointerId) return;
    const travelled = Math.hypot(event.clientX - press.event.clientX, event.clientY - press.event.clientY);
    press.moved ||= travelled > (event.pointerType === 'mouse' ? SLOP.mouse : SLOP.other);
    if (press.moved && press.vertex !== undefined) current().drag?.(press.vertex, spotOf(event), press.start);
  };
  const hover = (event: PointerEvent) => {
    if (press) return;
    const spot = spotOf(event);
    host.dataset.over = spot.subject?.kind ?? '';
    current().hover?.(spot);
  };

  host.addEventListener('pointerdown', down, { signal });
  host.addEventListener('pointermove', hover, { signal });
  host.addEventListener('pointerleave', (event) => event.pointerType === 'mouse' && current().hover?.(), {
    signal,
  });
  host.addEventListener('dblclick', (event) => current().doubleClick?.(spotOf(event)), { signal });
  window.addEventListener('pointermove', move, { signal });
  window.addEventListener('pointerup', (event) => press && release(spotOf(event)), { signal });
  window.addEventListener('pointercancel', () => release(), { signal });
}
