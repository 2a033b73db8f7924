import type { Result } from '../algorithms/outcome';
import { nameOfHeuristic } from '../algorithms/own/heuristic';
import { prepareOptions } from '../algorithms/prepare';
import { algorithmById } from '../algorithms/registry';
import { solve } from '../algorithms/run';
import { messageOf } from '../graph/words';
import type { Pool } from '../workers/pool';
import { optionsOf } from './arguments';
import { type GraphWithNames, toInternalGraph } from './graphs';
import { OptionError, SOLVE_OPTIONS, type SolveRequest, toSolveRequest } from './options';
import { isQuick, runInPool, trivialResult } from './scheduling';
import type { PrintedLines } from './serve-tasks';
import { solutionFrom } from './solution';

import type * as Api from './api';

interface RunControls<V extends Api.Name> extends Pick<Api.SolveOptions<V>, 'start' | 'onLog'> {
  /** Aborting this signal ends the work, and the best solution so far is returned. */
  readonly stop: AbortSignal;
  /** Called after each new result, with a function that gives the best solution so far. */
  readonly onProgress?: (best: () => Api.Solution<V>) => void;
  /** Called when a user's heuristic fails. Unless this throws, the other algorithms go on without that heuristic. */
  readonly onFailure: (heuristic: string, error: unknown) => void;
}

/**
 * Runs the requested algorithms on one graph: the quick ones on this thread, and the others in the pool. The overhead
 * must stay small, because `--graph all` may call this for thousands of tiny graphs.
 */
export async function runRequest<V extends Api.Name>(
  pool: Pool,
  graphWithNames: GraphWithNames<V>,
  request: SolveRequest,
  { start: startName, stop, onProgress, onLog, onFailure }: RunControls<V>,
): Promise<Api.Solution<V>> {
  const { graph } = graphWithNames;
  const { ids } = request;
  const start = startName === undefined ? undefined : graph.names.indexOf(String(startName));
  if (start === -1) throw new OptionError('start', `: the graph has no vertex "${startName}".`);
  const options = { ...request.options, start };

  const results = new Map(ids.map((id) => [id, trivialResult(graph, id)]));
  const best = () => solutionFrom(graphWithNames, [...results.values()]);
  const recordResult = (result: Result) => {
    results.set(result.algorithm, result);
    if (!stop.aborted) onProgress?.(best);
  };
  const quick = ids.filter((id) => isQuick(id, graph, options));
  const ready = await prepareOptions(options, ...quick);
  for (const id of quick) recordResult(solve(id, graph, ready));
  if (quick.length === ids.length || stop.aborted) return best();

  const end = new AbortController();
  const abort = () => end.abort();
  const print = ({ id, lines }: PrintedLines) =>
    lines.forEach((line) => onLog?.(line, nameOfHeuristic(id) ?? id));
  // The lower bounds end soonest, so they go first.
  const slow = ids
    .filter((id) => !quick.includes(id))
    .sort((a, b) => algorithmById(a).bound.localeCompare(algorithmById(b).bound));
  stop.addEventListener('abort', abort);
  try {
    await Promise.all(
      slow.map((id) =>
        runInPool(pool, id, graph, options, end.signal, recordResult, print).catch((error: unknown) => {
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

/** The longest delay that `setTimeout` accepts. */
export const MAX_TIMER_MS = 2 ** 31 - 1;

/** The public `solve`, on the given pool. */
export async function solveOn<V extends Api.Name>(
  pool: Pool,
  input: Api.GraphInput<V>,
  options?: Api.SolveOptions<V>,
): Promise<Api.Solution<V>> {
  const given = optionsOf('solve', options, SOLVE_OPTIONS);
  const request = toSolveRequest(given);
  const { onProgress, deadline = Infinity } = given;
  // Node warns if one signal has many listeners, so each call listens to a derived signal of its own.
  const signal = given.signal && AbortSignal.any([given.signal]);
  const graphWithNames = toInternalGraph(input);
  const guessed = 'guessed' in input && input.guessed === true;
  signal?.throwIfAborted();

  const end = new AbortController();
  const stop = () => end.abort();
  signal?.addEventListener('abort', stop);
  // The timer also keeps the Node process alive, which the threads do not.
  const timer = setTimeout(stop, Math.min(MAX_TIMER_MS, 1000 * deadline));
  try {
    const solution = await runRequest(pool, graphWithNames, request, {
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
