import { EliminationTree } from './elimination-tree';
import { Budget } from '../budget';

/** What a search over elimination trees lowers. */
export interface Objective {
  readonly total: number;
  /** Sums the total afresh, before rounding errors can build up. */
  reweigh(): void;
  /** Rotates the tree, and keeps the total true. */
  rotate(v: number): void;
  /** Looks at the tree after a move, and returns whether the search can end. */
  review(): boolean;
}

export interface Annealing {
  /** The first temperature, and the last. */
  readonly hot: number;
  readonly cold: number;
  readonly rotations: number;
  readonly random: () => number;
  readonly budget: Budget;
}

/** A walk turns back once the total has grown by this factor. */
const HOPELESS = 1.6;
const ROUNDING = 1e-6;

/**
 * Simulated annealing on an elimination tree. A move walks one vertex up or down the tree, and leaves it where the
 * total was least, or else as far away as the temperature allows.
 */
export function anneal(
  tree: EliminationTree,
  objective: Objective,
  { hot, cold, rotations, random, budget }: Annealing,
): void {
  const { sizes, parent, firstChild, nextSibling } = tree;
  const n = sizes.length;
  const undo = new Int32Array(n);
  const someChild = (v: number) => {
    const wantsLargest = random() < 0.9;
    let best = -1;
    let score = -1;
    for (let child = firstChild[v]; child >= 0; child = nextSibling[child]) {
      const own = wantsLargest ? sizes[child] : random();
      if (own > score) {
        best = child;
        score = own;
      }
    }
    return best;
  };

  for (let move = 0, done = 0; done < rotations; move++, done++) {
    if (move % n === 0) objective.reweigh();
    budget.tick();
    const temperature = hot * (cold / hot) ** (done / rotations);
    const v = Math.floor(random() * n);
    const goesUp = random() < 0.5;
    let least = objective.total;
    // One draw for the whole move says how much worse it may end up.
    let tolerated = least * (1 - random()) ** -temperature;
    const limit = HOPELESS * least;
    let steps = 0;
    let kept = 0;
    while (objective.total < limit) {
      const other = goesUp ? parent[v] : someChild(v);
      if (other < 0) break;
      undo[steps++] = goesUp ? other : v;
      objective.rotate(goesUp ? v : other);
      const { total } = objective;
      if (total < least * (1 - ROUNDING)) least = tolerated = total;
      if (total <= tolerated * (1 + ROUNDING)) kept = steps;
    }
    done += 2 * steps - kept;
    while (steps > kept) objective.rotate(undo[--steps]);
    if (objective.review()) break;
  }
}
