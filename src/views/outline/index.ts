import { bagsView } from '../bags';
import { hasMarkedBags } from '../bags/bag-look';
import { loadedOnDemand } from '../on-demand';
import type { View } from '../view';

/** The compact decomposition as a tree of cards that fills its pane. Every vertex is named once. */
export const outlineView: View = {
  ...bagsView,
  id: 'outline',
  name: 'Outline',
  fitsAnyPane: true,
  // Outline merges nested bags, which would hide the bags of a nice decomposition and the bags that show a fault.
  suits: (graph, frame) => bagsView.suits(graph, frame) && !(frame && hasMarkedBags(frame.bags)),
  ...loadedOnDemand(() => import('./painter'), bagsView),
};
