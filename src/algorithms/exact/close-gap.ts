import { ascending, vertexCount } from '../../graph/graph';
import { eliminate } from '../elimination/eliminate';
import { orderingOfBags } from '../elimination/triangulation';
import { Improver } from '../race/improver';
import type { Race } from '../race/race';
import { ROTATIONS_PER_WORK } from './ladder';
import { Prover } from './prover';
import { componentsOf, type Piece, splitSafely } from './safe-separators';

/** The rotations of the first round of local search, of the longest, and the factor between two rounds. */
const [FIRST_ROUND, LONGEST_ROUND, GROWTH] = [4000, 2e7, 1.7];

export interface Plan {
  /** How much work goes into the proof, for each unit that goes into local search. */
  readonly proving: number;
  /** How much goes into searching the whole piece, for each unit that goes into its contractions. */
  readonly direct: number;
  /** The search for safe separators takes long, and improves nothing meanwhile. */
  readonly mostVerticesToSplit: number;
}

/** Splits the graph into pieces, and takes turns at narrowing the widest and at raising the lower bound. */
export function closeGap(race: Race, { proving, direct, mostVerticesToSplit }: Plan): void {
  const { improver: whole, lift, branchSets } = race.reduce();
  const kernel = whole.graph;
  whole.round(FIRST_ROUND);
  if (race.isOver) return;

  const widest = () => pieces.reduce((a, b) => (b.best.width > a.best.width ? b : a)).best;
  const report = () => {
    const orderings = pieces.map(({ best }) => best.ordering);
    const bags = () =>
      pieces.flatMap(({ graph, original }, i) =>
        eliminate(graph, orderings[i]).bags.map((bag) => bag.map((v) => original[v])),
      );
    race.offer(widest().width, () => lift(orderingOfBags(kernel, bags())));
  };
  const pieces = (
    vertexCount(kernel) <= mostVerticesToSplit ? splitSafely(kernel, race.watch) : componentsOf(kernel)
  )
    .sort((a, b) => b.original.length - a.original.length)
    .map((piece): Piece & { best: Improver } => ({
      ...piece,
      best: new Improver(piece.graph, race, report),
    }));
  for (const { best, original } of pieces) {
    const index = new Map(original.map((v, i) => [v, i]));
    best.offer(whole.ordering.filter((v) => index.has(v)).map((v) => index.get(v) ?? v));
    if (pieces.length > 1) best.round(Math.min(FIRST_ROUND, original.length ** 2));
  }
  report();

  let rotations = FIRST_ROUND;
  for (const piece of pieces) {
    const { best } = piece;
    if (best.isSettled || race.isOver) continue;
    const prover = new Prover(piece.graph, race, direct);
    let allowed = 0;
    while (!best.isSettled && !race.isOver) {
      if (prover.work >= allowed) {
        rotations = Math.min(LONGEST_ROUND, GROWTH * rotations);
        widest().round(rotations);
        allowed += (proving * rotations) / ROTATIONS_PER_WORK;
        continue;
      }
      const verdict = prover.step(race.lower, best.width);
      if (verdict && 'ordering' in verdict) best.offer(verdict.ordering);
      else if (verdict) {
        const inWhole = (set: number[]) =>
          set
            .flatMap((v) => piece.branchSets[v])
            .flatMap((v) => branchSets[v])
            .sort(ascending);
        race.raise(verdict.lower, { kind: 'searched', branchSets: verdict.branchSets.map(inWhole) });
      }
    }
  }
}
