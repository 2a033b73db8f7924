import type { State } from '../../lab/state';
import type { Plugin } from '../../ui/plugin';
import { onDemand } from '../../ui/shell/Safety';
import { computeFeature } from './computing';

const Fields = onDemand(() => import('./Fields'));
const Beside = onDemand(() => import('./Beside'));

const runsOnTree = ({ run }: State) => run.algorithm.takes.includes('tree');

/** What a decomposition is for: dynamic programming, and inference in a network. */
export const compute: Plugin = {
  ...computeFeature,
  slots: {
    runFields: { Component: Fields, when: runsOnTree },
    besideTree: {
      Component: Beside,
      when: (state) => runsOnTree(state) && state.shown.frame?.phase.shows === 'decomposition',
    },
  },
};
