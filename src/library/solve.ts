import { idOfHeuristic, nameOfHeuristic, USUAL_NAME } from '../algorithms/own/heuristic';
import { DEFAULT_OPTIONS, type Options } from '../algorithms/params';
import { algorithmById, ALGORITHMS } from '../algorithms/registry';
import { TIE_RULES } from '../algorithms/ties';
import { range } from '../graph/graph';
import { messageOf } from '../graph/words';
import { Pool } from '../workers/pool';
import { namedGraph } from './graphs';
import { solutionFrom } from './solution';
import { spread, unbegun } from './spread';

import type * as Api from './api';

/** An option that the caller has got wrong. */
export class OptionError extends RangeError {
  constructor(
    readonly option: string,
    readonly fault: string,
  ) {
    super(`${option}${fault}`);
  }
}

/** One of the caller's heuristics has failed. */
export class HeuristicError extends Error {
  constructor(
    readonly heuristic: string,
    cause: unknown,
  ) {
    super(`${heuristic}: ${messageOf(cause)}`, { cause });
  }
}

/** The ids to run, and the options as the algorithms take them. Throws an `OptionError`. */
export function checkedOptions(given: Omit<Api.SolveOptions, 'start'>): { ids: string[]; options: Options } {
  const heuristics = Object.entries(given.heuristics ?? {}).map(([name, code]) => ({ name, code }));
  const known = ALGORITHMS.map(({ id }) => id);
  const clash = heuristics.find(({ name }) => known.includes(name));
  if (clash) throw new OptionError('heuristics', `: "${clash.name}" is the id of a built-in algorithm.`);
  const idOf = (name: string) => (heuristics.some((one) => one.name === name) ? idOfHeuristic(name) : name);
  const asked = [given.algorithm ?? (heuristics.length > 0 ? [] : 'exact')].flat();
  const unknown = asked.find((id) => idOf(id) === id && !known.includes(id));
  if (unknown !== undefined)
    throw new OptionError(
      'algorithm',
      `: there is no algorithm "${unknown}". Choose from ${known.join(', ')}.`,
    );

  const {
    ties = DEFAULT_OPTIONS.ties,
    seed = DEFAULT_OPTIONS.seed,
    timeLimit = DEFAULT_OPTIONS.timeLimit,
    memoryLimit = DEFAULT_OPTIONS.memoryLimit,
    deadline = Infinity,
    from,
  } = given;
  const checks: [string, unknown, boolean, string][] = [
    ['ties', ties, TIE_RULES.includes(ties), `one of ${TIE_RULES.join(', ')}`],
    ['seed', seed, Number.isSafeInteger(seed), 'a whole number'],
    ['timeLimit', timeLimit, timeLimit >= 0, 'a number of seconds'],
    ['deadline', deadline, deadline >= 0, 'a number of seconds'],
    ['memoryLimit', memoryLimit, memoryLimit > 0, 'a number of megabytes'],
    [
      'from',
      from,
      from === undefined ||
        idOf(from) !== from ||
        ALGORITHMS.some(({ id, bound }) => id === from && bound === 'upper'),
      'an algorithm that gives an upper bound',
    ],
  ];
  for (const [option, value, isRight, expected] of checks)
    if (!isRight) throw new OptionError(option, ` needs ${expected}, not "${String(value)}".`);
  return {
    ids: [...new Set([...asked, ...heuristics.map(({ name }) => name)].map(idOf))],
    options: {
      ties,
      seed,
      timeLimit,
      memoryLimit,
      from: from && idOf(from),
      heuristics,
      code: given.heuristics?.[USUAL_NAME],
    },
  };
}

/** The longest that a timer can wait. */
const MOST_MS = 2 ** 31 - 1;

export async function solveOn<V extends Api.Name>(
  pool: Pool,
  input: Api.GraphInput<V>,
  given: Api.SolveOptions<V> = {},
): Promise<Api.Solution<V>> {
  const { onProgress, deadline = Infinity } = given;
  const signal = given.signal && AbortSignal.any([given.signal]);
  const { ids, options } = checkedOptions({ ...given, onProgress: undefined });
  const named = namedGraph(input);
  const { graph } = named;
  const guessed = 'guessed' in input && input.guessed === true;
  const solutionOf = (all: typeof results) => Object.assign(solutionFrom(named, all), { guessed });
  const start = given.start === undefined ? undefined : graph.names.indexOf(String(given.start));
  if (start === -1) throw new OptionError('start', `: the graph has no vertex "${given.start}".`);
  signal?.throwIfAborted();

  const results = ids.map((id) => unbegun(graph, id));
  const end = new AbortController();
  const stop = () => end.abort();
  signal?.addEventListener('abort', stop);
  // The timer also keeps Node running, which idle threads do not.
  const timer = setTimeout(stop, Math.min(MOST_MS, 1000 * deadline));
  // The lower bounds are quick, so they go first.
  const turns = range(ids.length).sort((a, b) =>
    algorithmById(ids[a]).bound.localeCompare(algorithmById(ids[b]).bound),
  );
  try {
    await Promise.all(
      turns.map((i) =>
        spread(pool, ids[i], graph, { ...options, start }, end.signal, (best) => {
          results[i] = best;
          if (!end.signal.aborted) onProgress?.(solutionOf([...results]));
        }).catch((error: unknown) => {
          const name = nameOfHeuristic(ids[i]);
          throw name === undefined ? error : new HeuristicError(name, error);
        }),
      ),
    );
  } catch (error) {
    if (!end.signal.aborted) throw error;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
    stop();
  }
  signal?.throwIfAborted();
  const solution = solutionOf(results);
  return { ...solution };
}
