import type { Point } from '../graph/drawing';
import { clamp, type Rect } from '../layout/geometry';
import { type Picture, pointBetween, type Size } from './shapes';
import { ease, lerp } from './tween';

/** The point of the picture that is at the centre of the pane, and the zoom. */
export interface Camera extends Point {
  readonly zoom: number;
}

/** The limits on a view's automatic zoom. */
export interface Framing {
  readonly maxZoom: number;
  /** If the whole picture would need a much lower zoom, the camera shows the spotlight and cuts off the rest. */
  readonly minZoom?: number;
}

/** Below this zoom, names in bags are too small to read. */
export const LEGIBLE_ZOOM = 0.66;

/** A picture counts as readable if its names are at least this large on screen, in pixels. */
export const READABLE_SIZE = 10;

export const GRAPH_FRAMING: Framing = { maxZoom: 1.9 };
export const TREE_FRAMING: Framing = { maxZoom: 1.9, minZoom: 1.15 * LEGIBLE_ZOOM };

export const blendCameras = (from: Camera, to: Camera, t: number): Camera => ({
  ...pointBetween(from, to, ease(t)),
  zoom: lerp(from.zoom, to.zoom, ease(t)),
});

/** A picture is still shown whole at this share of the minimum zoom, since a small gain is not worth cutting it off. */
const ZOOM_TOLERANCE = 0.8;

/** In a pane that is taller than this, as on a projector, the zoom may be higher in proportion. */
const USUAL_HEIGHT = 460;

export const zoomToFit = (rect: Rect, pane: Size): number => Math.min(pane.w / rect.w, pane.h / rect.h);

/** The part of a picture that a camera shows. */
export const visibleRectOf = ({ x, y, zoom }: Camera, pane: Size): Rect => ({
  x,
  y,
  w: pane.w / zoom,
  h: pane.h / zoom,
});

/**
 * Moves the camera as little as possible so that it shows nothing outside the bounds. If the bounds are smaller than
 * the view, they are centred.
 */
export function clampCamera(camera: Camera, bounds: Rect, pane: Size): Camera {
  const view = visibleRectOf(camera, pane);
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

/**
 * Scrolls only if the spotlight is out of view. Horizontally it centres the spotlight, and vertically it moves as
 * little as possible.
 */
export function scrollToSpotlight(
  camera: Camera,
  { bounds, spotlight, gutter }: Picture,
  pane: Size,
): Camera {
  if (!spotlight) return clampCamera(camera, bounds, pane);
  const view = visibleRectOf(camera, pane);
  const covered = gutter?.w ?? 0;
  const centred = spotlight.x - covered / 2;
  const isInView = Math.abs(camera.x - centred) <= (view.w - covered - spotlight.w) / 2;
  const slack = Math.abs(view.h - spotlight.h) / 2;
  const y = clamp(camera.y, spotlight.y - slack, spotlight.y + slack);
  return clampCamera({ ...camera, x: isInView ? camera.x : centred, y }, bounds, pane);
}

/** The automatic camera. It shows the whole picture if that is readable, and otherwise the part at the spotlight. */
export function cameraFor(picture: Picture, pane: Size, framing: Framing): Camera {
  const minZoom = framing.minZoom ? (picture.minZoom ?? framing.minZoom) : 0;
  const { bounds, spotlight, gutter, nameSize = READABLE_SIZE } = picture;
  const enlargement = Math.max(1, pane.h / USUAL_HEIGHT);
  if (gutter && minZoom > 0) {
    // A picture that scrolls fills the pane's height if it can, and begins at its top left corner.
    const zoom = clamp(pane.h / bounds.h, 1.001 * (READABLE_SIZE / nameSize), 0.92 * enlargement);
    return scrollToSpotlight(clampCamera({ x: -Infinity, y: -Infinity, zoom }, bounds, pane), picture, pane);
  }
  const zoomOfWhole = Math.min(framing.maxZoom * enlargement, zoomToFit(bounds, pane));
  if (!spotlight || zoomOfWhole >= ZOOM_TOLERANCE * minZoom)
    return { x: bounds.x, y: bounds.y, zoom: zoomOfWhole };
  const zoom = Math.max(zoomOfWhole, Math.min(minZoom, zoomToFit(spotlight, pane)));
  return clampCamera({ x: spotlight.x, y: spotlight.y, zoom }, bounds, pane);
}

/** Whether the automatic camera cuts off part of the picture, to keep the rest readable. */
export const overflowsPane = (picture: Picture, pane: Size, framing: Framing): boolean =>
  cameraFor(picture, pane, framing).zoom > 1.001 * zoomToFit(picture.bounds, pane);
