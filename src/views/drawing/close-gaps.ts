import type { Drawing, Point } from '../../graph/drawing';
import { arrangeOnRing, gatherBoxes, reduceStress } from '../../layout/gather';
import { boundsOf, PANE_ASPECT, type Rect } from '../../layout/geometry';
import { MAX_UNMOVED_VERTICES, type Stretch } from './remainder';

/** The positions of the vertices while the eliminated vertices are hidden. */
export interface RemainderLayout {
  readonly positions: readonly Point[];
  /** The vertices that have a place in the picture. */
  readonly placed: readonly number[];
}

/** With more vertices, gathering them would take too long for one step, so they stay where they are. */
const MAX_GATHERED_VERTICES = 200;
const MAX_STRESS_VERTICES = 100;
const MAX_ON_RING = 36;
const MAX_LONG_NAMES_ON_RING = 6;
/** The vertices move only if the camera can then zoom in by at least this factor. */
const MIN_ZOOM_GAIN = 1.12;

/** The part of the drawing to keep in view. It has a minimum size, so that the last few vertices do not look huge. */
export function viewBoundsOf(boxes: readonly Rect[], margin: number): Rect {
  const bounds = boundsOf(boxes, margin);
  const minSize = 8 * boxes[0].h;
  return { ...bounds, w: Math.max(bounds.w, minSize), h: Math.max(bounds.h, minSize) };
}

/** The vector by which each box moves when the gaps are closed. `boxes` must begin with the vertices of `stretch`. */
function movesFor(boxes: readonly Rect[], stretch: Stretch): Point[] {
  const { length } = boxes;
  const noMoves = boxes.map(() => ({ x: 0, y: 0 }));
  if (length > MAX_GATHERED_VERTICES) return noMoves;
  const { h } = boxes[0];
  const before = viewBoundsOf(boxes, 0);
  // Where most pairs are adjacent, only a ring keeps the edges from running through vertices.
  const isDense = stretch.edgeCount >= 0.3 * length * (length - 1);
  const maxOnRing = boxes.every(({ w }) => w < 1.5 * h) ? MAX_ON_RING : MAX_LONG_NAMES_ON_RING;
  const isRing = isDense && length <= maxOnRing;
  // The fill joins vertices that were far apart, so they first move towards their new neighbours.
  const nearer =
    length <= MAX_STRESS_VERTICES
      ? reduceStress(stretch.graph(), boxes.slice(0, stretch.vertices.length))
      : [];
  const scattered = boxes.map((box, i) => ({ ...box, ...nearer.at(i) }));
  const places = isRing
    ? arrangeOnRing(scattered, h * Math.max(0.2, 15 / length - 0.5))
    : gatherBoxes(scattered, 0.7 * h);
  const after = viewBoundsOf(
    boxes.map((box, i) => ({ ...box, ...places[i] })),
    0,
  );
  const extent = (rect: Rect) => Math.max(rect.w / PANE_ASPECT, rect.h);
  if (extent(before) < (isRing ? 1 : MIN_ZOOM_GAIN) * extent(after)) return noMoves;
  return places.map(({ x, y }, i) => ({
    x: Math.round(before.x + x - boxes[i].x),
    y: Math.round(before.y + y - boxes[i].y),
  }));
}

const layoutCache = new WeakMap<
  Stretch,
  { key: string; from: readonly Point[]; moves: Point[]; places: RemainderLayout }
>();

/**
 * Moves the vertices of `stretch`, and any `others` that must be visible, into the gaps that the eliminated vertices
 * have left. The stored drawing does not change.
 */
export function closeGaps(
  { positions }: Drawing,
  boxes: readonly Rect[],
  stretch: Stretch,
  others: readonly number[],
): RemainderLayout {
  const key = `${boxes[0].h} ${others.join()}`;
  const last = layoutCache.get(stretch);
  if (last?.key === key && last.from === positions) return last.places;
  const placed = [...stretch.vertices, ...others];
  const isPlaced = new Set(placed);
  // If only visible vertices have moved, the user is dragging. Keep the old moves then, so that the dragged vertex
  // follows the pointer.
  const isDragged = last?.key === key && positions.every((at, v) => isPlaced.has(v) || at === last.from[v]);
  const keepsPositions =
    positions.length <= MAX_UNMOVED_VERTICES || stretch.vertices.length === positions.length;
  const moves =
    isDragged || keepsPositions
      ? (last?.moves ?? placed.map(() => ({ x: 0, y: 0 })))
      : movesFor(
          placed.map((v) => boxes[v]),
          stretch,
        );
  const moved = [...positions];
  placed.forEach((v, i) => (moved[v] = { x: positions[v].x + moves[i].x, y: positions[v].y + moves[i].y }));
  const places = { positions: moved, placed };
  layoutCache.set(stretch, { key, from: positions, moves, places });
  return places;
}
