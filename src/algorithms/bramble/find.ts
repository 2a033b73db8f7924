import { countCommon, graphOfRows } from '../../graph/bits';
import { ascending, edgeCount, edges, type Graph, vertexCount, vertices } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import type { VertexSets } from '../../graph/vertex-sets';
import { Budget } from '../budget';
import { measureOrdering } from '../elimination/measure';
import { byFill, greedyOrdering } from '../greedy/scores';
import { Minor } from '../minors/minor';
import { DEFAULT_OPTIONS } from '../params';
import { brambleFromHaven } from './from-haven';
import { findHaven, type Haven } from './haven';
import { binomial, MAX_MASK_VERTICES, membersOf, SmallGraph } from './masks';

/** A haven is computed only if the cops have at most this many placements. Time and memory grow with that number. */
const MAX_PLACEMENTS = 200_000;
/** How often the graph is contracted at random in search of a complete minor. More rounds may find a larger one. */
const CONTRACTION_ROUNDS = 60;
/** If the whole graph is too large for the haven search, minors with these numbers of vertices are searched. */
const MINOR_SIZES = [12, 16, 20, 25, 30];
const TRIES_PER_MINOR_SIZE = 4;
/** No further minor is tried after this share of the time. The rest is kept for turning a haven into a bramble. */
const MAX_TIME_SHARE_FOR_MINORS = 0.4;

/** A haven against k cops in a minor of the graph. The minor may be the graph itself. */
interface HavenInMinor {
  readonly k: number;
  readonly minor: SmallGraph;
  readonly haven: Haven;
  /** For each vertex of the minor, the vertices of the graph that it stands for. */
  readonly branchSets: VertexSets;
}

const canSearchHaven = (n: number, k: number) =>
  n <= MAX_MASK_VERTICES && Math.max(binomial(n, k), binomial(n, k - 1)) <= MAX_PLACEMENTS;

/**
 * Contracts the graph by the rule of MMD+, and breaks ties at random. `shouldContinue` is called with the current minor
 * before each contraction, and can end the work.
 */
function contractAtRandom(
  graph: Graph,
  random: () => number,
  budget: Budget,
  shouldContinue: (minor: Minor) => boolean,
): Minor {
  const minor = new Minor(graph);
  while (minor.size > 0 && shouldContinue(minor)) {
    budget.tick();
    const v = minor.vertexWithMinScore(Array.from(minor.degrees, (degree) => degree + random()));
    // The fewest common neighbours win. The second term is below 1, so degree and chance only break ties.
    const costs = minor.neighbours(v).map((w) => ({
      w,
      cost:
        countCommon(minor.rows[v], minor.rows[w]) +
        (0.9 * (minor.degrees[w] + 2 * random())) / (minor.size + 2),
    }));
    minor.recordBound(minor.degrees[v]);
    minor.merge(v, costs.sort((a, b) => a.cost - b.cost).at(0)?.w ?? -1);
  }
  return minor;
}

/**
 * Searches for a bramble of high order. The fields always hold the best result so far, so a time limit can end `run`.
 */
export class BrambleSearch {
  /** The lower bound on the treewidth that `sets` proves: the order of the bramble minus 1. */
  bound = -1;
  sets: VertexSets = [];
  /** Set once it is known that the treewidth is no higher. */
  isTight = false;
  /** The best minor that the contractions have found. Its `bound` is its minimum degree. */
  minor?: { bound: number; branchSets: VertexSets };
  private readonly random: () => number;

  constructor(
    private readonly graph: Graph,
    seed: number,
    private readonly budget: Budget,
  ) {
    this.random = seededRandom(seed);
    // The first bramble is the two ends of one edge, or a single vertex if the graph has no edges.
    const [edge] = edges(graph, Math.max(1, edgeCount(graph)));
    this.setResult((edge ?? vertices(graph).slice(0, 1)).map((v) => [v]));
  }

  run(): void {
    const { graph, budget } = this;
    this.searchCompleteMinors();
    const upper = measureOrdering(graph, greedyOrdering(graph, DEFAULT_OPTIONS, byFill, budget)).width;
    const { havens, treewidth } = this.searchHavens(upper);
    // Start with the haven against the most cops, and fall back on a weaker one if the bramble would be too large.
    for (const haven of havens.toReversed()) if (this.convertToBramble(haven)) break;
    this.isTight = this.bound === upper || this.bound === treewidth;
  }

  /** The branch sets of a complete minor are a bramble, and no bramble of the same order has fewer sets. */
  private searchCompleteMinors(): void {
    const { graph, random, budget } = this;
    const rounds = vertexCount(graph) > 1000 ? 1 : CONTRACTION_ROUNDS;
    for (let round = 0; round < rounds; round++) {
      const minor = contractAtRandom(graph, random, budget, (current) => {
        const isComplete = current.degrees[current.vertexWithMinScore(current.degrees)] === current.size - 1;
        if (isComplete) current.recordBound(current.size - 1);
        if (isComplete && current.size > this.bound + 1) this.setResult(current.currentBranchSets());
        return !isComplete;
      });
      if (minor.bound > (this.minor?.bound ?? -1))
        this.minor = { bound: minor.bound, branchSets: minor.bestBranchSets() };
    }
  }

  /**
   * Finds havens against more and more cops, up to `upper`: first in the whole graph if it is small enough, and then
   * in random minors. `treewidth` is set if the search of the whole graph has proved it.
   */
  private searchHavens(upper: number): { havens: HavenInMinor[]; treewidth?: number } {
    const { graph, random, budget } = this;
    const n = vertexCount(graph);
    const havens: HavenInMinor[] = [];
    // The number of cops to try next. The treewidth is known to be at least k − 1.
    let k = this.bound + 1;
    /** Raises k while the minor has a haven. Returns whether the minor's treewidth is proved to be less than k. */
    const searchMinor = (contracted: Graph, branchSets: VertexSets) => {
      const minor = new SmallGraph(contracted);
      for (; k <= upper && k < minor.size && canSearchHaven(minor.size, k); k++) {
        const haven = findHaven(minor, k, budget);
        if (!haven) return true;
        havens.push({ k, minor, haven, branchSets });
      }
      return k > upper || k >= minor.size;
    };
    if (n <= MAX_MASK_VERTICES) {
      const singletons = vertices(graph).map((v) => [v]);
      if (searchMinor(graph, singletons)) return { havens, treewidth: k - 1 };
    }
    const isWorthTrying = (size: number) =>
      k <= upper && k < size && canSearchHaven(size, k) && budget.fractionUsed < MAX_TIME_SHARE_FOR_MINORS;
    for (const size of MINOR_SIZES) {
      if (size >= n) break;
      for (let i = 0; i < TRIES_PER_MINOR_SIZE && isWorthTrying(size); i++) {
        const minor = contractAtRandom(graph, random, budget, (current) => current.size > size);
        searchMinor(graphOfRows(minor.rows, minor.present), minor.currentBranchSets());
      }
    }
    return { havens };
  }

  /** Makes a bramble of the graph from a haven. Returns false if the bramble would be too large. */
  private convertToBramble({ k, minor, haven, branchSets }: HavenInMinor): boolean {
    const toGraphVertices = (set: number) => membersOf(set).flatMap((v) => branchSets[v]);
    return brambleFromHaven(minor, haven, this.random, this.budget, (sets) =>
      this.setResult(sets.map(toGraphVertices), k),
    );
  }

  /** Replaces the result. The default `bound` is right only for disjoint sets. */
  private setResult(sets: VertexSets, bound = sets.length - 1): void {
    this.bound = bound;
    this.sets = sets
      .map((set) => set.toSorted(ascending))
      .sort((a, b) => a.length - b.length || a[0] - b[0] || a[1] - b[1]);
  }
}
