import { bagsView } from '../bags';
import { loadedOnDemand } from '../on-demand';
import type { View } from '../view';

/** A column for each bag, and a line for each vertex. */
export const tracksView: View = {
  ...bagsView,
  id: 'tracks',
  name: 'Tracks',
  hint: 'a column per bag, a line per vertex',
  isBestFor: ({ phase }) => phase.isSweep === true,
  ...loadedOnDemand(() => import('./painter'), bagsView),
};
