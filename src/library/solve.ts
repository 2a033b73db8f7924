import type { Result } from '../algorithms/outcome';
import { nameOfHeuristic } from '../algorithms/own/heuristic';
import { prepared } from '../algorithms/prepare';
import { algorithmById } from '../algorithms/registry';
import { solve } from '../algorithms/run';
import { messageOf } from '../graph/words';
import type { Pool } from '../workers/pool';
import { optionsOf } from './arguments';
import { type Named, namedGraph } from './graphs';
import { OptionError, type SolveRequest, planOf, SOLVE_OPTIONS } from './options';
import type { Printed } from './serve-tasks';
import { solutionFrom } from './solution';
import { isQuick, spread, unbegun } from './spread';

import type * as Api from './api';

interface Control<V extends Api.Name> extends Pick<Api.SolveOptions<V>, 'start' | 'onLog'> {
  /** Ends the work, which then gives the best so far. */
  readonly stop: AbortSignal;
  /** Is told of each new result, and may ask for the best solution so far. */
  readonly onProgress?: (best: () => Api.Solution<V>) => void;
  /** Is told of a heuristic that has failed. Unless this throws, the other algorithms go on without it. */
  readonly onFailure: (heuristic: string, error: unknown) => void;
}

/** Runs checked options on one graph. It has little overhead, because a census calls it for thousands of tiny graphs. */
export async function runPlan<V extends Api.Name>(
  pool: Pool,
  named: Named<V>,
  plan: SolveRequest,
  { start: startName, stop, onProgress, onLog, onFailure }: Control<V>,
): Promise<Api.Solution<V>> {
  const { graph } = named;
  const { ids } = plan;
  const start = startName === undefined ? undefined : graph.names.indexOf(String(startName));
  if (start === -1) throw new OptionError('start', `: the graph has no vertex "${startName}".`);
  const options = { ...plan.options, start };

  const results = new Map(ids.map((id) => [id, unbegun(graph, id)]));
  const best = () => solutionFrom(named, [...results.values()]);
  const keep = (result: Result) => {
    results.set(result.algorithm, result);
    if (!stop.aborted) onProgress?.(best);
  };
  const quick = ids.filter((id) => isQuick(id, graph, options));
  const ready = await prepared(options, ...quick);
  for (const id of quick) keep(solve(id, graph, ready));
  if (quick.length === ids.length || stop.aborted) return best();

  const end = new AbortController();
  const abort = () => end.abort();
  const print = ({ id, lines }: Printed) => lines.forEach((line) => onLog?.(line, nameOfHeuristic(id) ?? id));
  // The lower bounds end soonest, so they go first.
  const slow = ids
    .filter((id) => !quick.includes(id))
    .sort((a, b) => algorithmById(a).bound.localeCompare(algorithmById(b).bound));
  stop.addEventListener('abort', abort);
  try {
    await Promise.all(
      slow.map((id) =>
        spread(pool, id, graph, options, end.signal, keep, print).catch((error: unknown) => {
          if (end.signal.aborted) return;
          const heuristic = nameOfHeuristic(id);
          if (heuristic === undefined) throw error;
          results.delete(id);
          onFailure(heuristic, error);
        }),
      ),
    );
  } catch (error) {
    abort();
    throw error;
  } finally {
    stop.removeEventListener('abort', abort);
  }
  return best();
}

/** The longest that a timer can wait. */
export const MOST_MS = 2 ** 31 - 1;

export async function solveOn<V extends Api.Name>(
  pool: Pool,
  input: Api.GraphInput<V>,
  options?: Api.SolveOptions<V>,
): Promise<Api.Solution<V>> {
  const given = optionsOf('solve', options, SOLVE_OPTIONS);
  const plan = planOf(given);
  const { onProgress, deadline = Infinity } = given;
  // Node warns of many listeners on one signal, so each call has its own.
  const signal = given.signal && AbortSignal.any([given.signal]);
  const named = namedGraph(input);
  const guessed = 'guessed' in input && input.guessed === true;
  signal?.throwIfAborted();

  const end = new AbortController();
  const stop = () => end.abort();
  signal?.addEventListener('abort', stop);
  // The timer also keeps Node running, which idle threads do not.
  const timer = setTimeout(stop, Math.min(MOST_MS, 1000 * deadline));
  try {
    const solution = await runPlan(pool, named, plan, {
      start: given.start,
      stop: end.signal,
      onProgress: onProgress && ((best) => onProgress(Object.assign(best(), { guessed }))),
      onLog: given.onLog ?? ((line, heuristic) => console.error(`${heuristic}: ${line}`)),
      onFailure(heuristic, cause) {
        throw new Error(`${heuristic}: ${messageOf(cause)}`, { cause });
      },
    });
    signal?.throwIfAborted();
    return { ...solution, guessed };
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }
}
