import type { Graph } from '../graph/graph';
import { drawingView } from './drawing';
import { isDrawable, type Remainder } from './drawing/remainder';
import { viewFor } from './registry';
import type { View } from './view';

/**
 * The view in the graph's pane. If the user has not chosen a view, the drawing replaces the matrix as soon as the
 * remaining graph is small enough to draw.
 */
export const graphViewFor = (graph: Graph, chosen?: string, remainder?: Remainder): View =>
  chosen === undefined && remainder && isDrawable(remainder.stretch)
    ? drawingView
    : viewFor('graph', graph, undefined, chosen);
