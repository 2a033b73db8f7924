import { TREE_FRAMING } from '../../picture/camera';
import { formatLabel } from '../../trace/label';
import { markOf } from '../../trace/marks';
import { openVertices } from '../../trace/state';
import { loadedOnDemand } from '../on-demand';
import { tableView } from '../table';
import type { View } from '../view';

/** The labels in the order of the vertices, for a question that a table ranked by label would answer. */
export const labelsView: View = {
  id: 'labels',
  name: 'Labels',
  pane: 'side',
  framing: TREE_FRAMING,
  replacesOthers: true,
  suits: (_, frame) => markOf(frame, 'question')?.listsLabels === true,
  ...loadedOnDemand(() => import('./painter'), tableView),
  text({ names }, frame) {
    if (!frame) return [];
    const open = openVertices(frame);
    const item = (i: number) => ({
      head: names[open[i]],
      rest: formatLabel(frame.labels[open[i]], Infinity),
    });
    return [{ title: frame.phase.title, count: open.length, item }];
  },
};
