import { countCommon } from '../../graph/bits';
import { type Graph, invert } from '../../graph/graph';
import { UNLIMITED } from '../budget';
import { EliminationGraph } from '../elimination/elimination-graph';
import { preferenceOrder, renumberByPreference, type Ties } from '../ties';
import { Minor, toOriginalSets } from './minor';

/**
 * The neighbour that has the fewest neighbours in common with v, or −1 if v has no neighbour. Contracting v into it
 * loses the fewest edges.
 */
function leastCommonNeighbour(graph: EliminationGraph, v: number, rankOf: (w: number) => number): number {
  let best = -1;
  let minCommon = Infinity;
  for (const w of graph.neighbours(v)) {
    const common = countCommon(graph.rows[v], graph.rows[w]);
    if (common < minCommon || (common === minCommon && rankOf(w) < rankOf(best))) {
      best = w;
      minCommon = common;
    }
  }
  return best;
}

/**
 * MMD+ (Bodlaender, Koster and Wolle, 2004): contracts a vertex of minimum degree into a neighbour, for as long as the
 * bound could still rise. `observe` is called before each contraction. Its `into` is −1 if v is isolated, and is
 * removed.
 */
export function contractGreedily(
  graph: Graph,
  ties: Ties,
  budget = UNLIMITED,
  observe?: (v: number, into: number) => void,
): { bound: number; branchSets: number[][] } {
  const { ranked, original } = renumberByPreference(graph, ties);
  // The user chooses only v. Ties between its neighbours follow the tie rule alone, so that a choice does not change
  // where earlier vertices were contracted to.
  const rank = invert(preferenceOrder(graph, ties));
  const minor = new Minor(ranked);
  while (minor.size > minor.bound + 1) {
    budget.tick();
    const v = minor.vertexWithMinScore(minor.degrees);
    const into = leastCommonNeighbour(minor, v, (w) => rank[original[w]]);
    minor.recordBoundOrTie(minor.degrees[v]);
    observe?.(original[v], original[into] ?? -1);
    minor.merge(v, into);
  }
  if (minor.size > 0) minor.recordBoundOrTie(minor.degrees[minor.vertexWithMinScore(minor.degrees)]);
  return { bound: minor.bound, branchSets: toOriginalSets(minor.bestBranchSets(), original) };
}
