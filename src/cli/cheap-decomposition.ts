import { DEFAULT_OPTIONS } from '../algorithms/params';
import { prepareOptions } from '../algorithms/prepare';
import { solve } from '../algorithms/run';
import { decompositionOrDefault } from '../algorithms/tree-computation';
import type { TreeDecomposition } from '../graph/decomposition';
import type { Graph } from '../graph/graph';

/** Tables with fewer entries than this are filled so quickly that a better decomposition is not worth looking for. */
const SMALL_COST = 300_000n;
const SEARCH_SECONDS = 1;

/**
 * Finds a decomposition with a low `costOf`. It tries min-fill, then the heuristic `quick`, then a short run of
 * `search`, and stops as soon as the cost is small.
 */
export async function findCheapDecomposition(
  graph: Graph,
  costOf: (tree: TreeDecomposition) => bigint,
  quick: string,
  search: string,
): Promise<TreeDecomposition> {
  const options = await prepareOptions({ ...DEFAULT_OPTIONS, timeLimit: SEARCH_SECONDS }, quick, search);
  let best = decompositionOrDefault(graph, undefined);
  for (const id of [quick, search]) {
    const cost = costOf(best);
    if (cost < SMALL_COST) break;
    const tree = decompositionOrDefault(graph, solve(id, graph, options));
    if (costOf(tree) < cost) best = tree;
  }
  return best;
}
