import type { Algorithm } from '../algorithm';
import { defineGreedy } from '../greedy/define';
import { type TieParam, TIES } from '../params';

/** The user's scoring function as an algorithm. Whoever runs it supplies the sandbox, as `options.scorer`. */
export const ownHeuristic: Algorithm<'code' | TieParam> = {
  ...defineGreedy<'code'>({
    id: 'own-heuristic',
    name: 'My heuristic',
    title: 'Greedy elimination by your score',
    takes: [...TIES, 'code'],
    noun: 'score',
    meaning: 'what your function returns for it',
    scorer(graph, options) {
      if (!options.scorer)
        throw new Error('This heuristic has not run. Choose “Edit the code” to read it and run it.');
      return options.scorer(graph);
    },
  }),
  isReady: (_, { code }) => code !== undefined,
};
