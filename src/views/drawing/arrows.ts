import type { Point } from '../../graph/drawing';
import { type Edge, range } from '../../graph/graph';
import { type Box, type Curve, pointOn, straightCurve } from '../../picture/shapes';
import type { Router } from './routes';

const SAMPLES = range(100).map((i) => 1 - i / 100);

function isInside({ x, y }: Point, box: Box, margin: number): boolean {
  const beyond = Math.max(0, Math.abs(x - box.x) - (box.w - box.h) / 2);
  return Math.hypot(beyond, y - box.y) < box.h / 2 + margin;
}

/** The arrowhead of each arc, as two short lines at the point where the arc meets the child's outline. */
export function arrowheads(
  arcs: readonly Edge[],
  boxes: readonly Box[],
  route: Router,
  colourOf: (child: number) => string,
): Curve[] {
  return arcs.flatMap(([parent, child]) => {
    const points = route(parent, child);
    const t = SAMPLES.find((share) => !isInside(pointOn(points, share), boxes[child], 1)) ?? 1;
    const tip = pointOn(points, t);
    const before = pointOn(points, t - 0.05);
    const back = Math.atan2(before.y - tip.y, before.x - tip.x);
    return [-0.42, 0.42].map((turn): Curve => {
      const end = { x: tip.x + 13 * Math.cos(back + turn), y: tip.y + 13 * Math.sin(back + turn) };
      return {
        kind: 'curve',
        key: `barb ${parent} ${child} ${turn}`,
        layer: 1,
        points: straightCurve(tip, end),
        stroke: colourOf(child),
        line: 2.6,
      };
    });
  });
}
