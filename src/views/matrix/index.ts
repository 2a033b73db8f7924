import { GRAPH_FRAMING } from '../../picture/camera';
import { isTangled } from '../drawing/held';
import { graphAsText } from '../drawing/text';
import type { View } from '../view';
import { Matrix } from './matrix-cells';
import { matrixPicture } from './matrix-picture';

export const matrixView: View = {
  id: 'matrix',
  name: 'Adjacency matrix',
  pane: 'graph',
  framing: GRAPH_FRAMING,
  suits: isTangled,
  open(graph, timeline) {
    const matrix = new Matrix(graph, timeline);
    return ({ frame, palette, lit }) => matrixPicture({ graph, matrix, frame, palette, lit });
  },
  text: graphAsText,
};
