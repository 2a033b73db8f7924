import { edgeCount, vertexCount } from '../../graph/graph';
import { GRAPH_FRAMING } from '../../picture/camera';
import { graphAsText } from '../drawing/text';
import type { View } from '../view';
import { Matrix } from './matrix-cells';
import { matrixPicture } from './matrix-picture';

export const matrixView: View = {
  id: 'matrix',
  name: 'Adjacency matrix',
  pane: 'graph',
  framing: GRAPH_FRAMING,
  // It is for graphs whose drawing would be a hairball.
  suits: (graph) => vertexCount(graph) > 1500 || edgeCount(graph) > Math.max(600, 2.5 * vertexCount(graph)),
  open(graph, timeline) {
    const matrix = new Matrix(graph, timeline);
    return ({ frame, palette, lit }) => matrixPicture({ graph, matrix, frame, palette, lit });
  },
  text: graphAsText,
};
