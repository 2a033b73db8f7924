import { ascending, vertexCount } from '../../graph/graph';
import { untilLimitReached } from '../budget';
import { eliminate } from '../elimination/eliminate';
import { orderingOfBags } from '../elimination/triangulation';
import { Improver } from '../local-search/improver';
import type { BoundsTracker } from './bounds-tracker';
import { ROTATIONS_PER_WORK } from './contraction-search';
import { LowerBoundSearch } from './lower-bound-search';
import { componentsOf, type GraphPiece, splitSafely } from './safe-separators';

/**
 * The length of a round of local search, in rotations of the elimination tree. The first round is short, so that easy
 * graphs end at once. Later rounds grow, because annealing finds more in one long round than in many short ones. The
 * maximum keeps the lower bound search from waiting more than some seconds for its turn.
 */
const FIRST_ROUND_ROTATIONS = 4000;
const ROUND_GROWTH = 1.7;
const MAX_ROUND_ROTATIONS = 2e7;

/** How a search divides its work between the two bounds. */
export interface Strategy {
  /**
   * The units of work for the lower bound, per unit of local search. A higher ratio proves lower bounds sooner, but
   * finds narrow orderings later.
   */
  readonly lowerBoundRatio: number;
  /**
   * The units of work for the search of a whole piece, per unit for the search of its contractions. See
   * `LowerBoundSearch`.
   */
  readonly directSearchRatio: number;
  /**
   * A larger kernel is split only into its components. The search for safe separators takes long, and improves no bound
   * while it runs.
   */
  readonly maxVerticesToSplit: number;
  /** Set if local search continues alone after the lower bound search has reached the memory limit. */
  readonly survivesMemoryLimit?: true;
}

/** A piece of the kernel, with the local search that holds its narrowest known ordering. */
type Subproblem = GraphPiece & { readonly improver: Improver };

type Kernel = ReturnType<BoundsTracker['reduce']>;

const widestImprover = (pieces: readonly Subproblem[]): Improver =>
  pieces.reduce((a, b) => (b.improver.width > a.improver.width ? b : a)).improver;

/**
 * Lowers the upper bound and raises the lower bound until they meet, or until `tracker.budget` throws.
 *
 * 1. Reduce: apply the safe reduction rules. The graph that is left is the *kernel*.
 * 2. Guess: run one short round of local search. On most small graphs, the bounds now meet.
 * 3. Split the kernel into *pieces* at safe separators. Its treewidth is the largest treewidth of a piece.
 * 4. Take turns: narrow the widest piece by local search, and search one piece for a proof of a higher lower bound.
 *
 * Why the lower bound is true
 * Deleting vertices and contracting edges gives a *minor*, and never raises the treewidth. Each bound that this search
 * proves comes with a minor of the graph, given by its *branch sets*: for each vertex of the minor, the connected set
 * of original vertices that was contracted into it. There are two kinds of proof:
 * - 'minor': each vertex of the minor has degree at least k, so the treewidth is at least k. These come from step 1,
 *   and from the constructor of `BoundsTracker`.
 * - 'searched': `Decision` has searched the minor exhaustively, and found no decomposition of width k or less. So the
 *   treewidth is at least k + 1. These come from step 4. The searched graph is a piece or a contraction of a piece, a
 *   piece is a minor of the kernel, and the kernel is a minor of the graph.
 *
 * Heuristics choose which minor to search. A poor choice costs time, but cannot make the bound wrong.
 */
export function closeGap(tracker: BoundsTracker, strategy: Strategy): void {
  const kernel = tracker.reduce();
  kernel.improver.runRound(FIRST_ROUND_ROTATIONS);
  if (tracker.isDone) return;
  const pieces = splitKernel(tracker, kernel, strategy);

  let rotations = FIRST_ROUND_ROTATIONS;
  const runLocalSearch = () => {
    rotations = Math.min(MAX_ROUND_ROTATIONS, ROUND_GROWTH * rotations);
    widestImprover(pieces).runRound(rotations);
    return rotations;
  };
  const solvePieces = () =>
    pieces.forEach((piece) => solvePiece(tracker, kernel, piece, strategy, runLocalSearch));
  if (!strategy.survivesMemoryLimit) return solvePieces();
  untilLimitReached(solvePieces);
  // If the limit was the time limit, the next round of local search throws again.
  while (!tracker.isDone && !widestImprover(pieces).meetsLowerBound) runLocalSearch();
}

/**
 * Splits the kernel, and returns its pieces, the largest first. Whenever local search narrows a piece, the tracker is
 * offered an ordering of the whole graph.
 */
function splitKernel(
  tracker: BoundsTracker,
  { improver: kernelImprover, lift }: Kernel,
  { maxVerticesToSplit }: Strategy,
): Subproblem[] {
  const kernel = kernelImprover.graph;
  const report = () => {
    const orderings = pieces.map(({ improver }) => improver.ordering);
    const bags = () =>
      pieces.flatMap(({ graph, original }, i) =>
        eliminate(graph, orderings[i]).bags.map((bag) => bag.map((v) => original[v])),
      );
    tracker.offerOrdering(widestImprover(pieces).width, () => lift(orderingOfBags(kernel, bags())));
  };
  const isSmallEnough = vertexCount(kernel) <= maxVerticesToSplit;
  const unsorted = isSmallEnough ? splitSafely(kernel, tracker.budget) : componentsOf(kernel);
  const pieces = unsorted
    .sort((a, b) => b.original.length - a.original.length)
    .map((piece): Subproblem => ({ ...piece, improver: new Improver(piece.graph, tracker, report) }));
  // Each piece starts from the kernel's best ordering, restricted to the vertices of the piece.
  for (const { improver, original } of pieces) {
    const index = new Map(original.map((v, i) => [v, i]));
    improver.offer(kernelImprover.ordering.filter((v) => index.has(v)).map((v) => index.get(v) ?? v));
    if (pieces.length > 1) improver.runRound(Math.min(FIRST_ROUND_ROTATIONS, original.length ** 2));
  }
  report();
  return pieces;
}

/**
 * Works until the piece has an ordering that is no wider than the lower bound of the whole graph. After that, the piece
 * cannot raise the bound. `runLocalSearch` runs one round, and returns its number of rotations.
 */
function solvePiece(
  tracker: BoundsTracker,
  kernel: Kernel,
  piece: Subproblem,
  strategy: Strategy,
  runLocalSearch: () => number,
): void {
  const { improver } = piece;
  if (improver.meetsLowerBound || tracker.isDone) return;
  const inWholeGraph = (set: number[]) =>
    set
      .flatMap((v) => piece.branchSets[v])
      .flatMap((v) => kernel.branchSets[v])
      .sort(ascending);
  const lowerBoundSearch = new LowerBoundSearch(piece.graph, tracker, strategy.directSearchRatio);
  let allowedWork = 0;
  while (!improver.meetsLowerBound && !tracker.isDone) {
    if (lowerBoundSearch.work >= allowedWork) {
      allowedWork += (strategy.lowerBoundRatio * runLocalSearch()) / ROTATIONS_PER_WORK;
      continue;
    }
    const progress = lowerBoundSearch.step(tracker.lower, improver.width);
    if (!progress) continue;
    if ('ordering' in progress) {
      improver.offer(progress.ordering);
    } else {
      // A piece is a minor of the graph, so a minor of the piece proves its bound for the graph.
      const branchSets = progress.branchSets.map(inWholeGraph);
      tracker.raiseLower(progress.lower, { kind: 'searched', branchSets });
    }
  }
}
