import type { Point } from '../graph/drawing';
import { clamp, type Rect } from '../layout/geometry';
import { between, type Picture, type Size } from './shapes';
import { ease, lerp } from './tween';

/** The point of the picture at the pane's centre, and the scale. */
export interface Camera extends Point {
  readonly zoom: number;
}

export interface Framing {
  readonly mostZoom: number;
  /** Rather than go below this, keep the spotlight in view and let the rest run off. */
  readonly leastZoom?: number;
}

/** Below this zoom, names in bags are too small to read. */
export const LEGIBLE_ZOOM = 0.66;

/** The least size of a name on screen, in pixels, for a picture to count as readable. */
export const READABLE_SIZE = 10;

export const GRAPH_FRAMING: Framing = { mostZoom: 1.9 };
export const TREE_FRAMING: Framing = { mostZoom: 1.9, leastZoom: 1.15 * LEGIBLE_ZOOM };

export const blendCameras = (from: Camera, to: Camera, t: number): Camera => ({
  ...between(from, to, ease(t)),
  zoom: lerp(from.zoom, to.zoom, ease(t)),
});

/** Cutting a picture off is not worth a small gain in size. */
const NEARLY = 0.8;

/** In a taller pane, such as a projector's, pictures may be larger. */
const USUAL_HEIGHT = 460;

export const zoomToFit = (rect: Rect, pane: Size): number => Math.min(pane.w / rect.w, pane.h / rect.h);

export function cameraFor(
  { bounds, spotlight }: Picture,
  pane: Size,
  { mostZoom, leastZoom = 0 }: Framing,
): Camera {
  const whole = Math.min(mostZoom * Math.max(1, pane.h / USUAL_HEIGHT), zoomToFit(bounds, pane));
  if (!spotlight || whole >= NEARLY * leastZoom) return { x: bounds.x, y: bounds.y, zoom: whole };
  const zoom = Math.max(whole, Math.min(leastZoom, zoomToFit(spotlight, pane)));
  const within = (at: number, middle: number, extent: number, seen: number) => {
    const slack = Math.max(0, extent - seen / zoom) / 2;
    return clamp(at, middle - slack, middle + slack);
  };
  return {
    x: within(spotlight.x, bounds.x, bounds.w, pane.w),
    y: within(spotlight.y, bounds.y, bounds.h, pane.h),
    zoom,
  };
}
