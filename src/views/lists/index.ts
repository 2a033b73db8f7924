import { TREE_FRAMING } from '../../picture/camera';
import { marksOf } from '../../trace/marks';
import { loadedOnDemand } from '../on-demand';
import { tableView } from '../table';
import type { View } from '../view';

/** Vertices and edges by name, under headings. */
export const listsView: View = {
  id: 'lists',
  name: 'Lists',
  pane: 'side',
  framing: TREE_FRAMING,
  suits: (_, frame) => frame?.phase.shows === 'lists',
  ...loadedOnDemand(() => import('./painter'), tableView),
  text: ({ names }, frame) =>
    marksOf(frame, 'list').map(({ title, items }) => ({
      title,
      count: items.length,
      item: (i) => ({ head: items[i].map((v) => names[v]).join(' – ') }),
    })),
};
