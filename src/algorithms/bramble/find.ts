import { countCommon, graphOfRows } from '../../graph/bits';
import { ascending, edgeCount, edges, type Graph, vertexCount, vertices } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { measureOrdering } from '../elimination/measure';
import { byFill, greedyOrdering } from '../greedy/scores';
import { Minor } from '../minors/minor';
import { DEFAULT_OPTIONS } from '../params';
import { Budget } from '../budget';
import { findHaven, type Haven } from './haven';
import { binomial, membersOf, MOST_IN_MASK, SmallGraph } from './masks';
import { shrinkHaven } from './shrink';

type Sets = readonly (readonly number[])[];

/** The most placings of the cops that a haven is worked out for. */
const MOST_PLACINGS = 200_000;
const CONTRACTIONS = 60;
/** Of a larger graph, minors of these sizes are tried, and so many of each. */
const MINOR_SIZES = [12, 16, 20, 25, 30];
const MINORS_TRIED = 4;

const isWithinReach = (n: number, k: number) =>
  n <= MOST_IN_MASK && Math.max(binomial(n, k), binomial(n, k - 1)) <= MOST_PLACINGS;

/** Contracts by the rule of MMD+, with ties at random. It tells of each minor on the way, until `goesOn` says no. */
function contractAtRandom(
  graph: Graph,
  random: () => number,
  budget: Budget,
  goesOn: (minor: Minor) => boolean,
): Minor {
  const minor = new Minor(graph);
  while (minor.size > 0 && goesOn(minor)) {
    budget.tick();
    const v = minor.least(Array.from(minor.degrees, (degree) => degree + random()));
    const costs = minor.neighbours(v).map((w) => ({
      w,
      cost:
        countCommon(minor.rows[v], minor.rows[w]) +
        (0.9 * (minor.degrees[w] + 2 * random())) / (minor.size + 2),
    }));
    minor.prove(minor.degrees[v]);
    minor.merge(v, costs.sort((a, b) => a.cost - b.cost).at(0)?.w ?? -1);
  }
  return minor;
}

/** The best bramble so far, and a minor that proves as much by its degrees, if one is known. */
export class BrambleSearch {
  bound = -1;
  sets: Sets = [];
  /** Set once it is known that the treewidth is no higher. */
  isTight = false;
  minor?: { bound: number; branchSets: Sets };
  private readonly random: () => number;

  constructor(
    private readonly graph: Graph,
    seed: number,
    private readonly budget: Budget,
  ) {
    this.random = seededRandom(seed);
    const [edge] = edges(graph, Math.max(1, edgeCount(graph)));
    this.offer((edge ?? vertices(graph).slice(0, 1)).map((v) => [v]));
  }

  run(): void {
    const { graph, random, budget } = this;
    const n = vertexCount(graph);
    // The branch sets of a complete minor are a bramble, and none of their order is smaller.
    for (let round = 0; round < (n > 1000 ? 1 : CONTRACTIONS); round++) {
      const minor = contractAtRandom(graph, random, budget, (now) => {
        const isComplete = now.degrees[now.least(now.degrees)] === now.size - 1;
        if (isComplete) now.prove(now.size - 1);
        if (isComplete && now.size > this.bound + 1) this.offer(now.presentSets());
        return !isComplete;
      });
      if (minor.bound > (this.minor?.bound ?? -1))
        this.minor = { bound: minor.bound, branchSets: minor.branchSets() };
    }
    const upper = measureOrdering(graph, greedyOrdering(graph, DEFAULT_OPTIONS, byFill, budget)).width;
    const havens: { k: number; small: SmallGraph; haven: Haven; branchSets: Sets }[] = [];
    let k = this.bound + 1;
    const climb = (part: Graph, branchSets: Sets) => {
      const small = new SmallGraph(part);
      for (; k <= upper && k < small.size && isWithinReach(small.size, k); k++) {
        const haven = findHaven(small, k, budget);
        if (!haven) return true;
        havens.push({ k, small, haven, branchSets });
      }
      return k > upper || k >= small.size;
    };
    const isTight =
      n <= MOST_IN_MASK &&
      climb(
        graph,
        vertices(graph).map((v) => [v]),
      );
    // Over half of the time is kept for turning the best haven into a bramble.
    for (const size of isTight ? [] : MINOR_SIZES.filter((most) => most < n)) {
      for (
        let i = 0;
        i < MINORS_TRIED && k <= Math.min(upper, size - 1) && isWithinReach(size, k) && budget.share < 0.4;
        i++
      ) {
        const minor = contractAtRandom(graph, random, budget, (now) => now.size > size);
        climb(graphOfRows(minor.rows, minor.present), minor.presentSets());
      }
    }
    havens.findLast(({ k: bound, small, haven, branchSets }) =>
      shrinkHaven(small, haven, random, budget, (sets) =>
        this.offer(
          sets.map((set) => membersOf(set).flatMap((v) => branchSets[v])),
          bound,
        ),
      ),
    );
    this.isTight = this.bound === upper || (isTight && this.bound === k - 1);
  }

  private offer(sets: Sets, bound = sets.length - 1): void {
    this.bound = bound;
    this.sets = sets
      .map((set) => set.toSorted(ascending))
      .sort((a, b) => a.length - b.length || a[0] - b[0] || a[1] - b[1]);
  }
}
