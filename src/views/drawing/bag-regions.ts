import { polygonContains, polygonHull } from 'd3-polygon';
import type { Point } from '../../graph/drawing';
import { range } from '../../graph/graph';
import { boundsOf, distance, distanceToSegment, onCircle } from '../../layout/geometry';
import { between, type Box, haloOf } from '../../picture/shapes';

type Polygon = [number, number][];

/** How far the innermost outline stands from a vertex, and the next from that, as shares of the vertex's height. */
const SPREAD = 0.15;
const SPREAD_STEP = 0.14;
/** Between two of its vertices, an outline comes this near to the line that joins them. */
const WAIST = 0.15;
/** A region can be told apart if no other region covers this share of it. */
const LEAST_OWN_SHARE = 0.5;

const rimOf = ({ x, y, w, h }: Box): Polygon =>
  range(32).map((i) => {
    const aside = onCircle(i + 0.5, 32, h / 2);
    return [x + aside.x + (Math.sign(aside.x) * (w - h)) / 2, y + aside.y];
  });

/** The hull of some boxes, with its long sides drawn in, so that bags that share an edge overlap little. */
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
      const point = between(from, to, k / 24);
      const inward = (depth * Math.sin((Math.PI * k) / 24) ** 2) / length;
      return [point.x + inward * (to.y - from.y), point.y - inward * (to.x - from.x)];
    });
  });
}

/** Of the part of a region between the vertices, the share that no region above it hides, by a sample on a grid. */
function ownShare(region: Polygon, above: readonly Polygon[], boxes: readonly Box[]): number {
  const { x, y, w, h } = boundsOf(region.map((point) => ({ x: point[0], y: point[1] })));
  const inside = range(144)
    .map((i): [number, number] => [
      x + (((i % 12) - 5.5) * w) / 12,
      y + ((Math.floor(i / 12) - 5.5) * h) / 12,
    ])
    .filter((point) => polygonContains(region, point))
    .filter((point) => boxes.every((box) => distance(box, { x: point[0], y: point[1] }) > 0.85 * box.h));
  const own = inside.filter((point) => above.every((other) => !polygonContains(other, point)));
  return inside.length > 0 ? own.length / inside.length : 1;
}

/**
 * An outline around each bag, to be stacked in this order, or nothing if they could not all be told apart. They can if each stays clear of
 * all vertices outside its bag, and has a good part to itself.
 */
export function bagRegions(
  bags: readonly (readonly number[])[],
  boxes: readonly Box[],
): Point[][] | undefined {
  if (bags.some((bag) => bag.length === 0)) return undefined;
  // Bags that share a vertex pass it at different distances, so that their outlines can be counted there.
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
    (region, i) => isClear(region, i) && ownShare(region, regions.slice(i + 1), boxes) >= LEAST_OWN_SHARE,
  )
    ? regions.map((region) => region.map(([x, y]) => ({ x, y })))
    : undefined;
}
