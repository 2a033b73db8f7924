import { DEFAULT_OPTIONS } from '../algorithms/params';
import { prepared } from '../algorithms/prepare';
import { solve } from '../algorithms/run';
import { treeFrom } from '../algorithms/tree';
import type { TreeDecomposition } from '../graph/decomposition';
import type { Graph } from '../graph/graph';

/** Tables of this size take a moment, so a better decomposition is not worth looking for. */
const SMALL = 300_000n;
const SEARCH_SECONDS = 1;

/** The cheapest decomposition by min-fill, another quick heuristic and, while that is costly, a short search. */
export async function cheapTree(
  graph: Graph,
  costOf: (tree: TreeDecomposition) => bigint,
  quick: string,
  search: string,
): Promise<TreeDecomposition> {
  const options = await prepared({ ...DEFAULT_OPTIONS, timeLimit: SEARCH_SECONDS }, quick, search);
  let best = treeFrom(graph, undefined);
  for (const id of [quick, search]) {
    const cost = costOf(best);
    if (cost < SMALL) break;
    const tree = treeFrom(graph, solve(id, graph, options));
    if (costOf(tree) < cost) best = tree;
  }
  return best;
}
