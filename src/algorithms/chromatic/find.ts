import { ascending, type Graph, induced, invert, neighbours, vertexCount } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { peel } from '../mmd';
import { backtrack } from './backtrack';
import { tabuColouring } from './tabu';

export interface Colouring {
  /** The vertices of each colour, in the best colouring found. */
  readonly classes: number[][];
  /** So many colours are proved necessary. It is χ when it equals the number of classes. */
  readonly needed: number;
}

/** Gives each uncoloured vertex, in this order, the first colour that no neighbour has. */
function completed(graph: Graph, colours: Int32Array, order: readonly number[]): number[][] {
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

/** The vertices that stay when those with fewer than k neighbours go. The others can always be coloured last. */
function coreOf(graph: Graph, densestFirst: readonly number[], k: number): number[] {
  const rank = invert(densestFirst);
  const last = densestFirst.findLastIndex(
    (v) => neighbours(graph, v).filter((w) => rank[w] < rank[v]).length >= k,
  );
  return densestFirst.slice(0, last + 1);
}

const FIRST_EFFORT = 2000;

/** Closes in on the chromatic number from a clique below and a colouring above, while `keepGoing` allows. */
export function findColouring(
  graph: Graph,
  clique: readonly number[],
  keepGoing: (best: Colouring) => boolean,
): Colouring {
  const order = peel(graph, { ties: 'lowest', seed: 0 }).order.reverse();
  const rank = invert(order);
  const random = seededRandom(1);
  const blank = () => new Int32Array(order.length).fill(-1);
  let best: Colouring = { classes: completed(graph, blank(), order), needed: clique.length };

  const attempt = (k: number, effort: number) => {
    const core = induced(graph, coreOf(graph, order, k));
    const seeds = clique.map((v) => rank[v]).filter((v) => v < vertexCount(core));
    const budget = (steps: number) => () => steps-- > 0 && (steps % 32 > 0 || keepGoing(best));
    const found =
      backtrack(core, k, seeds, budget(4 * effort)) ?? tabuColouring(core, k, random, budget(effort));
    if (found === 'impossible') best = { ...best, needed: k + 1 };
    else if (found) {
      const colours = blank();
      found.forEach((colour, i) => (colours[order[i]] = colour));
      best = { ...best, classes: completed(graph, colours, order) };
    }
    return found !== undefined;
  };
  for (let effort = FIRST_EFFORT; best.needed < best.classes.length && keepGoing(best);) {
    const fewer = best.classes.length - 1;
    if (!attempt(fewer, effort) && !(best.needed < fewer && attempt(best.needed, effort / 4))) effort *= 2;
  }
  return best;
}
