import type { Graph } from '../../graph/graph';
import { EliminationTree } from './elimination-tree';
import { Watch } from './watch';

export interface Schedule {
  /** A bag with one more vertex weighs this much more. */
  readonly base: number;
  /** The first temperature. The last is a tenth of it. */
  readonly hot: number;
}

interface Setting extends Schedule {
  readonly rotations: number;
  readonly random: () => number;
  readonly watch: Watch;
}

/** Is offered each ordering that is narrower than its best. */
interface Keeper {
  readonly width: number;
  readonly isSettled: boolean;
  offer(ordering: Int32Array, width: number): void;
}

/** A walk turns back once the weight has grown by this factor. */
const HOPELESS = 1.6;
const ROUNDING = 1e-6;

/**
 * Simulated annealing on the elimination tree. The width alone is flat almost everywhere, so the search
 * lowers a total weight in which large bags dominate. A move walks one vertex up or down the tree, and
 * leaves it where that weight was least, or else as far away as the temperature allows.
 */
export function anneal(
  graph: Graph,
  start: Int32Array,
  { base, hot, rotations, random, watch }: Setting,
  best: Keeper,
): Int32Array {
  let toBeat = best.width;
  const n = start.length;
  const tree = new EliminationTree(graph, start);
  const { sizes, parent, firstChild, nextSibling } = tree;
  const weights = new Float64Array(n + 1);
  const undo = new Int32Array(n);
  let [total, tooWide, done] = [0, 0, 0];

  // Weights are relative to the present width, and summed afresh before rounding errors can build up.
  const reweigh = () => {
    const width = sizes.reduce((a, b) => Math.max(a, b));
    for (let size = 0; size <= n; size++) weights[size] = base ** Math.min(size - width, 40);
    total = sizes.reduce((sum, size) => sum + weights[size], 0);
    tooWide = sizes.reduce((count, size) => count + (size >= toBeat ? 1 : 0), 0);
  };
  const rotate = (v: number) => {
    const [p, before] = [parent[v], sizes[v]];
    tree.rotate(v);
    total += weights[sizes[p]] - weights[before];
    tooWide += (sizes[p] >= toBeat ? 1 : 0) - (before >= toBeat ? 1 : 0);
    done++;
  };
  const someChild = (v: number) => {
    const wantsLargest = random() < 0.9;
    let [best, score] = [-1, -1];
    for (let child = firstChild[v]; child >= 0; child = nextSibling[child]) {
      const own = wantsLargest ? sizes[child] : random();
      if (own > score) [best, score] = [child, own];
    }
    return best;
  };

  for (let move = 0; done < rotations; move++, done++) {
    if (move % n === 0) reweigh();
    watch.tick();
    const temperature = hot * 0.1 ** (done / rotations);
    const v = Math.floor(random() * n);
    const goesUp = random() < 0.5;
    // One draw for the whole move says how much worse it may end up.
    let tolerated = total * (1 - random()) ** -temperature;
    const limit = HOPELESS * total;
    let [steps, kept] = [0, 0];
    let least = total;
    while (total < limit) {
      const other = goesUp ? parent[v] : someChild(v);
      if (other < 0) break;
      undo[steps++] = goesUp ? other : v;
      rotate(goesUp ? v : other);
      if (total < least * (1 - ROUNDING)) least = tolerated = total;
      if (total <= tolerated * (1 + ROUNDING)) kept = steps;
    }
    while (steps > kept) rotate(undo[--steps]);
    if (tooWide > 0) continue;
    toBeat = sizes.reduce((a, b) => Math.max(a, b));
    best.offer(tree.ordering(), toBeat);
    if (best.isSettled) break;
    reweigh();
  }
  return tree.ordering();
}
