import { ownHeuristic } from './own/heuristic';
import type { Options } from './params';
import { findWalkthrough } from './registry';

/** Loads what these algorithms, and the one that they build on, need. For the user's code, that is the sandbox. */
export async function prepared(options: Options, ...ids: (string | undefined)[]): Promise<Options> {
  for (const id of [...ids, options.from]) await findWalkthrough(id ?? '')?.prepare?.();
  if (options.code === undefined || ![...ids, options.from].includes(ownHeuristic.id)) return options;
  const { loadHeuristic } = await import('./own/sandbox');
  return { ...options, scorer: await loadHeuristic(options.code, options.seed) };
}
