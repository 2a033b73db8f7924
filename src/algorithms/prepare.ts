import type { Graph } from '../graph/graph';
import type { Scorer } from './greedy/scorer';
import { codeOf } from './own/heuristic';
import type { Options } from './params';
import { findWalkthrough } from './registry';

/** Loads what these algorithms, and the one that they build on, need. For the user's code, that is the sandbox. */
export async function prepared(options: Options, ...ids: (string | undefined)[]): Promise<Options> {
  for (const id of [...ids, options.from]) await findWalkthrough(id ?? '')?.prepare?.();
  const scorers = new Map<string | undefined, (graph: Graph) => Scorer>();
  for (const id of [...ids, options.from]) {
    const code = codeOf(options, id);
    if (code !== undefined && !scorers.has(id))
      scorers.set(id, await (await import('./own/sandbox')).loadHeuristic(code, options.seed));
  }
  return { ...options, scorer: (graph, id) => scorers.get(id)?.(graph) };
}
