import { type Point, SPACING } from '../graph/drawing';
import type { Graph } from '../graph/graph';
import { stretchFor } from './automatic';
import { boundsOf, distance } from './geometry';

/** The typical gap between vertices is the median over a sample of at most this many vertices. */
const SAMPLE_SIZE = 200;

/**
 * Scales positions from a file, which may be in any unit, so that a typical vertex has enough room. Returns undefined
 * if the positions are not a usable drawing, for example if a tool has put every vertex at the origin.
 */
export function scaleStoredPositions(graph: Graph, stored: readonly Point[]): Point[] | undefined {
  const stride = Math.ceil(stored.length / SAMPLE_SIZE);
  const gaps = stored
    .flatMap((p, v) =>
      v % stride === 0
        ? stored.reduce((least, q, w) => (w === v ? least : Math.min(least, distance(p, q))), Infinity)
        : [],
    )
    .sort((a, b) => a - b);
  const gap = gaps[Math.floor(gaps.length / 2)];
  const room = SPACING * stretchFor(graph);
  if (gap >= 0.7 * room && gap <= 2 * room) return [...stored];
  const scale = (1.1 * room) / gap;
  const centre = boundsOf(stored);
  if (!(scale > 0 && scale * Math.max(centre.w, centre.h) < 1e7)) return undefined;
  return stored.map(({ x, y }) => ({
    x: Math.round((x - centre.x) * scale),
    y: Math.round((y - centre.y) * scale),
  }));
}
