import { distance } from '../../layout/geometry';
import { type Box, haloOf, type Shape, straight } from '../../picture/shapes';

const MOST_JOINED = 120;

/**
 * One patch of colour under some vertices. It follows the shortest tree that joins them, since a hull would
 * take in other vertices too.
 */
export function regionUnder(boxes: readonly Box[], spread: number, colour: string, kind: string): Shape[] {
  const shapes: Shape[] = boxes.map((box) => ({ ...haloOf(box, spread, colour), key: `${kind} ${box.key}` }));
  const waiting = boxes.length > MOST_JOINED ? [] : boxes.slice(1).map((box) => ({ box, nearest: boxes[0] }));
  while (waiting.length > 0) {
    const lengths = waiting.map(({ box, nearest }) => distance(box, nearest));
    const [{ box, nearest }] = waiting.splice(lengths.indexOf(Math.min(...lengths)), 1);
    shapes.push({
      kind: 'curve',
      key: `${kind} to ${box.key}`,
      layer: -1,
      points: straight(box, nearest),
      stroke: colour,
      line: box.h + spread,
    });
    for (const other of waiting)
      if (distance(other.box, box) < distance(other.box, other.nearest)) other.nearest = box;
  }
  return shapes;
}
