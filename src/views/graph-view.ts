import type { Graph } from '../graph/graph';
import { drawingView } from './drawing';
import { isDrawable, type Remainder } from './drawing/remainder';
import { viewFor } from './registry';
import type { View } from './view';

/** The view in the graph's pane. Unless the user has chosen one, a matrix gives way to a drawing of what is left. */
export const graphViewFor = (graph: Graph, chosen?: string, remainder?: Remainder): View =>
  chosen === undefined && remainder && isDrawable(remainder.stretch)
    ? drawingView
    : viewFor('graph', graph, undefined, chosen);
