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

/** Where the vertices of an exercise's graph may lie, and how likely two near ones are to be joined. */
export interface Ground {
  readonly points: readonly Point[];
  readonly share: number;
  /** Set if the vertices are variables, of which a few have many states. */
  readonly hasStates?: true;
  /** Set if the vertices have weights, from 1 to 9. */
  readonly hasWeights?: true;
}

export const ground = (share: number, ...counts: number[]): Ground => ({ points: rows(...counts), share });

/** Both diagonals of a square are near. */
const NEAR = 160;
const MOST_TRIES = 50_000;

/** Up to two variables have six to nine states, and the others two. Only with such a contrast can a wider bag be cheaper. */
function statesFor(count: number, random: () => number): string[][] {
  const below = (limit: number) => Math.floor(limit * random());
  const large = [below(count), below(count)];
  return range(count).map((v) => range(large.includes(v) ? 6 + below(4) : 2).map(String));
}

/** A connected graph that suits the exercise and is not trivial for it. The same seed gives the same graph. */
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

/** Marking runs heuristics on the page, and answers have a button for each vertex. */
const MOST_VERTICES = 30;

/** Why an exercise cannot be set on a graph, if it cannot. */
export function objectionTo(exercise: Exercise, graph: Graph): string | undefined {
  if (vertexCount(graph) > MOST_VERTICES) return `an exercise takes at most ${MOST_VERTICES} vertices`;
  return edgeCount(graph) === 0 ? 'it has no edge' : exercise.faultOf?.(graph);
}
