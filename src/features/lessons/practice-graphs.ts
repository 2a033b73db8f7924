import { centredRows } from '../../gallery/sketch';
import { type Drawing, letterName, type Point } from '../../graph/drawing';
import {
  connectedComponents,
  createGraph,
  degree,
  type Edge,
  edgeCount,
  type Graph,
  range,
  vertexCount,
  vertices,
  withWeights,
} from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { NO_PROBABILITIES } from '../../graph/table-size';
import { distance } from '../../layout/geometry';
import type { Exercise } from './exercises';

/** A template for an exercise's random practice graphs. */
export interface PracticeTemplate {
  /** The positions of the vertices. */
  readonly points: readonly Point[];
  /** The probability that an edge joins two vertices that are near each other. */
  readonly edgeProbability: number;
  /** Set if the vertices are variables, of which a few have many states. */
  readonly hasStates?: true;
  /** Set if the vertices have weights, from 1 to 9. */
  readonly hasWeights?: true;
}

/** A template whose vertices lie in centred rows, with `counts[i]` vertices in row i. */
export const rowsTemplate = (edgeProbability: number, ...counts: number[]): PracticeTemplate => ({
  points: centredRows(...counts),
  edgeProbability,
});

/** Only vertices that are closer than this can be joined. It is just above the diagonal of a square of the grid. */
const MAX_EDGE_LENGTH = 160;
const MAX_TRIES = 50_000;

/**
 * Random states: one or two variables have six to nine states, and the others have two. Only with such a contrast can a
 * larger bag have a smaller table.
 */
function randomStates(count: number, random: () => number): string[][] {
  const randomBelow = (limit: number) => Math.floor(limit * random());
  const large = [randomBelow(count), randomBelow(count)];
  return range(count).map((v) => range(large.includes(v) ? 6 + randomBelow(4) : 2).map(String));
}

/**
 * Draws random graphs until one is connected, has no vertex of degree below 2, suits the exercise and is instructive.
 * The same seed gives the same graph.
 */
export function generatePracticeGraph(
  {
    practiceTemplate: { points, edgeProbability, hasStates, hasWeights },
    whyUnsuitable,
    isInstructive,
  }: Exercise,
  seed: number,
  treewidthOf: (graph: Graph) => number,
): Drawing {
  const random = seededRandom(seed);
  const possibleEdges = points.flatMap((p, v) =>
    points.flatMap((q, w): Edge[] => (v < w && distance(p, q) < MAX_EDGE_LENGTH ? [[v, w]] : [])),
  );
  const names = range(points.length).map(letterName);
  for (let i = 0; i < MAX_TRIES; i++) {
    const plain = createGraph(
      names,
      possibleEdges.filter(() => random() < edgeProbability),
    );
    const weights = hasWeights && names.map(() => 1 + Math.floor(9 * random()));
    const states = hasStates && randomStates(names.length, random);
    const graph = states
      ? { ...plain, network: { states, factors: [], fault: NO_PROBABILITIES } }
      : withWeights(plain, weights);
    const isWellConnected =
      vertices(graph).every((v) => degree(graph, v) > 1) && connectedComponents(graph).length === 1;
    if (isWellConnected && !whyUnsuitable?.(graph) && isInstructive(graph, treewidthOf))
      return { graph, positions: points };
  }
  throw new Error('No other graph was found for this exercise.');
}

/** Grading runs heuristics on the main thread, and the answer form has a button for each vertex. */
const MAX_VERTICES = 30;

/** The reason why the exercise cannot be set on this graph, or undefined if it can. */
export function whyCannotBeSet(exercise: Exercise, graph: Graph): string | undefined {
  if (vertexCount(graph) > MAX_VERTICES) return `an exercise takes at most ${MAX_VERTICES} vertices`;
  return edgeCount(graph) === 0 ? 'it has no edge' : exercise.whyUnsuitable?.(graph);
}
