import { shorten } from '../../graph/words';
import type { Algorithm } from '../algorithm';
import { defineGreedy } from '../greedy/define';
import { type Options, TIES } from '../params';

/** The one heuristic that a workspace holds as its `code` has this name. */
export const USUAL_NAME = 'My heuristic';
const USUAL_ID = 'own-heuristic';
const PREFIX = 'own:';
/** Each turn asks the sandbox about every vertex, which is slow on larger graphs. */
const MOST_UNASKED = 300;

export const idOfHeuristic = (name: string): string => (name === USUAL_NAME ? USUAL_ID : PREFIX + name);

export const nameOfHeuristic = (id = ''): string | undefined =>
  id === USUAL_ID ? USUAL_NAME : id.startsWith(PREFIX) ? id.slice(PREFIX.length) : undefined;

/** The code of the heuristic with this id, if it is one and may run. */
export function codeOf(
  { code, heuristics }: Pick<Options, 'code' | 'heuristics'>,
  id: string | undefined,
): string | undefined {
  return id === USUAL_ID ? code : heuristics?.find(({ name }) => name === nameOfHeuristic(id))?.code;
}

const known = new Map<string, Algorithm>();

/** A scoring function of the user's as an algorithm. Whoever runs it supplies the sandbox, as `options.scorer`. */
export function heuristicNamed(name: string): Algorithm {
  const id = idOfHeuristic(name);
  const algorithm = known.get(name) ?? {
    ...defineGreedy<'code'>({
      id,
      name: shorten(name, 40),
      title: 'Always eliminates a vertex to which your code gives the lowest score',
      takes: [...TIES, 'code'],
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
    automaticUpTo: id === USUAL_ID ? undefined : MOST_UNASKED,
    isReady: (_, options) => codeOf(options, id) !== undefined,
  };
  known.set(name, algorithm);
  return algorithm;
}

export const ownHeuristic = heuristicNamed(USUAL_NAME);
