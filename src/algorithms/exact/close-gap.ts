import { ascending, vertexCount } from '../../graph/graph';
import { eliminate } from '../elimination/eliminate';
import { orderingOfBags } from '../elimination/triangulation';
import { Improver } from '../local-search/improver';
import type { BoundsTracker } from './bounds-tracker';
import { untilLimitReached } from '../budget';
import { ROTATIONS_PER_WORK } from './ladder';
import { Prover } from './prover';
import { componentsOf, type Piece, splitSafely } from './safe-separators';

/**
 * The length of a round of local search, in rotations of the elimination tree. The first round is short, so that easy
 * graphs end at once. Later rounds grow, because annealing finds more in one long round than in many short ones. The
 * limit keeps the proof from waiting more than some seconds for its turn.
 */
const FIRST_ROUND = 4000;
const ROUND_GROWTH = 1.7;
const LONGEST_ROUND = 2e7;

/** How a search divides its work between the two bounds. */
export interface Strategy {
  /** The work that goes into the lower bound, for each unit that goes into local search. More proves sooner, but finds narrow orderings later. */
  readonly proving: number;
  /** The work that goes into searching a whole piece, for each unit that goes into its contractions. See `Prover`. */
  readonly direct: number;
  /** Larger graphs are only split into components. Looking for safe separators takes long, and improves no bound meanwhile. */
  readonly mostVerticesToSplit: number;
  /** Set if local search goes on alone when the proof has run out of memory. */
  readonly outlivesProof?: true;
}

/** A part of the graph that can be solved alone, with the narrowest ordering of it that is known. */
type Subproblem = Piece & { readonly best: Improver };

type Kernel = ReturnType<BoundsTracker['reduce']>;

const widestOf = (pieces: readonly Subproblem[]): Improver =>
  pieces.reduce((a, b) => (b.best.width > a.best.width ? b : a)).best;

/**
 * Lowers the upper bound and raises the lower bound until they meet, or until `tracker.budget` throws.
 *
 * 1. Reduce: apply the safe reduction rules. What is left is the kernel.
 * 2. Guess: run one short round of local search. On most small graphs, the bounds now meet.
 * 3. Split the kernel into pieces at safe separators. Its treewidth is the largest treewidth of a piece.
 * 4. Take turns: narrow the widest piece by local search, and search one piece for a proof of a higher lower bound.
 */
export function closeGap(tracker: BoundsTracker, strategy: Strategy): void {
  const kernel = tracker.reduce();
  kernel.improver.round(FIRST_ROUND);
  if (tracker.isOver) return;
  const pieces = splitKernel(tracker, kernel, strategy);

  let rotations = FIRST_ROUND;
  const narrow = () => {
    rotations = Math.min(LONGEST_ROUND, ROUND_GROWTH * rotations);
    widestOf(pieces).round(rotations);
    return rotations;
  };
  const takeTurns = () => pieces.forEach((piece) => solvePiece(tracker, kernel, piece, strategy, narrow));
  if (!strategy.outlivesProof) return takeTurns();
  untilLimitReached(takeTurns);
  // If it was the time that ran out, the next round throws again.
  while (!tracker.isOver && !widestOf(pieces).isSettled) narrow();
}

/** Gives the pieces, the largest first. Whenever one of them gets narrower, the tracker is offered an ordering of the whole graph. */
function splitKernel(
  tracker: BoundsTracker,
  { improver, lift }: Kernel,
  { mostVerticesToSplit }: Strategy,
): Subproblem[] {
  const kernel = improver.graph;
  const report = () => {
    const orderings = pieces.map(({ best }) => best.ordering);
    const bags = () =>
      pieces.flatMap(({ graph, original }, i) =>
        eliminate(graph, orderings[i]).bags.map((bag) => bag.map((v) => original[v])),
      );
    tracker.offer(widestOf(pieces).width, () => lift(orderingOfBags(kernel, bags())));
  };
  const pieces = (
    vertexCount(kernel) <= mostVerticesToSplit ? splitSafely(kernel, tracker.budget) : componentsOf(kernel)
  )
    .sort((a, b) => b.original.length - a.original.length)
    .map((piece): Subproblem => ({ ...piece, best: new Improver(piece.graph, tracker, report) }));
  for (const { best, original } of pieces) {
    const index = new Map(original.map((v, i) => [v, i]));
    best.offer(improver.ordering.filter((v) => index.has(v)).map((v) => index.get(v) ?? v));
    if (pieces.length > 1) best.round(Math.min(FIRST_ROUND, original.length ** 2));
  }
  report();
  return pieces;
}

/** Works until the piece is no wider than the lower bound. `narrow` runs a round of local search, and returns its length. */
function solvePiece(
  tracker: BoundsTracker,
  kernel: Kernel,
  piece: Subproblem,
  strategy: Strategy,
  narrow: () => number,
): void {
  const { best } = piece;
  if (best.isSettled || tracker.isOver) return;
  const inWholeGraph = (set: number[]) =>
    set
      .flatMap((v) => piece.branchSets[v])
      .flatMap((v) => kernel.branchSets[v])
      .sort(ascending);
  const prover = new Prover(piece.graph, tracker, strategy.direct);
  let allowedWork = 0;
  while (!best.isSettled && !tracker.isOver) {
    if (prover.work >= allowedWork) {
      allowedWork += (strategy.proving * narrow()) / ROTATIONS_PER_WORK;
      continue;
    }
    const progress = prover.step(tracker.lower, best.width);
    if (!progress) continue;
    if ('ordering' in progress) best.offer(progress.ordering);
    // A piece is a minor of the graph, so a minor of the piece proves its bound for the graph.
    else
      tracker.raise(progress.lower, { kind: 'searched', branchSets: progress.branchSets.map(inWholeGraph) });
  }
}
