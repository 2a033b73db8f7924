import { polygonContains, polygonHull } from 'd3-polygon';
import type { Point } from '../../graph/drawing';
import { range } from '../../graph/graph';
import { boundsOf, distance, distanceToSegment, onCircle } from '../../layout/geometry';
import { between, type Box } from '../../picture/shapes';

type Polygon = [number, number][];

/** How far the innermost outline stands from a vertex, and the next from that, as shares of the vertex's height. */
const [SPREAD, SPREAD_STEP] = [0.16, 0.13];
/** Between two of its vertices, an outline comes this near to the line that joins them. */
const WAIST = 0.2;
/** A region can be told apart if no other region covers this share of it. */
const LEAST_OWN_SHARE = 0.3;

const rimOf = ({ x, y, w, h }: Box, spread: number): Polygon =>
  range(32).map((i) => {
    const aside = onCircle(i + 0.5, 32, h / 2 + spread);
    return [x + aside.x + (Math.sign(aside.x) * (w - h)) / 2, y + aside.y];
  });

/** The hull of some vertices, with its long sides drawn in, so that bags that share an edge overlap little. */
function outlineOf(members: readonly Box[], spread: number): Polygon {
  const hull = polygonHull(members.flatMap((box) => rimOf(box, spread))) ?? [];
  return hull.flatMap(([x, y], i): Polygon => {
    const from = { x, y };
    const [toX, toY] = hull[(i + 1) % hull.length];
    const to = { x: toX, y: toY };
    const length = distance(from, to);
    const radius = members[0].h / 2 + spread;
    const near = members.filter((box) => distanceToSegment(box, from, to) < box.w / 2 + radius);
    if (length < radius || near.length !== 2 || near.some(({ w, h }) => w > h)) return [[x, y]];
    // The side must curve less than the rims at its ends, or it would cut into them.
    const depth = Math.min(radius - WAIST * members[0].h, length ** 2 / (2 * Math.PI ** 2 * radius));
    return range(24).map((k) => {
      const point = between(from, to, k / 24);
      const inward = (depth * Math.sin((Math.PI * k) / 24) ** 2) / length;
      return [point.x + inward * (to.y - from.y), point.y - inward * (to.x - from.x)];
    });
  });
}

/** The share of a region that lies in no other, by a sample on a grid. */
function ownShare(region: Polygon, all: readonly Polygon[]): number {
  const { x, y, w, h } = boundsOf(region.map((point) => ({ x: point[0], y: point[1] })));
  const inside = range(144)
    .map((i): [number, number] => [
      x + (((i % 12) - 5.5) * w) / 12,
      y + ((Math.floor(i / 12) - 5.5) * h) / 12,
    ])
    .filter((point) => polygonContains(region, point));
  const own = inside.filter((point) =>
    all.every((other) => other === region || !polygonContains(other, point)),
  );
  return own.length / inside.length;
}

/**
 * An outline around each bag, or nothing if they could not all be told apart. They can if each stays clear of
 * all vertices outside its bag, and has a good part to itself.
 */
export function bagRegions(
  bags: readonly (readonly number[])[],
  boxes: readonly Box[],
): Point[][] | undefined {
  if (bags.some((bag) => bag.length === 0)) return undefined;
  // Bags that share a vertex pass it at different distances, so that their outlines can be counted there.
  const levels: number[] = [];
  const regions = bags.map((bag, i) => {
    const taken = levels.filter((_, j) => bags[j].some((v) => bag.includes(v)));
    levels[i] = range(i + 1).find((level) => !taken.includes(level)) ?? i;
    const members = bag.map((v) => boxes[v]);
    return outlineOf(members, (SPREAD + SPREAD_STEP * levels[i]) * members[0].h);
  });
  const isClear = (region: Polygon, i: number) =>
    boxes.every(
      (box, v) => bags[i].includes(v) || !rimOf(box, 0).some((point) => polygonContains(region, point)),
    );
  return regions.every((region, i) => isClear(region, i) && ownShare(region, regions) >= LEAST_OWN_SHARE)
    ? regions.map((region) => region.map(([x, y]) => ({ x, y })))
    : undefined;
}
