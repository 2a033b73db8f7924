import { type Point, SPACING } from '../graph/drawing';
import type { Graph } from '../graph/graph';
import { stretchFor } from './automatic';
import { boundsOf, distance } from './geometry';

const SAMPLE = 200;

/**
 * Positions from a file, in any unit, scaled as a whole so that a typical vertex has room. Nothing if they
 * are no drawing, as when a tool has put every vertex at the origin.
 */
export function scaledToFit(graph: Graph, stored: readonly Point[]): Point[] | undefined {
  const every = Math.ceil(stored.length / SAMPLE);
  const gaps = stored
    .flatMap((p, v) =>
      v % every === 0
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
