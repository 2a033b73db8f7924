import type { Plugin } from '../../ui/plugin';
import { MoveButtons, SideField } from './Controls';
import { gameFeature, isPlaying } from './playing';

/** The game of cops and robber, played on the open graph. */
export const game: Plugin = {
  ...gameFeature,
  slots: {
    runFields: { Component: SideField, when: isPlaying },
    besideSentence: { Component: MoveButtons, when: isPlaying },
  },
};
