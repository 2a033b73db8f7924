import type { Point } from '../../graph/drawing';
import type { Spot, Stroke, StrokeSpot } from '../../lab/feature';
import { boundsOf, distance, overlap } from '../../layout/geometry';
import type { Subject } from '../../picture/shapes';
import type { Stage } from './stage';
import { listenForStrokes, SLOP } from './strokes';

/** What a pane does with the mouse, a pen or a finger. A drag from anything but a vertex pans. */
export interface Gestures {
  /** Is asked first. A press for which it returns a stroke makes no other gesture. */
  readonly press?: (spot: StrokeSpot) => Stroke | undefined;
  readonly hover?: (spot?: Spot) => void;
  /** `adds` is set while Shift or Ctrl is down. */
  readonly click?: (spot: Spot, adds: boolean) => void;
  readonly doubleClick?: (spot: Spot) => void;
  readonly drag?: (vertex: number, spot: Spot, start: Point) => void;
  /** `spot` is absent if the drag was called off. */
  readonly drop?: (vertex: number, spot: Spot | undefined, start: Point) => void;
  /** The vertices in a box that was dragged out with Shift. */
  readonly box?: (vertices: number[]) => void;
}

/** The pixels in a line, for wheels that count in lines. */
const LINE = 32;

function scrollByWheel(stage: Stage, event: WheelEvent): void {
  const { gutter, bounds } = stage.picture;
  if (!gutter || event.ctrlKey || event.metaKey) return;
  event.stopPropagation();
  const scale = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : LINE;
  const [x, y] = [scale * event.deltaX, scale * event.deltaY];
  const isSideways = event.shiftKey || bounds.h <= 1.01 * stage.view().h;
  if (stage.scrollBy(isSideways ? { x: x + y, y: 0 } : { x, y })) event.preventDefault();
}

/** Turns Cytoscape's events into gestures. */
export function listenForGestures(
  host: HTMLElement,
  stage: Stage,
  current: () => Gestures,
  signal: AbortSignal,
): void {
  const { cy } = stage;
  let press: { start: Point; vertex?: number; moved: boolean } | undefined;
  let last: Spot | undefined;
  let corner: Point = { x: 0, y: 0 };
  const isStroke = listenForStrokes(host, stage, (spot) => current().press?.(spot), signal);
  const on = (type: string, listener: (spot: Spot, event: MouseEvent | TouchEvent) => void) =>
    cy.on(type, ({ position, target, originalEvent }) => {
      const element = (target as typeof cy).data('subject') as Subject | undefined;
      listener({ point: position, subject: stage.subjectAt(position, element) }, originalEvent);
    });
  const release = (spot?: Spot) => {
    if (press?.moved && press.vertex !== undefined) current().drop?.(press.vertex, spot, press.start);
    press = undefined;
    cy.userPanningEnabled(true);
  };
  const adds = (event: MouseEvent | TouchEvent) => event.shiftKey || event.ctrlKey || event.metaKey;

  on('tapstart', (spot, event) => {
    const { point, subject } = spot;
    const vertex = subject?.kind === 'vertex' && current().drag && !isStroke() ? subject.vertex : undefined;
    corner = point;
    press = { start: point, vertex, moved: false };
    const isFree = vertex === undefined && !isStroke();
    cy.userPanningEnabled(isFree);
    cy.boxSelectionEnabled(isFree && current().box !== undefined);
    if ('touches' in event && !isStroke()) current().hover?.(spot);
  });
  on('tapdrag', (spot, event) => {
    if (!press) {
      host.dataset.over = spot.subject?.kind ?? '';
      return current().hover?.(spot);
    }
    press.moved ||=
      distance(spot.point, press.start) * cy.zoom() > SLOP['touches' in event ? 'touch' : 'mouse'];
    if (press.moved && press.vertex !== undefined) current().drag?.(press.vertex, spot, press.start);
  });
  on('tapend', release);
  on('tap', (spot, event) => !isStroke() && current().click?.((last = spot), adds(event)));
  // The picture is asked, since it may hide or move vertices that Cytoscape holds.
  on('boxend', ({ point }) => {
    const box = boundsOf([corner, point]);
    const boxed = stage.picture.vertices.flatMap((shape) =>
      shape.subject?.kind === 'vertex' && overlap(shape, box) ? shape.subject.vertex : [],
    );
    queueMicrotask(() => current().box?.(boxed));
  });

  // Over a picture with a gutter, the wheel scrolls. With Ctrl, or as a pinch, it still zooms.
  host.addEventListener('wheel', (event) => scrollByWheel(stage, event), {
    signal,
    capture: true,
    passive: false,
  });

  // Cytoscape has no events for these, or takes any two quick taps for a double one.
  host.addEventListener('dblclick', () => last && !isStroke() && current().doubleClick?.(last), { signal });
  host.addEventListener('touchstart', ({ touches }) => touches.length > 1 && release(), {
    signal,
    capture: true,
  });
  host.addEventListener('touchcancel', () => release(), { signal });
  host.addEventListener('mouseleave', () => current().hover?.(), { signal });
  // A mouse that arrives while the picture still moves is read again once that is at rest.
  let early: MouseEvent | undefined;
  host.addEventListener('mousemove', (event) => (early = host.ariaBusy === 'true' ? event : undefined), {
    signal,
  });
  host.addEventListener('mouseleave', () => (early = undefined), { signal });
  cy.on('step', () => (early = undefined));
  cy.on('settle', () => !press && early?.target?.dispatchEvent(new MouseEvent('mousemove', early)));
  // Cytoscape remembers where its container is, and misses a move that leaves the size alone.
  let place = '';
  const findPlace = () => {
    const { x, y } = host.getBoundingClientRect();
    if (place !== (place = `${x} ${y}`)) cy.resize();
  };
  for (const type of ['pointerenter', 'pointerdown']) host.addEventListener(type, findPlace, { signal });
}
