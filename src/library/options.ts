import { idOfHeuristic, USUAL_NAME } from '../algorithms/own/heuristic';
import { DEFAULT_OPTIONS, type Heuristic, type Options } from '../algorithms/params';
import { ALGORITHMS } from '../algorithms/registry';
import { TIE_RULES } from '../algorithms/ties';
import { kindOf } from './arguments';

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

/** The ids to run, and the options as the algorithms take them. */
export interface SolveRequest {
  readonly ids: readonly string[];
  readonly options: Options;
}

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

function checkedHeuristics(given: unknown): Heuristic[] {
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

/** Throws an `OptionError` for an option that cannot be used. */
export function planOf<V extends Api.Name>(given: Api.SolveOptions<V>): SolveRequest {
  const heuristics = checkedHeuristics(given.heuristics ?? {});
  const known = ALGORITHMS.map(({ id }) => id);
  const clash = heuristics.find(({ name }) => known.includes(name));
  if (clash) throw new OptionError('heuristics', `: "${clash.name}" is the id of a built-in algorithm.`);
  const idOf = (name: string) => (heuristics.some((one) => one.name === name) ? idOfHeuristic(name) : name);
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
  for (const option of ['onProgress', 'onLog'] as const)
    if (given[option] && typeof given[option] !== 'function')
      throw new OptionError(option, ` needs a function, not ${kindOf(given[option])}.`);
  if (given.signal && typeof given.signal.aborted !== 'boolean')
    throw new OptionError('signal', ' needs an AbortSignal, such as the `signal` of an AbortController.');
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
