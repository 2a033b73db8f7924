import { distance, distanceToSegment } from '../../layout/geometry';
import { type Box, haloOf, type Shape, straightCurve } from '../../picture/shapes';

/** With more vertices, each vertex gets its own patch of colour, and the patches are not joined. */
const MAX_JOINED_VERTICES = 120;
/** A band that passes another vertex counts as this many times longer. */
const DETOUR_FACTOR = 4;

/**
 * One patch of colour under the `members`. It follows their minimum spanning tree, because a convex hull would include
 * other vertices too. Any other vertex that the patch still touches gets a ring in the background colour.
 */
export function regionUnder(
  members: readonly Box[],
  all: readonly Box[],
  spread: number,
  colour: string,
  background: string,
): Shape[] {
  const shapes: Shape[] = members.map((box) => ({ ...haloOf(box, spread, colour), key: `bag ${box.key}` }));
  if (members.length === 0 || members.length > MAX_JOINED_VERTICES) return shapes;
  const inside = new Set(members);
  const others = all.filter((box) => !inside.has(box) && box.alpha !== 0);
  const line = members[0].h / 2 + spread;
  const isPassed = (other: Box, a: Box, b: Box) => distanceToSegment(other, a, b) < (other.w + line) / 2;
  const lengthOf = (a: Box, b: Box) =>
    distance(a, b) * (others.some((other) => isPassed(other, a, b)) ? DETOUR_FACTOR : 1);

  // Prim's algorithm.
  const [first, ...rest] = members;
  const waiting = rest.map((box) => ({ box, nearest: first, length: lengthOf(box, first) }));
  const ringed = new Set<Box>();
  while (waiting.length > 0) {
    const lengths = waiting.map(({ length }) => length);
    const [{ box, nearest }] = waiting.splice(lengths.indexOf(Math.min(...lengths)), 1);
    const points = straightCurve(box, nearest);
    shapes.push({ kind: 'curve', key: `bag to ${box.key}`, layer: -1, points, stroke: colour, line });
    for (const other of others) if (isPassed(other, box, nearest)) ringed.add(other);
    for (const next of waiting) {
      const length = distance(next.box, box) < next.length ? lengthOf(next.box, box) : Infinity;
      if (length < next.length) Object.assign(next, { nearest: box, length });
    }
  }
  return [
    ...shapes,
    ...Array.from(ringed, (box) => ({ ...haloOf(box, 0.6 * spread, background), key: `ring ${box.key}` })),
  ];
}
