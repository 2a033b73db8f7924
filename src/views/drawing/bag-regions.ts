import { polygonContains, polygonHull } from 'd3-polygon';
import type { Point } from '../../graph/drawing';
import { range } from '../../graph/graph';
import { boundsOf, distance, distanceToSegment, onCircle } from '../../layout/geometry';
import { type Box, haloOf, pointBetween } from '../../picture/shapes';

type Polygon = [number, number][];

/** The distance from a vertex to the innermost outline around it, as a share of the vertex's height. */
const SPREAD = 0.15;
/** The distance from one outline to the next, in the same unit. */
const SPREAD_STEP = 0.14;
/** Between two vertices of its bag, an outline narrows to this distance from the line that joins them. */
const WAIST = 0.15;
/** A region is recognisable if at least this share of it is not covered by other regions. */
const MIN_VISIBLE_SHARE = 0.5;

const rimOf = ({ x, y, w, h }: Box): Polygon =>
  range(32).map((i) => {
    const aside = onCircle(i + 0.5, 32, h / 2);
    return [x + aside.x + (Math.sign(aside.x) * (w - h)) / 2, y + aside.y];
  });

/**
 * The convex hull of some boxes, with its long sides curved inwards, so that bags that share an edge overlap little.
 */
function outlineOf(members: readonly Box[], waist: number): Polygon {
  const hull = polygonHull(members.flatMap(rimOf)) ?? [];
  return hull.flatMap(([x, y], i): Polygon => {
    const from = { x, y };
    const [toX, toY] = hull[(i + 1) % hull.length];
    const to = { x: toX, y: toY };
    const length = distance(from, to);
    const near = members.filter((box) => distanceToSegment(box, from, to) < 0.8 * box.w);
    const radii = near.map(({ h }) => h / 2);
    if (near.length !== 2 || length < radii[0] || near.some(({ w, h }) => w > h)) return [[x, y]];
    // The side must curve less than the rims at its ends, or it would cut into them.
    const deepest = length ** 2 / (2 * Math.PI ** 2 * Math.max(...radii));
    const depth = Math.min((radii[0] + radii[1]) / 2 - waist, deepest);
    return range(24).map((k) => {
      const point = pointBetween(from, to, k / 24);
      const inward = (depth * Math.sin((Math.PI * k) / 24) ** 2) / length;
      return [point.x + inward * (to.y - from.y), point.y - inward * (to.x - from.x)];
    });
  });
}

/**
 * The share of a region that the regions above it leave visible. It is estimated on a grid of 12 × 12 points, without
 * the points that are on or near a vertex.
 */
function visibleShare(region: Polygon, above: readonly Polygon[], boxes: readonly Box[]): number {
  const { x, y, w, h } = boundsOf(region.map((point) => ({ x: point[0], y: point[1] })));
  const inside = range(144)
    .map((i): [number, number] => [
      x + (((i % 12) - 5.5) * w) / 12,
      y + ((Math.floor(i / 12) - 5.5) * h) / 12,
    ])
    .filter((point) => polygonContains(region, point))
    .filter((point) => boxes.every((box) => distance(box, { x: point[0], y: point[1] }) > 0.85 * box.h));
  const visible = inside.filter((point) => above.every((other) => !polygonContains(other, point)));
  return inside.length > 0 ? visible.length / inside.length : 1;
}

/**
 * An outline around each bag, to be drawn in this order. Returns undefined unless every outline is recognisable: it
 * must avoid all vertices outside its bag, and enough of its area must stay visible.
 */
export function bagRegions(
  bags: readonly (readonly number[])[],
  boxes: readonly Box[],
): Point[][] | undefined {
  if (bags.some((bag) => bag.length === 0)) return undefined;
  // The outlines around a shared vertex have different distances from it, so that they can be counted there.
  const regions = bags.map((bag, i) => {
    const members = bag.map((v) => {
      const level = bags.slice(i + 1).filter((other) => other.includes(v)).length;
      return haloOf(boxes[v], (SPREAD + SPREAD_STEP * level) * boxes[v].h, '');
    });
    return outlineOf(members, WAIST * boxes[bag[0]].h);
  });
  const isClear = (region: Polygon, i: number) =>
    boxes.every(
      (box, v) => bags[i].includes(v) || !rimOf(box).some((point) => polygonContains(region, point)),
    );
  return regions.every(
    (region, i) =>
      isClear(region, i) && visibleShare(region, regions.slice(i + 1), boxes) >= MIN_VISIBLE_SHARE,
  )
    ? regions.map((region) => region.map(([x, y]) => ({ x, y })))
    : undefined;
}
