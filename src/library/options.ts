import { DEFAULT_HEURISTIC_NAME, idOfHeuristic } from '../algorithms/own/heuristic';
import { DEFAULT_OPTIONS, type Heuristic, type Options } from '../algorithms/params';
import { ALGORITHMS } from '../algorithms/registry';
import { TIE_RULES } from '../algorithms/ties';
import { kindOf } from './arguments';

import type * as Api from './api';

/**
 * An invalid option. The message is `option` followed by `fault`, so the command line can put its flag in front
 * instead.
 */
export class OptionError extends RangeError {
  constructor(
    readonly option: string,
    readonly fault: string,
  ) {
    super(`${option}${fault}`);
  }
}

/** The ids of the algorithms to run, and the options in the form that the algorithms take. */
export interface SolveRequest {
  readonly ids: readonly string[];
  readonly options: Options;
}

/** The names of all options. They are written as an object so that the type checker notices a missing one. */
export const SOLVE_OPTIONS = Object.keys({
  algorithm: true,
  heuristics: true,
  timeLimit: true,
  deadline: true,
  memoryLimit: true,
  ties: true,
  seed: true,
  start: true,
  from: true,
  onProgress: true,
  onLog: true,
  signal: true,
} satisfies Record<keyof Api.SolveOptions, true>);

function parseHeuristics(given: unknown): Heuristic[] {
  if (typeof given !== 'object' || given instanceof Map || given instanceof Set)
    throw new OptionError('heuristics', ` needs an object such as { mine: code }, not ${kindOf(given)}.`);
  return Object.entries(given ?? {}).map(([name, code]: [string, unknown]) => {
    if (typeof code === 'string') return { name, code };
    throw new OptionError(
      'heuristics',
      `: "${name}" is ${kindOf(code)}, but it must be source code in a string, because it runs in a sandbox. An example is 'const score = (v, graph) => graph.degree(v);'.`,
    );
  });
}

/** Checks the caller's options and fills in the defaults. Throws an `OptionError` for an option that cannot be used. */
export function toSolveRequest<V extends Api.Name>(given: Api.SolveOptions<V>): SolveRequest {
  const heuristics = parseHeuristics(given.heuristics ?? {});
  const known = ALGORITHMS.map(({ id }) => id);
  const clash = heuristics.find(({ name }) => known.includes(name));
  if (clash) throw new OptionError('heuristics', `: "${clash.name}" is the id of a built-in algorithm.`);
  const idOf = (name: string) =>
    heuristics.some((heuristic) => heuristic.name === name) ? idOfHeuristic(name) : name;
  const asked = [given.algorithm ?? (heuristics.length > 0 ? [] : 'exact')].flat();
  for (const id of asked)
    if (typeof id !== 'string')
      throw new OptionError('algorithm', ` needs an id or an array of ids, not ${kindOf(id)}.`);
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
  const givesUpperBound = (name: string) =>
    idOf(name) !== name || ALGORITHMS.some(({ id, bound }) => id === name && bound === 'upper');
  const checks: [option: string, value: unknown, isValid: boolean, expected: string][] = [
    ['ties', ties, TIE_RULES.includes(ties), `one of ${TIE_RULES.join(', ')}`],
    ['seed', seed, Number.isSafeInteger(seed), 'a whole number'],
    ['timeLimit', timeLimit, timeLimit >= 0, 'a number of seconds'],
    ['deadline', deadline, deadline >= 0, 'a number of seconds'],
    ['memoryLimit', memoryLimit, memoryLimit > 0, 'a number of megabytes'],
    ['from', from, from === undefined || givesUpperBound(from), 'an algorithm that gives an upper bound'],
  ];
  for (const [option, value, isValid, expected] of checks)
    if (!isValid) throw new OptionError(option, ` needs ${expected}, not "${String(value)}".`);
  for (const option of ['onProgress', 'onLog'] as const)
    if (given[option] && typeof given[option] !== 'function')
      throw new OptionError(option, ` needs a function, not ${kindOf(given[option])}.`);
  if (given.signal && typeof given.signal.aborted !== 'boolean')
    throw new OptionError('signal', ' needs an AbortSignal, such as the `signal` of an AbortController.');
  // The type checker asks for each public option that an algorithm reads. `start` is resolved with the graph.
  const passedOn = {
    ties,
    seed,
    timeLimit,
    memoryLimit,
    from: from && idOf(from),
    heuristics,
  } satisfies Record<Exclude<keyof Api.SolveOptions & keyof Options, 'start'>, unknown>;
  return {
    ids: [...new Set([...asked, ...heuristics.map(({ name }) => name)].map(idOf))],
    options: { ...passedOn, code: given.heuristics?.[DEFAULT_HEURISTIC_NAME] },
  };
}
