import { TREE_FRAMING } from '../../picture/camera';
import { BLANK_PICTURE } from '../../picture/shapes';
import type { View } from '../view';
import { rowsOf, tablePicture } from './table-picture';

export const tableView: View = {
  id: 'table',
  name: 'Table',
  pane: 'side',
  framing: TREE_FRAMING,
  suits: () => true,
  open:
    (graph, _, pane) =>
    ({ frame, palette, lit }) =>
      frame ? tablePicture({ graph, frame, palette, lit, aspect: pane.w / pane.h }) : BLANK_PICTURE,
  text({ names }, frame) {
    const rows = frame ? rowsOf(frame) : [];
    const item = (i: number) => ({
      head: rows[i].key,
      rest: rows[i].vertices.map((v) => names[v]).join(', ') || 'none',
    });
    return [{ title: frame?.phase.title ?? '', count: rows.length, item }];
  },
};
