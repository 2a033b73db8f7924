import type { Plugin } from '../../ui/plugin';
import { Moves, SideField } from './Controls';
import { gameFeature, isPlaying } from './playing';

/** Cops and robber, on the graph on show. */
export const game: Plugin = {
  ...gameFeature,
  slots: {
    runFields: { Component: SideField, when: isPlaying },
    besideSentence: { Component: Moves, when: isPlaying },
  },
};
