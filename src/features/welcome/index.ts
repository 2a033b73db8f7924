import type { Plugin } from '../../ui/plugin';
import { Welcome } from './Welcome';
import { illustrationIn, welcomeFeature } from './welcoming';

/** The screen of a first visit: a finished decomposition, and three sentences about it. */
export const welcome: Plugin = {
  ...welcomeFeature,
  illustration: illustrationIn,
  slots: { belowOptions: { Component: Welcome, when: (state) => illustrationIn(state) !== undefined } },
};
