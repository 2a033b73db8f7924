import { GRAPH_FRAMING } from '../../picture/camera';
import type { View } from '../view';
import { graphPicture } from './graph-picture';
import { graphAsText } from './text';

export const drawingView: View = {
  id: 'drawing',
  name: 'Drawing',
  pane: 'graph',
  framing: GRAPH_FRAMING,
  isDrawing: true,
  suits: () => true,
  open: () => graphPicture,
  text: graphAsText,
};
