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

/** The part of a picture that a camera shows. */
export const viewOf = ({ x, y, zoom }: Camera, pane: Size): Rect => ({
  x,
  y,
  w: pane.w / zoom,
  h: pane.h / zoom,
});

/** The nearest camera that does not look past the bounds. */
export function keptWithin(camera: Camera, bounds: Rect, pane: Size): Camera {
  const view = viewOf(camera, pane);
  const within = (at: number, middle: number, extent: number, seen: number) => {
    const slack = Math.max(0, extent - seen) / 2;
    return clamp(at, middle - slack, middle + slack);
  };
  return {
    x: within(camera.x, bounds.x, bounds.w, view.w),
    y: within(camera.y, bounds.y, bounds.h, view.h),
    zoom: camera.zoom,
  };
}

/** Scrolls only if the spotlight is out of view: sideways to centre it, and up or down as little as it can. */
export function scrolledToWork(camera: Camera, { bounds, spotlight, gutter }: Picture, pane: Size): Camera {
  if (!spotlight) return keptWithin(camera, bounds, pane);
  const view = viewOf(camera, pane);
  const covered = gutter?.w ?? 0;
  const centred = spotlight.x - covered / 2;
  const isInView = Math.abs(camera.x - centred) <= (view.w - covered - spotlight.w) / 2;
  const slack = Math.abs(view.h - spotlight.h) / 2;
  const y = clamp(camera.y, spotlight.y - slack, spotlight.y + slack);
  return keptWithin({ ...camera, x: isInView ? camera.x : centred, y }, bounds, pane);
}

export function cameraFor(picture: Picture, pane: Size, framing: Framing): Camera {
  const { mostZoom } = framing;
  const leastZoom = framing.leastZoom ? (picture.leastZoom ?? framing.leastZoom) : 0;
  const { bounds, spotlight, gutter, nameSize = READABLE_SIZE } = picture;
  const enlargement = Math.max(1, pane.h / USUAL_HEIGHT);
  if (gutter && leastZoom > 0) {
    // A picture that scrolls fills the pane's height if it can, and begins at its top left corner.
    const zoom = clamp(pane.h / bounds.h, 1.001 * (READABLE_SIZE / nameSize), 0.92 * enlargement);
    return scrolledToWork(keptWithin({ x: -Infinity, y: -Infinity, zoom }, bounds, pane), picture, pane);
  }
  const whole = Math.min(mostZoom * enlargement, zoomToFit(bounds, pane));
  if (!spotlight || whole >= NEARLY * leastZoom) return { x: bounds.x, y: bounds.y, zoom: whole };
  const zoom = Math.max(whole, Math.min(leastZoom, zoomToFit(spotlight, pane)));
  return keptWithin({ x: spotlight.x, y: spotlight.y, zoom }, bounds, pane);
}

/** Whether the camera gives up showing the whole picture, to keep it readable. */
export const runsOff = (picture: Picture, pane: Size, framing: Framing): boolean =>
  cameraFor(picture, pane, framing).zoom > 1.001 * zoomToFit(picture.bounds, pane);
