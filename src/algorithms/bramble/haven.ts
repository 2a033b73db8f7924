// Havens in the game of cops and robber. A placement is a set of vertices on which cops stand. All sets here are bit
// masks. Two sets touch if they overlap or are joined by an edge.
import { popCount, lowestBit } from '../../graph/bits';
import { range } from '../../graph/graph';
import { Budget } from '../budget';
import { binomial, MAX_MASK_VERTICES, SmallGraph, subsetsOf } from './masks';

const BINOMIALS = range(MAX_MASK_VERTICES + 1).map((n) =>
  range(MAX_MASK_VERTICES + 2).map((k) => (k > n ? 0 : binomial(n, k))),
);

/** The index of a set in the list that `subsetsOf` gives for its size (the combinatorial number system). */
function rankOf(set: number): number {
  let rank = 0;
  for (let rest = set, i = 1; rest !== 0; rest &= rest - 1) rank += BINOMIALS[lowestBit(rest)][i++];
  return rank;
}

/**
 * For each placement of k cops, the vertices on which the robber may still be safe. The search only removes vertices.
 */
class SafeVertices {
  readonly placements: Int32Array;
  /** The safe vertices when all k cops are on the graph, by the rank of the placement. */
  landed: Int32Array;
  /** The safe vertices while one cop is in the air, by the rank of the placement of the other k − 1. */
  private lifted: Int32Array;

  constructor(
    private readonly graph: SmallGraph,
    k: number,
    private readonly budget: Budget,
  ) {
    this.placements = subsetsOf(graph.size, k);
    this.landed = this.placements.map((cops) => graph.all & ~cops);
    this.lifted = subsetsOf(graph.size, k - 1).map((cops) => graph.all & ~cops);
  }

  /**
   * Removes each vertex from which some move of the cops, a retreat included, leaves the robber no safe vertex to run
   * to. `changed` lists the ranks of the placements whose safe vertices have changed, and is used up as the work list.
   * Returns false if some placement has no safe vertex left, which means that the cops win.
   */
  propagate(changed: number[]): boolean {
    const { graph, placements, landed, lifted } = this;
    for (let placement = changed.pop(); placement !== undefined; placement = changed.pop()) {
      this.budget.tick();
      if (landed[placement] === 0) return false;
      // Lift each cop in turn. `x & -x` is the lowest bit of x.
      for (let copsToLift = placements[placement]; copsToLift !== 0; copsToLift &= copsToLift - 1) {
        const staying = placements[placement] & ~(copsToLift & -copsToLift);
        const rank = rankOf(staying);
        const safe = graph.flood(landed[placement], lifted[rank]);
        if (safe === lifted[rank]) continue;
        lifted[rank] = safe;
        // Land that cop on each free vertex.
        for (let targets = graph.all & ~staying; targets !== 0; targets &= targets - 1) {
          const next = rankOf(staying | (targets & -targets));
          if ((landed[next] & ~safe) === 0) continue;
          landed[next] &= safe;
          changed.push(next);
        }
      }
    }
    return true;
  }

  /**
   * Keeps only the safe components that touch `set`. If the cops then win, it restores the tables and returns false.
   * `ambiguous` lists the ranks of the placements that have several safe components.
   */
  tryRestrictTo(set: number, ambiguous: readonly number[]): boolean {
    const { graph, landed } = this;
    const reach = graph.closedNeighbourhood(set);
    if (landed.some((safe) => (safe & reach) === 0)) return false;
    const landedBefore = landed.slice();
    const liftedBefore = this.lifted.slice();
    const changed: number[] = [];
    for (const placement of ambiguous) {
      landed[placement] = graph.flood(reach, landed[placement]);
      if (landed[placement] !== landedBefore[placement]) changed.push(placement);
    }
    if (this.propagate(changed)) return true;
    this.landed = landedBefore;
    this.lifted = liftedBefore;
    return false;
  }
}

/** For each placement of k cops, one component of the graph without those vertices. Any two of the components touch. */
export interface Haven {
  readonly placements: Int32Array;
  readonly components: Int32Array;
}

/**
 * Finds a haven against k ≥ 1 cops. A haven exists if and only if the treewidth is at least k.
 *
 * Where a placement has several safe components, one is chosen, and all components that do not touch it are given up.
 * As long as each placement keeps a safe vertex, a haven still exists (Chapelle, Mazoit and Todinca, 2009), so no
 * choice has to be taken back later.
 */
export function findHaven(graph: SmallGraph, k: number, budget: Budget): Haven | undefined {
  const safeVertices = new SafeVertices(graph, k, budget);
  let ambiguous = range(safeVertices.placements.length);
  if (!safeVertices.propagate([...ambiguous])) return undefined;
  const componentsAt = (placement: number) => graph.componentsOf(safeVertices.landed[placement]);
  while ((ambiguous = ambiguous.filter((placement) => componentsAt(placement).length > 1)).length > 0) {
    const choices = componentsAt(ambiguous[0]).sort((a, b) => popCount(b) - popCount(a));
    if (!choices.some((set) => safeVertices.tryRestrictTo(set, ambiguous))) return undefined;
  }
  return { placements: safeVertices.placements, components: safeVertices.landed };
}
