import { GRAPH_FRAMING } from '../../picture/camera';
import { remainderOf } from '../drawing/remainder';
import { isTooLargeToDraw } from '../drawing/static-graph';
import { graphAsText } from '../drawing/text';
import type { View } from '../view';
import { Matrix } from './matrix-cells';
import { matrixPicture } from './matrix-picture';

export const matrixView: View = {
  id: 'matrix',
  name: 'Adjacency matrix',
  pane: 'graph',
  framing: GRAPH_FRAMING,
  suits: isTooLargeToDraw,
  open(graph, timeline) {
    let last: { members?: readonly number[]; matrix: Matrix } | undefined;
    return ({ frame, palette, lit, hidesEliminated }) => {
      const members = hidesEliminated ? remainderOf(graph, timeline, frame)?.stretch.vertices : undefined;
      if (!last || last.members !== members) last = { members, matrix: new Matrix(graph, timeline, members) };
      return matrixPicture({ graph, matrix: last.matrix, frame, palette, lit });
    };
  },
  text: graphAsText,
};
