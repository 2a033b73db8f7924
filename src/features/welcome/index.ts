import type { Plugin } from '../../ui/plugin';
import { Welcome } from './Welcome';
import { illustrationIn, welcomeFeature } from './welcoming';

/** What a first visit opens on: a finished decomposition, and three sentences about it. */
export const welcome: Plugin = {
  ...welcomeFeature,
  illustration: illustrationIn,
  slots: { belowOptions: { Component: Welcome, when: (state) => illustrationIn(state) !== undefined } },
};
