import { countCommon } from '../../graph/bits';
import { type Graph, invert } from '../../graph/graph';
import { EliminationGraph } from '../elimination/elimination-graph';
import { UNLIMITED } from '../budget';
import { byPreference, byRule, type Ties } from '../ties';
import { Minor, restoreSets } from './minor';

/** The neighbour that shares fewest neighbours with v, so that contracting them loses fewest edges; or −1. */
function leastCommonNeighbour(graph: EliminationGraph, v: number, rankOf: (w: number) => number): number {
  let best = -1;
  let fewest = Infinity;
  for (const w of graph.neighbours(v)) {
    const common = countCommon(graph.rows[v], graph.rows[w]);
    if (common < fewest || (common === fewest && rankOf(w) < rankOf(best))) {
      best = w;
      fewest = common;
    }
  }
  return best;
}

/** MMD+ (Bodlaender, Koster and Wolle, 2004): contracts a vertex of minimum degree while the bound could still rise. */
export function contractGreedily(
  graph: Graph,
  ties: Ties,
  budget = UNLIMITED,
  observe?: (v: number, into: number) => void,
): { bound: number; branchSets: number[][] } {
  const { ranked, original } = byPreference(graph, ties);
  // The user's choices are of v alone: they must not change where earlier vertices were contracted to.
  const rank = invert(byRule(graph, ties));
  const minor = new Minor(ranked);
  while (minor.size > minor.bound + 1) {
    budget.tick();
    const v = minor.least(minor.degrees);
    const into = leastCommonNeighbour(minor, v, (w) => rank[original[w]]);
    minor.proveSmaller(minor.degrees[v]);
    observe?.(original[v], original[into] ?? -1);
    minor.merge(v, into);
  }
  if (minor.size > 0) minor.proveSmaller(minor.degrees[minor.least(minor.degrees)]);
  return { bound: minor.bound, branchSets: restoreSets(minor.branchSets(), original) };
}
