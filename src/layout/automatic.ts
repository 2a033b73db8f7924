import { forceCollide, forceSimulation, forceX, forceY } from 'd3-force';
import { type Point, SPACING } from '../graph/drawing';
import {
  connectedComponents,
  edgeCount,
  edges,
  type Graph,
  induced,
  range,
  vertexCount,
} from '../graph/graph';
import { seededRandom } from '../graph/random';
import { ASPECT, boundsOf, distance, distanceToSegment, segmentsCross } from './geometry';
import { onLattice } from './lattice';
import { pack, turned } from './pack';
import { stressLayout } from './stress';
import { shortNames, textWidth } from './text';

/** How much wider than usual vertices must be spread, for their names. */
export function stretchFor({ names }: Graph): number {
  const widths = shortNames(names)
    .map((name) => textWidth(name, 17))
    .sort((a, b) => a - b);
  return Math.max(1, ((widths[Math.floor(0.9 * widths.length)] ?? 0) + 36) / SPACING);
}

/** Crossings and near misses: what makes a small drawing hard to read. */
function clutterOf(graph: Graph, at: readonly Point[]): number {
  const list = edges(graph);
  let clutter = 0;
  list.forEach(([a, b], i) => {
    for (const [c, d] of list.slice(0, i)) if (segmentsCross(at[a], at[b], at[c], at[d])) clutter++;
    at.forEach(
      (p, v) => (clutter += v !== a && v !== b && distanceToSegment(p, at[a], at[b]) < 0.15 ? 1 : 0),
    );
  });
  return clutter;
}

/** A graph of up to so many vertices keeps its natural shape, and so does one too large to read. */
const MOST_AIRY = 16;
const MOST_FITTED = 500;

/** Turns a drawing so that it fills a pane best. */
export function compacted(points: readonly Point[]): readonly Point[] {
  const turns = range(36).map((i) => {
    const candidate = turned(points, (i * Math.PI) / 36);
    const { w, h } = boundsOf(candidate);
    return { candidate, cost: Math.max(w / ASPECT, h) + 0.6 * Math.min(w / ASPECT, h) };
  });
  return turns.reduce((a, b) => (b.cost < a.cost ? b : a)).candidate;
}

/** Pushing more than so many apart takes seconds, and far longer where they crowd. */
const MOST_PUSHED = 1500;

/** Pushes vertices apart until each has its room, keeping them near their places. */
export function spreadOut(points: readonly Point[], room: number): Point[] {
  if (points.length > MOST_PUSHED) return onLattice(points, room);
  const nodes = points.map((point) => ({ ...point, home: point }));
  type Node = (typeof nodes)[number];

  const simulation = forceSimulation(nodes)
    .force('apart', forceCollide<Node>(room / 2).iterations(3))
    .force('x', forceX<Node>(({ home }) => home.x).strength(0.04))
    .force('y', forceY<Node>(({ home }) => home.y).strength(0.04))
    .stop();
  simulation.tick(160);
  return nodes.map(({ x, y }) => ({ x, y }));
}

/** Presses a drawing towards the shape of a pane. One that is far from it, such as a path, is left as it is. */
export function fitted(points: readonly Point[], aspect: number): readonly Point[] {
  let at = points;
  for (let round = 0; round < 3 && points.length <= MOST_FITTED; round++) {
    const { w, h } = boundsOf(at, SPACING / 2);
    const by = Math.sqrt((aspect * h) / w);
    if (Math.abs(Math.log(by)) < 0.06 || Math.abs(Math.log(by)) > 0.8) break;
    at = spreadOut(
      at.map(({ x, y }) => ({ x: x * by, y: y / by })),
      SPACING,
    );
  }
  return at;
}

function layOutComponent(
  graph: Graph,
  stretch: number,
  random: () => number,
  airy: boolean,
): readonly Point[] {
  const n = vertexCount(graph);
  if (n <= 2) return range(n).map((v) => ({ x: 0, y: 1.3 * SPACING * v }));
  const tries = n <= 40 && edgeCount(graph) <= 120 ? 12 : 1;
  const candidates = range(tries).map(() => stressLayout(graph, random));
  const scores = candidates.map((points) => (tries > 1 ? clutterOf(graph, points) : 0));
  const points = compacted(candidates[scores.indexOf(Math.min(...scores))]);

  // A small graph gets edges of a pleasant length. A larger one is pressed to an even density, since
  // whatever room it wastes makes every name smaller.
  const { w, h } = boundsOf(points);
  const meanEdge =
    edges(graph).reduce((sum, [a, b]) => sum + distance(points[a], points[b]), 0) / edgeCount(graph);
  const even = (1.15 * SPACING * Math.sqrt(n * stretch)) / Math.max(Math.sqrt(w * h), Math.max(w, h) / 1.5);
  const scale = airy
    ? Math.max(even * 0.85, (1.3 * SPACING * Math.sqrt(stretch)) / meanEdge)
    : even * (1 - 0.9 / Math.sqrt(n));
  return spreadOut(
    points.map(({ x, y }) => ({ x: (x * scale) / stretch, y: y * scale })),
    SPACING,
  );
}

/** A drawing of any graph, the same each time: its components by stress, side by side, the largest first. */
export function automaticLayout(graph: Graph, aspect = ASPECT): Point[] {
  const random = seededRandom(1);
  const stretch = stretchFor(graph);
  const components = connectedComponents(graph).sort((a, b) => b.length - a.length);
  const pieces = components.map((members) => {
    if (members.length === 1) return { points: [{ x: 0, y: 0 }], edges: [] };
    const part = induced(graph, members);
    return {
      points: layOutComponent(part, stretch, random, vertexCount(graph) <= MOST_AIRY),
      edges: edges(part),
    };
  });
  const positions = Array<Point>(vertexCount(graph));
  pack(pieces, aspect / stretch).forEach((points, c) =>
    points.forEach((point, i) => (positions[components[c][i]] = point)),
  );
  return stretched(positions.length > MOST_AIRY ? fitted(positions, aspect / stretch) : positions, stretch);
}

export const stretched = (points: readonly Point[], stretch: number): Point[] =>
  points.map(({ x, y }) => ({ x: Math.round(stretch * x), y: Math.round(y) }));
