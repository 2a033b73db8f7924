import { rows } from '../../gallery/sketch';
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
export interface Ground {
  /** The positions of the vertices. */
  readonly points: readonly Point[];
  /** The probability that an edge joins two vertices that are near each other. */
  readonly share: number;
  /** Set if the vertices are variables, of which a few have many states. */
  readonly hasStates?: true;
  /** Set if the vertices have weights, from 1 to 9. */
  readonly hasWeights?: true;
}

/** A template whose vertices lie in centred rows, with `counts[i]` vertices in row i. */
export const ground = (share: number, ...counts: number[]): Ground => ({ points: rows(...counts), share });

/** Only vertices that are closer than this can be joined. It is just above the diagonal of a square of the grid. */
const NEAR = 160;
const MOST_TRIES = 50_000;

/**
 * Random states: one or two variables have six to nine states, and the others have two. Only with such a contrast can a
 * larger bag have a smaller table.
 */
function statesFor(count: number, random: () => number): string[][] {
  const below = (limit: number) => Math.floor(limit * random());
  const large = [below(count), below(count)];
  return range(count).map((v) => range(large.includes(v) ? 6 + below(4) : 2).map(String));
}

/**
 * Draws random graphs until one is connected, has no vertex of degree below 2, suits the exercise and is instructive.
 * The same seed gives the same graph.
 */
export function anotherGraph(
  { ground: { points, share, hasStates, hasWeights }, faultOf, isTelling }: Exercise,
  seed: number,
  treewidthOf: (graph: Graph) => number,
): Drawing {
  const random = seededRandom(seed);
  const near = points.flatMap((p, v) =>
    points.flatMap((q, w): Edge[] => (v < w && distance(p, q) < NEAR ? [[v, w]] : [])),
  );
  const names = range(points.length).map(letterName);
  for (let i = 0; i < MOST_TRIES; i++) {
    const plain = createGraph(
      names,
      near.filter(() => random() < share),
    );
    const weights = hasWeights && names.map(() => 1 + Math.floor(9 * random()));
    const states = hasStates && statesFor(names.length, random);
    const graph = states
      ? { ...plain, network: { states, factors: [], fault: NO_PROBABILITIES } }
      : withWeights(plain, weights);
    const isSound =
      vertices(graph).every((v) => degree(graph, v) > 1) && connectedComponents(graph).length === 1;
    if (isSound && !faultOf?.(graph) && isTelling(graph, treewidthOf)) return { graph, positions: points };
  }
  throw new Error('No other graph was found for this exercise.');
}

/** Grading runs heuristics on the main thread, and the answer form has a button for each vertex. */
const MOST_VERTICES = 30;

/** The reason why the exercise cannot be set on this graph, or undefined if it can. */
export function objectionTo(exercise: Exercise, graph: Graph): string | undefined {
  if (vertexCount(graph) > MOST_VERTICES) return `an exercise takes at most ${MOST_VERTICES} vertices`;
  return edgeCount(graph) === 0 ? 'it has no edge' : exercise.faultOf?.(graph);
}
