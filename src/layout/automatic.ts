import { forceCollide, forceSimulation, forceX, forceY } from 'd3-force';
import { type Point, SPACING } from '../graph/drawing';
import {
  connectedComponents,
  edgeCount,
  edges,
  type Graph,
  inducedSubgraph,
  range,
  vertexCount,
} from '../graph/graph';
import { seededRandom } from '../graph/random';
import { boundsOf, distance, distanceToSegment, PANE_ASPECT, segmentsCross } from './geometry';
import { snapToLattice } from './lattice';
import { pack, rotate } from './pack';
import { stressLayout } from './stress';
import { shortNames, textWidth } from './text';

/** The factor by which a drawing must be stretched horizontally, so that 90% of the names have enough room. */
export function stretchFor({ names }: Graph): number {
  const widths = shortNames(names)
    .map((name) => textWidth(name, 17))
    .sort((a, b) => a - b);
  return Math.max(1, ((widths[Math.floor(0.9 * widths.length)] ?? 0) + 36) / SPACING);
}

/** Counts what makes a small drawing hard to read: edge crossings, and vertices that nearly touch an edge. */
function clutterOf(graph: Graph, positions: readonly Point[]): number {
  const list = edges(graph);
  let clutter = 0;
  list.forEach(([a, b], i) => {
    for (const [c, d] of list.slice(0, i))
      if (segmentsCross(positions[a], positions[b], positions[c], positions[d])) clutter++;
    positions.forEach((point, v) => {
      if (v !== a && v !== b && distanceToSegment(point, positions[a], positions[b]) < 0.15) clutter++;
    });
  });
  return clutter;
}

/** A graph with at most this many vertices keeps its natural shape, and is not fitted to the pane. */
const MAX_SMALL_VERTICES = 16;
/** A graph with more vertices is not fitted to the pane either, because it is too large to read in any shape. */
const MAX_FITTED_VERTICES = 500;

/** Rotates a drawing, in steps of 5°, to the angle at which it fills a pane best. */
export function rotateToFit(points: readonly Point[]): readonly Point[] {
  const rotations = range(36).map((i) => {
    const candidate = rotate(points, (i * Math.PI) / 36);
    const { w, h } = boundsOf(candidate);
    return { candidate, cost: Math.max(w / PANE_ASPECT, h) + 0.6 * Math.min(w / PANE_ASPECT, h) };
  });
  return rotations.reduce((a, b) => (b.cost < a.cost ? b : a)).candidate;
}

/** With more vertices, the force simulation takes seconds, or far longer if they are crowded. A lattice is used. */
const MAX_SIMULATED_VERTICES = 1500;

/** Pushes the vertices about `room` apart, and keeps each one near its original position. */
export function spreadOut(points: readonly Point[], room: number): Point[] {
  if (points.length > MAX_SIMULATED_VERTICES) return snapToLattice(points, room);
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

/**
 * Squeezes a drawing towards the given aspect ratio. A drawing that is far from that ratio, such as a path, is left as
 * it is.
 */
export function fitToAspect(points: readonly Point[], aspect: number): readonly Point[] {
  let positions = points;
  for (let round = 0; round < 3 && points.length <= MAX_FITTED_VERTICES; round++) {
    const { w, h } = boundsOf(positions, SPACING / 2);
    const factor = Math.sqrt((aspect * h) / w);
    const distortion = Math.abs(Math.log(factor));
    if (distortion < 0.06 || distortion > 0.8) break;
    positions = spreadOut(
      positions.map(({ x, y }) => ({ x: x * factor, y: y / factor })),
      SPACING,
    );
  }
  return positions;
}

/** Lays out a connected graph. For a small graph, it tries several stress layouts and keeps the least cluttered. */
function layOutComponent(
  graph: Graph,
  stretch: number,
  random: () => number,
  isSmall: boolean,
): readonly Point[] {
  const n = vertexCount(graph);
  if (n <= 2) return range(n).map((v) => ({ x: 0, y: 1.3 * SPACING * v }));
  const attempts = n <= 40 && edgeCount(graph) <= 120 ? 12 : 1;
  const candidates = range(attempts).map(() => stressLayout(graph, random));
  const scores = candidates.map((points) => (attempts > 1 ? clutterOf(graph, points) : 0));
  const points = rotateToFit(candidates[scores.indexOf(Math.min(...scores))]);

  // A small graph is scaled so that its edges have a pleasant length. A larger graph is scaled to a fixed density,
  // because wasted room makes every name smaller on screen.
  const { w, h } = boundsOf(points);
  const meanEdge =
    edges(graph).reduce((sum, [a, b]) => sum + distance(points[a], points[b]), 0) / edgeCount(graph);
  const evenScale =
    (1.15 * SPACING * Math.sqrt(n * stretch)) / Math.max(Math.sqrt(w * h), Math.max(w, h) / 1.5);
  const scale = isSmall
    ? Math.max(evenScale * 0.85, (1.3 * SPACING * Math.sqrt(stretch)) / meanEdge)
    : evenScale * (1 - 0.9 / Math.sqrt(n));
  return spreadOut(
    points.map(({ x, y }) => ({ x: (x * scale) / stretch, y: y * scale })),
    SPACING,
  );
}

/**
 * A deterministic drawing of any graph. Each component gets a stress layout, and the components are then packed side by
 * side, the largest first.
 */
export function automaticLayout(graph: Graph, aspect = PANE_ASPECT): Point[] {
  const random = seededRandom(1);
  const stretch = stretchFor(graph);
  const components = connectedComponents(graph).sort((a, b) => b.length - a.length);
  const drawings = components.map((members) => {
    if (members.length === 1) return { points: [{ x: 0, y: 0 }], edges: [] };
    const part = inducedSubgraph(graph, members);
    return {
      points: layOutComponent(part, stretch, random, vertexCount(graph) <= MAX_SMALL_VERTICES),
      edges: edges(part),
    };
  });
  const positions = Array<Point>(vertexCount(graph));
  pack(drawings, aspect / stretch).forEach((points, c) =>
    points.forEach((point, i) => (positions[components[c][i]] = point)),
  );
  return stretchHorizontally(
    positions.length > MAX_SMALL_VERTICES ? fitToAspect(positions, aspect / stretch) : positions,
    stretch,
  );
}

/** Stretches a drawing horizontally, and rounds its coordinates. */
export const stretchHorizontally = (points: readonly Point[], stretch: number): Point[] =>
  points.map(({ x, y }) => ({ x: Math.round(stretch * x), y: Math.round(y) }));
