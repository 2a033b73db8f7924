import { GRAPH_FRAMING } from '../../picture/camera';
import type { View } from '../view';
import { graphPicture } from './graph-picture';
import { remainderOf } from './remainder';
import { graphAsText } from './text';

export const drawingView: View = {
  id: 'drawing',
  name: 'Drawing',
  pane: 'graph',
  framing: GRAPH_FRAMING,
  isDrawing: true,
  suits: () => true,
  open: (graph, timeline) => (scene) =>
    graphPicture(scene, scene.hidesEliminated ? remainderOf(graph, timeline, scene.frame) : undefined),
  text: graphAsText,
};
