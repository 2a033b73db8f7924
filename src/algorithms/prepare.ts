import type { Graph } from '../graph/graph';
import type { Scorer } from './greedy/scorer';
import { codeOfHeuristic } from './own/heuristic';
import type { Options } from './params';
import { findWalkthrough } from './registry';

interface PrintListener {
  /** Receives the lines that the heuristic with this id prints, while it runs. */
  readonly onPrint?: (id: string, lines: readonly string[]) => void;
}

/**
 * Loads the code that these algorithms need, and that the algorithm in `options.from` needs. For the user's heuristics,
 * that is the sandbox. Returns the options with a `scorer` that runs those heuristics.
 */
export async function prepareOptions(
  { onPrint, ...options }: Options & PrintListener,
  ...ids: (string | undefined)[]
): Promise<Options> {
  for (const id of [...ids, options.from]) await findWalkthrough(id ?? '')?.prepare?.();
  const scorers = new Map<string, (graph: Graph) => Scorer>();
  for (const id of [...ids, options.from]) {
    const code = codeOfHeuristic(options, id);
    if (id === undefined || code === undefined || scorers.has(id)) continue;
    const { loadHeuristic } = await import('./own/sandbox');
    scorers.set(id, await loadHeuristic(code, options.seed, onPrint?.bind(null, id)));
  }
  return { ...options, scorer: (graph, id) => scorers.get(id)?.(graph) };
}
