import type { Point } from '../../graph/drawing';
import type { Spot, Stroke, StrokeSpot } from '../../lab/feature';
import { boundsOf, distance, overlap } from '../../layout/geometry';
import type { Subject } from '../../picture/shapes';
import type { Stage } from './stage';
import { CLICK_TOLERANCE_PX, listenForStrokes } from './strokes';

/** How a pane responds to the mouse, a pen or a finger. A drag that does not start on a vertex pans the view. */
export interface Gestures {
  /** Is called first for each press. If it returns a stroke, the press causes no other gesture. */
  readonly press?: (spot: StrokeSpot) => Stroke | undefined;
  readonly hover?: (spot?: Spot) => void;
  /** `addsToSelection` is true while Shift, Ctrl or Meta is down. */
  readonly click?: (spot: Spot, addsToSelection: boolean) => void;
  readonly doubleClick?: (spot: Spot) => void;
  readonly drag?: (vertex: number, spot: Spot, start: Point) => void;
  /** Ends a drag. `spot` is undefined if the drag was cancelled. */
  readonly drop?: (vertex: number, spot: Spot | undefined, start: Point) => void;
  /** Is called with the vertices in a selection box, which the user drags out with Shift. */
  readonly box?: (vertices: number[]) => void;
}

/** The height of a line in pixels, for mouse wheels that report lines and not pixels. */
const WHEEL_LINE_PX = 32;

function scrollByWheel(stage: Stage, event: WheelEvent): void {
  const { gutter, bounds } = stage.picture;
  if (!gutter || event.ctrlKey || event.metaKey) return;
  event.stopPropagation();
  const scale = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE_PX;
  const [x, y] = [scale * event.deltaX, scale * event.deltaY];
  // If the whole height of the picture is in view, the wheel scrolls horizontally.
  const isSideways = event.shiftKey || bounds.h <= 1.01 * stage.view().h;
  if (stage.scrollBy(isSideways ? { x: x + y, y: 0 } : { x, y })) event.preventDefault();
}

/** Turns Cytoscape's events into gestures. */
export function listenForGestures(
  host: HTMLElement,
  stage: Stage,
  currentGestures: () => Gestures,
  signal: AbortSignal,
): void {
  const { cy } = stage;
  let press: { start: Point; vertex?: number; moved: boolean } | undefined;
  let lastTap: Spot | undefined;
  let boxCorner: Point = { x: 0, y: 0 };
  const isStroke = listenForStrokes(host, stage, (spot) => currentGestures().press?.(spot), signal);
  const on = (type: string, listener: (spot: Spot, event: MouseEvent | TouchEvent) => void) =>
    cy.on(type, ({ position, target, originalEvent }) => {
      const element = (target as typeof cy).data('subject') as Subject | undefined;
      listener({ point: position, subject: stage.subjectAt(position, element) }, originalEvent);
    });
  const release = (spot?: Spot) => {
    if (press?.moved && press.vertex !== undefined) currentGestures().drop?.(press.vertex, spot, press.start);
    press = undefined;
    cy.userPanningEnabled(true);
  };
  const addsToSelection = (event: MouseEvent | TouchEvent) =>
    event.shiftKey || event.ctrlKey || event.metaKey;

  on('tapstart', (spot, event) => {
    const { point, subject } = spot;
    const vertex =
      subject?.kind === 'vertex' && currentGestures().drag && !isStroke() ? subject.vertex : undefined;
    boxCorner = point;
    press = { start: point, vertex, moved: false };
    const isLeftToCytoscape = vertex === undefined && !isStroke();
    cy.userPanningEnabled(isLeftToCytoscape);
    cy.boxSelectionEnabled(isLeftToCytoscape && currentGestures().box !== undefined);
    if ('touches' in event && !isStroke()) currentGestures().hover?.(spot);
  });
  on('tapdrag', (spot, event) => {
    if (!press) {
      host.dataset.over = spot.subject?.kind ?? '';
      return currentGestures().hover?.(spot);
    }
    press.moved ||=
      distance(spot.point, press.start) * cy.zoom() >
      CLICK_TOLERANCE_PX['touches' in event ? 'touch' : 'mouse'];
    if (press.moved && press.vertex !== undefined) currentGestures().drag?.(press.vertex, spot, press.start);
  });
  on('tapend', release);
  on('tap', (spot, event) => {
    if (isStroke()) return;
    lastTap = spot;
    currentGestures().click?.(spot, addsToSelection(event));
  });
  // Test the picture's vertices and not Cytoscape's nodes, because the picture may hide or move vertices.
  on('boxend', ({ point }) => {
    const box = boundsOf([boxCorner, point]);
    const verticesInBox = stage.picture.vertices.flatMap((shape) =>
      shape.subject?.kind === 'vertex' && overlap(shape, box) ? shape.subject.vertex : [],
    );
    queueMicrotask(() => currentGestures().box?.(verticesInBox));
  });

  // Over a picture with a gutter, the wheel scrolls. Ctrl with the wheel, and a pinch, still zoom.
  host.addEventListener('wheel', (event) => scrollByWheel(stage, event), {
    signal,
    capture: true,
    passive: false,
  });

  // These use DOM events. Cytoscape takes any two quick taps for a double tap, and has no events for the others.
  host.addEventListener(
    'dblclick',
    () => lastTap && !isStroke() && currentGestures().doubleClick?.(lastTap),
    { signal },
  );
  host.addEventListener('touchstart', ({ touches }) => touches.length > 1 && release(), {
    signal,
    capture: true,
  });
  host.addEventListener('touchcancel', () => release(), { signal });
  host.addEventListener('mouseleave', () => currentGestures().hover?.(), { signal });
  // If the mouse moves during a transition, its last move is repeated when the transition ends, because a different
  // shape may then be under the pointer.
  let moveDuringTransition: MouseEvent | undefined;
  const rememberMove = (event: MouseEvent) => {
    moveDuringTransition = host.ariaBusy === 'true' ? event : undefined;
  };
  host.addEventListener('mousemove', rememberMove, { signal });
  host.addEventListener('mouseleave', () => (moveDuringTransition = undefined), { signal });
  cy.on('step', () => (moveDuringTransition = undefined));
  cy.on('settle', () => {
    if (!press)
      moveDuringTransition?.target?.dispatchEvent(new MouseEvent('mousemove', moveDuringTransition));
  });
  // Cytoscape caches the position of its container, and does not notice if the container moves without changing its
  // size. `resize` clears that cache.
  let hostPosition = '';
  const refreshHostPosition = () => {
    const { x, y } = host.getBoundingClientRect();
    const position = `${x} ${y}`;
    if (position === hostPosition) return;
    hostPosition = position;
    cy.resize();
  };
  for (const type of ['pointerenter', 'pointerdown'])
    host.addEventListener(type, refreshHostPosition, { signal });
}
