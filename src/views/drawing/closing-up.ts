import type { Drawing, Point } from '../../graph/drawing';
import { gathered, onRing, relaxed } from '../../layout/gather';
import { ASPECT, boundsOf, type Rect } from '../../layout/geometry';
import { MOST_LEFT_ALONE, type Stretch } from './remainder';

/** Where the vertices stand while eliminated ones are hidden. */
export interface Places {
  readonly positions: readonly Point[];
  /** The vertices that have a place in the picture. */
  readonly placed: readonly number[];
}

/** Gathering more than so many takes longer than a step may. */
const MOST_GATHERED = 200;
const MOST_RELAXED = 100;
const MOST_ON_A_RING = 36;
const MOST_LONG_NAMES_ON_A_RING = 6;
/** Vertices move only if that makes them this much larger. */
const WORTH_MOVING = 1.12;

/** The part of the drawing to keep in view. It has a least size, so that the last few vertices do not grow huge. */
export function frameAround(boxes: readonly Rect[], margin: number): Rect {
  const bounds = boundsOf(boxes, margin);
  const least = 8 * boxes[0].h;
  return { ...bounds, w: Math.max(bounds.w, least), h: Math.max(bounds.h, least) };
}

/** How far each box moves when they close up. Those of the stretch come first. */
function movesFor(boxes: readonly Rect[], stretch: Stretch): Point[] {
  const { length } = boxes;
  const still = boxes.map(() => ({ x: 0, y: 0 }));
  if (length > MOST_GATHERED) return still;
  const { h } = boxes[0];
  const before = frameAround(boxes, 0);
  // Where most pairs are adjacent, only a ring keeps the edges from running through vertices.
  const isDense = stretch.edgeCount >= 0.3 * length * (length - 1);
  const mostOnRing = boxes.every(({ w }) => w < 1.5 * h) ? MOST_ON_A_RING : MOST_LONG_NAMES_ON_A_RING;
  const isRing = isDense && length <= mostOnRing;
  // The fill joins vertices that were far apart, so they first move towards their new neighbours.
  const nearer =
    length <= MOST_RELAXED ? relaxed(stretch.graph(), boxes.slice(0, stretch.vertices.length)) : [];
  const scattered = boxes.map((box, i) => ({ ...box, ...nearer.at(i) }));
  const places = isRing
    ? onRing(scattered, h * Math.max(0.2, 15 / length - 0.5))
    : gathered(scattered, 0.7 * h);
  const after = frameAround(
    boxes.map((box, i) => ({ ...box, ...places[i] })),
    0,
  );
  const extent = (rect: Rect) => Math.max(rect.w / ASPECT, rect.h);
  if (extent(before) < (isRing ? 1 : WORTH_MOVING) * extent(after)) return still;
  return places.map(({ x, y }, i) => ({
    x: Math.round(before.x + x - boxes[i].x),
    y: Math.round(before.y + y - boxes[i].y),
  }));
}

const known = new WeakMap<Stretch, { key: string; from: readonly Point[]; moves: Point[]; places: Places }>();

/**
 * Lets the vertices of a stretch, and any `others` that must be seen, close up into the room of those that have
 * gone. The drawing itself stays as it is.
 */
export function closeUp(
  { positions }: Drawing,
  boxes: readonly Rect[],
  stretch: Stretch,
  others: readonly number[],
): Places {
  const key = `${boxes[0].h} ${others.join()}`;
  const last = known.get(stretch);
  if (last?.key === key && last.from === positions) return last.places;
  const placed = [...stretch.vertices, ...others];
  const isPlaced = new Set(placed);
  // A drag leaves the hidden vertices alone. The moves then stay, so that the dragged vertex follows the pointer.
  const isDragged = last?.key === key && positions.every((at, v) => isPlaced.has(v) || at === last.from[v]);
  const staysPut = positions.length <= MOST_LEFT_ALONE || stretch.vertices.length === positions.length;
  const moves =
    isDragged || staysPut
      ? (last?.moves ?? placed.map(() => ({ x: 0, y: 0 })))
      : movesFor(
          placed.map((v) => boxes[v]),
          stretch,
        );
  const moved = [...positions];
  placed.forEach((v, i) => (moved[v] = { x: positions[v].x + moves[i].x, y: positions[v].y + moves[i].y }));
  const places = { positions: moved, placed };
  known.set(stretch, { key, from: positions, moves, places });
  return places;
}
