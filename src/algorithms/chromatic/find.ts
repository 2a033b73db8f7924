import { ascending, type Graph, inducedSubgraph, invert, neighbours, vertexCount } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { peel } from '../mmd';
import { backtrack } from './backtrack';
import { tabuColouring } from './tabu';

export interface Colouring {
  /** The vertices of each colour, in the best colouring found. */
  readonly classes: number[][];
  /**
   * The number of colours that are proved necessary. If it equals the number of classes, it is the chromatic number.
   */
  readonly needed: number;
}

/** Gives each uncoloured vertex, in this order, the first colour that no neighbour has. Returns the colour classes. */
function completeGreedily(graph: Graph, colours: Int32Array, order: readonly number[]): number[][] {
  const classes: number[][] = [];
  for (const v of order) {
    if (colours[v] < 0) {
      const taken = new Set(neighbours(graph, v).map((w) => colours[w]));
      do colours[v]++;
      while (taken.has(colours[v]));
    }
    (classes[colours[v]] ??= []).push(v);
  }
  return classes.filter(Boolean).map((members) => members.sort(ascending));
}

/**
 * The k-core: the vertices that are left after repeatedly removing a vertex with fewer than k neighbours. A k-colouring
 * of the core can always be extended to the other vertices.
 */
function coreOf(graph: Graph, densestFirst: readonly number[], k: number): number[] {
  const rank = invert(densestFirst);
  const last = densestFirst.findLastIndex(
    (v) => neighbours(graph, v).filter((w) => rank[w] < rank[v]).length >= k,
  );
  return densestFirst.slice(0, last + 1);
}

/** The steps of the first attempt. They double after each round that improves neither bound. */
const INITIAL_STEPS = 2000;

/**
 * Narrows the bounds on the chromatic number, until they meet or `keepGoing` returns false. The first lower bound is
 * the size of the clique, and the first upper bound comes from a greedy colouring.
 */
export function findColouring(
  graph: Graph,
  clique: readonly number[],
  keepGoing: (best: Colouring) => boolean,
): Colouring {
  const order = peel(graph, { ties: 'lowest', seed: 0 }).order.reverse();
  const rank = invert(order);
  const random = seededRandom(1);
  const blank = () => new Int32Array(order.length).fill(-1);
  let best: Colouring = { classes: completeGreedily(graph, blank(), order), needed: clique.length };

  // Tries to colour with k colours. Returns whether it has found a colouring, or proved that there is none.
  const attempt = (k: number, effort: number) => {
    const core = inducedSubgraph(graph, coreOf(graph, order, k));
    const cliqueInCore = clique.map((v) => rank[v]).filter((v) => v < vertexCount(core));
    const stepLimit = (steps: number) => () => steps-- > 0 && (steps % 32 > 0 || keepGoing(best));
    const found =
      backtrack(core, k, cliqueInCore, stepLimit(4 * effort)) ??
      tabuColouring(core, k, random, stepLimit(effort));
    if (found === 'impossible') best = { ...best, needed: k + 1 };
    else if (found) {
      const colours = blank();
      found.forEach((colour, i) => (colours[order[i]] = colour));
      best = { ...best, classes: completeGreedily(graph, colours, order) };
    }
    return found !== undefined;
  };
  for (let effort = INITIAL_STEPS; best.needed < best.classes.length && keepGoing(best);) {
    const fewer = best.classes.length - 1;
    if (attempt(fewer, effort)) continue;
    // The upper bound did not move, so try the lower bound, unless that would be the same question.
    if (best.needed < fewer && attempt(best.needed, effort / 4)) continue;
    effort *= 2;
  }
  return best;
}
