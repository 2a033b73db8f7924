import type { Point } from '../graph/drawing';
import { type Graph, vertexCount } from '../graph/graph';
import { shorten } from '../graph/words';
import { clamp, overlap, type Rect } from './geometry';
import { textWidth } from './text';

type BoxSize = Pick<Rect, 'w' | 'h'>;
export type Segment = readonly [Point, Point];

const MAX_NAMED_VARIABLES = 12;
const MAX_NAMED_STATES = 5;
/** With more variables than this, a search for free sides would make dragging slow. */
const MAX_SEARCHED_VARIABLES = 150;

export const STATE_FONT_SIZE = 16;
const ROW_HEIGHT = 22;

export const stateLabel = (state: string): string => shorten(state, 10);

/** Whether the boxes have room for the name and probability of each state. If not, they show only bars. */
export const showsStateNames = (graph: Graph): boolean =>
  vertexCount(graph) <= MAX_NAMED_VARIABLES &&
  (graph.network?.states.every(({ length }) => length <= MAX_NAMED_STATES) ?? false);

/** The size of the box that shows each variable's marginal. */
export function boxSizes(graph: Graph): BoxSize[] {
  const isNamed = showsStateNames(graph);
  return (graph.network?.states ?? []).map((states) =>
    isNamed
      ? {
          w: 14 + Math.max(...states.map((state) => textWidth(`${stateLabel(state)}88.8%`, STATE_FONT_SIZE))),
          h: ROW_HEIGHT * states.length,
        }
      : { w: clamp(15 * states.length, 36, 90), h: 24 },
  );
}

/** Where a box can touch its vertex, the best first: below, above, at the sides, and then at the corners. */
const SIDES = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
];
export const SIDE_COUNT = SIDES.length;

export function boxAt(vertex: Rect, { w, h }: BoxSize, side: number): Rect {
  const [dx, dy] = SIDES[side];
  // A vertex has round corners, so a box at a corner can move closer.
  const gap = dx * dy === 0 ? 3 : -0.11 * vertex.h;
  return {
    x: vertex.x + dx * ((vertex.w + w) / 2 + gap),
    y: vertex.y + dy * ((vertex.h + h) / 2 + gap),
    w,
    h,
  };
}

/** How far the segment would have to move to keep `gap` away from the rectangle, or 0 if it does. */
export function depthOfSegment(a: Point, b: Point, { x, y, w, h }: Rect, gap: number): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const alongX = (w + Math.abs(dx)) / 2 + gap - Math.abs((a.x + b.x) / 2 - x);
  if (alongX <= 0) return 0;
  const alongY = (h + Math.abs(dy)) / 2 + gap - Math.abs((a.y + b.y) / 2 - y);
  if (alongY <= 0) return 0;
  const reach = (Math.abs(dy) * w + Math.abs(dx) * h) / 2 - Math.abs(dx * (y - a.y) - dy * (x - a.x));
  return Math.max(0, Math.min(alongX, alongY, gap + reach / (Math.sqrt(dx * dx + dy * dy) || 1)));
}

/** How far one rectangle would have to move to keep `gap` away from the other, or 0 if it does. */
export const depthOfOverlap = (a: Rect, b: Rect, gap: number): number =>
  Math.max(0, gap + Math.min((a.w + b.w) / 2 - Math.abs(a.x - b.x), (a.h + b.h) / 2 - Math.abs(a.y - b.y)));

const PASSES = 4;

/** Puts each vertex's box on the side where it covers the least, by local search. No vertex moves. */
export function placeBoxes(
  vertices: readonly Rect[],
  sizes: readonly BoxSize[],
  segments: readonly Segment[],
): Rect[] {
  if (vertices.length > MAX_SEARCHED_VARIABLES)
    return vertices.map((vertex, v) => boxAt(vertex, sizes[v], 0));
  /** Covering something costs far more than coming near it. */
  const costOf = (depth: number, gap: number) => (depth > gap ? 30 + depth : depth / 2);
  const choices = vertices.map((vertex, v) =>
    SIDES.map((_, side) => {
      const box = boxAt(vertex, sizes[v], side);
      let cost = side / 4;
      for (const [a, b] of segments) cost += costOf(depthOfSegment(a, b, box, 6), 5);
      for (const other of vertices)
        if (other !== vertex) cost += 4 * costOf(depthOfOverlap(box, other, 10), 9);
      return { box, cost };
    }).sort((a, b) => a.cost - b.cost),
  );
  const chosen = choices.map(([best]) => best);
  const overlapCost = (a: Rect, b: Rect) => 4 * costOf(depthOfOverlap(a, b, 10), 9);
  /** The cost of a box's overlaps with the boxes chosen so far, except those of v and w. */
  const costWithOthers = (box: Rect, v: number, w = v) =>
    chosen.reduce((sum, other, x) => (x === v || x === w ? sum : sum + overlapCost(box, other.box)), 0);
  /** Finds the best sides for two boxes together, because both may have to move if they block each other. */
  const movePair = (v: number, w: number) => {
    const [costsOfV, costsOfW] = [v, w].map((x) =>
      choices[x].map(({ box, cost }) => cost + costWithOthers(box, v, w)),
    );
    let minCost = Infinity;
    for (const [i, first] of choices[v].entries())
      for (const [j, second] of choices[w].entries()) {
        const cost = costsOfV[i] + costsOfW[j] + overlapCost(first.box, second.box);
        if (cost >= minCost) continue;
        minCost = cost;
        chosen[v] = first;
        chosen[w] = second;
      }
  };
  for (let pass = 0; pass < PASSES; pass++)
    choices.forEach((options, v) => {
      const costs = options.map(({ box, cost }) => cost + costWithOthers(box, v));
      chosen[v] = options[costs.indexOf(Math.min(...costs))];
      const blocker = chosen.findIndex(({ box }, w) => w !== v && overlap(box, options[0].box, 10));
      if (blocker >= 0) movePair(v, blocker);
    });
  return chosen.map(({ box }) => box);
}
