import { shorten } from '../../graph/words';
import type { Algorithm } from '../algorithm';
import { defineGreedy } from '../greedy/define';
import type { Options } from '../params';

/**
 * The name of the heuristic whose source is the workspace's `code`. Heuristics with other names are in `heuristics`.
 */
export const DEFAULT_HEURISTIC_NAME = 'My heuristic';
const DEFAULT_HEURISTIC_ID = 'own-heuristic';
const ID_PREFIX = 'own:';
/**
 * A named heuristic runs automatically only up to this many vertices, since each turn scores every vertex in the
 * sandbox.
 */
const MAX_AUTOMATIC_VERTICES = 300;

export const idOfHeuristic = (name: string): string =>
  name === DEFAULT_HEURISTIC_NAME ? DEFAULT_HEURISTIC_ID : ID_PREFIX + name;

/** The name of the user's heuristic with this id, or undefined if the id belongs to another algorithm. */
export function nameOfHeuristic(id = ''): string | undefined {
  if (id === DEFAULT_HEURISTIC_ID) return DEFAULT_HEURISTIC_NAME;
  return id.startsWith(ID_PREFIX) ? id.slice(ID_PREFIX.length) : undefined;
}

/**
 * The source of the user's heuristic with this id. It is undefined for other algorithms, and for code that may not run.
 */
export function codeOfHeuristic(
  { code, heuristics }: Pick<Options, 'code' | 'heuristics'>,
  id: string | undefined,
): string | undefined {
  return id === DEFAULT_HEURISTIC_ID
    ? code
    : heuristics?.find(({ name }) => name === nameOfHeuristic(id))?.code;
}

const algorithmsByName = new Map<string, Algorithm>();

/** The algorithm for the user's heuristic with this name. The caller must supply the sandbox, as `options.scorer`. */
export function heuristicNamed(name: string): Algorithm {
  const id = idOfHeuristic(name);
  const algorithm = algorithmsByName.get(name) ?? {
    ...defineGreedy<'code'>({
      id,
      name: shorten(name, 40),
      title: 'Always eliminates a vertex to which your code gives the lowest score',
      takes: ['code'],
      noun: 'score',
      meaning: 'what your function returns for it',
      scorer(graph, options) {
        const scorer = options.scorer?.(graph, id);
        if (!scorer)
          throw new Error('This heuristic has not run. Choose “Edit the code” to read it and run it.');
        return scorer;
      },
    }),
    kind: 'user-heuristic' as const,
    purpose: 'by-hand' as const,
    automaticUpTo: id === DEFAULT_HEURISTIC_ID ? undefined : MAX_AUTOMATIC_VERTICES,
    isReady: (_, options) => codeOfHeuristic(options, id) !== undefined,
  };
  algorithmsByName.set(name, algorithm);
  return algorithm;
}

export const ownHeuristic = heuristicNamed(DEFAULT_HEURISTIC_NAME);
