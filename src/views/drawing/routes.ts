import type { Point } from '../../graph/drawing';
import { distance, distanceToSegment } from '../../layout/geometry';
import { type Cubic, pointBetween, straightCurve } from '../../picture/shapes';

const MAX_ROUTED_VERTICES = 130;
/** The bends to try: how far the middle of an edge moves sideways, in multiples of the clearance. */
const BENDS = [0, 0.6, -0.6, 1.1, -1.1, 1.6, -1.6, 2.2, -2.2];

/** Gives the curve of the edge from v to w. */
export type Router = (v: number, w: number) => Cubic;

const routers = new WeakMap<readonly Point[], Router>();

/**
 * An edge is straight, unless it would run through a third vertex and seem to end there. In that case it bends. If only
 * some vertices are in the picture, `placed` lists them.
 */
export function routerFor(
  positions: readonly Point[],
  clearance: number,
  placed?: readonly number[],
): Router {
  const cached = routers.get(positions);
  if (cached) return cached;
  const bends = new Map<number, number>();
  const obstacles = placed?.map((v) => positions[v]) ?? positions;

  const bendOf = (v: number, w: number): number => {
    const a = positions[v];
    const b = positions[w];
    const length = distance(a, b) || 1;
    const near = obstacles
      .filter((p) => p !== a && p !== b && distanceToSegment(p, a, b) < 3.2 * clearance)
      .map((p) => ({
        along: ((p.x - a.x) * (b.x - a.x) + (p.y - a.y) * (b.y - a.y)) / length ** 2,
        aside: ((p.y - a.y) * (b.x - a.x) - (p.x - a.x) * (b.y - a.y)) / length,
      }))
      .filter(({ along }) => along > 0 && along < 1);
    const costs = BENDS.map((bend) =>
      near.reduce(
        (cost, { along, aside }) =>
          cost + Math.max(0, 1 - Math.abs(aside - 4 * along * (1 - along) * bend * clearance) / clearance),
        0.06 * Math.abs(bend),
      ),
    );
    return BENDS[costs.indexOf(Math.min(...costs))] * clearance;
  };

  const router: Router = (v, w) => {
    const a = positions[v];
    const b = positions[w];
    if (obstacles.length > MAX_ROUTED_VERTICES) return straightCurve(a, b);
    const key = Math.min(v, w) * positions.length + Math.max(v, w);
    const bend = bends.get(key) ?? bendOf(Math.min(v, w), Math.max(v, w));
    bends.set(key, bend);
    const lift = ((v < w ? 4 : -4) * bend) / (3 * (distance(a, b) || 1));
    const lifted = ({ x, y }: Point) => ({ x: x - (b.y - a.y) * lift, y: y + (b.x - a.x) * lift });
    return [a, lifted(pointBetween(a, b, 1 / 3)), lifted(pointBetween(a, b, 2 / 3)), b];
  };
  routers.set(positions, router);
  return router;
}
