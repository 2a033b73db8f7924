import { Budget } from '../budget';
import { EliminationTree } from './elimination-tree';

/** A cost of an elimination tree, which `anneal` tries to lower. */
export interface Objective {
  readonly total: number;
  /** Computes the total from scratch. It is called regularly, so that rounding errors cannot build up. */
  recomputeTotal(): void;
  /** Rotates the tree at v, and updates the total. */
  rotate(v: number): void;
  /** Is called after each move, and may record the tree as the best so far. Returns whether the search can end. */
  afterMove(): boolean;
}

export interface AnnealingOptions {
  /** The temperature falls geometrically from `hot` to `cold`. */
  readonly hot: number;
  readonly cold: number;
  /** The length of the search. Rotations that undo a move count too. */
  readonly rotations: number;
  readonly random: () => number;
  readonly budget: Budget;
}

/** A move stops once the total has grown by this factor. A larger factor looks further, but wastes more rotations. */
const MAX_GROWTH = 1.6;
/** Totals that differ by less than this fraction count as equal. */
const ROUNDING_TOLERANCE = 1e-6;

/**
 * Simulated annealing on an elimination tree. A move takes one vertex up or down the tree by a series of rotations.
 * Then it undoes rotations, back to the position with the lowest total. If no position was better than the start, it
 * goes back to the furthest position that the temperature allows.
 */
export function anneal(
  tree: EliminationTree,
  objective: Objective,
  { hot, cold, rotations, random, budget }: AnnealingOptions,
): void {
  const { sizes, parent, firstChild, nextSibling } = tree;
  const n = sizes.length;
  const undo = new Int32Array(n);
  // Usually the child with the largest bag, and sometimes a random child. −1 for a leaf.
  const pickChild = (v: number) => {
    const wantsLargest = random() < 0.9;
    let best = -1;
    let score = -1;
    for (let child = firstChild[v]; child >= 0; child = nextSibling[child]) {
      const childScore = wantsLargest ? sizes[child] : random();
      if (childScore > score) {
        best = child;
        score = childScore;
      }
    }
    return best;
  };

  for (let move = 0, done = 0; done < rotations; move++, done++) {
    if (move % n === 0) objective.recomputeTotal();
    budget.tick();
    const temperature = hot * (cold / hot) ** (done / rotations);
    const v = Math.floor(random() * n);
    const goesUp = random() < 0.5;
    let minTotal = objective.total;
    // One random number for the whole move decides how much worse the total may become.
    let tolerated = minTotal * (1 - random()) ** -temperature;
    const limit = MAX_GROWTH * minTotal;
    let steps = 0;
    let kept = 0;
    while (objective.total < limit) {
      const other = goesUp ? parent[v] : pickChild(v);
      if (other < 0) break;
      undo[steps++] = goesUp ? other : v;
      objective.rotate(goesUp ? v : other);
      const { total } = objective;
      if (total < minTotal * (1 - ROUNDING_TOLERANCE)) minTotal = tolerated = total;
      if (total <= tolerated * (1 + ROUNDING_TOLERANCE)) kept = steps;
    }
    done += 2 * steps - kept;
    while (steps > kept) objective.rotate(undo[--steps]);
    if (objective.afterMove()) break;
  }
}
