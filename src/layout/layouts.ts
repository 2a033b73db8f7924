import type { Point } from '../graph/drawing';
import { type Graph, vertexCount } from '../graph/graph';
import { automaticLayout, stretchFor, stretchHorizontally } from './automatic';
import { PANE_ASPECT } from './geometry';
import { suitsCytoscape } from './limits';
import { networkLayout, suitsNetworkLayout } from './network';
import { circleOf, gridOf, layersOf } from './simple';

export type LayoutName = 'automatic' | 'springs' | 'layers' | 'circle' | 'grid';

export async function layOut(graph: Graph, name: LayoutName, aspect = PANE_ASPECT): Promise<Point[]> {
  if (name === 'automatic')
    return (suitsNetworkLayout(graph) ? networkLayout : automaticLayout)(graph, aspect);
  if (name === 'springs') return (await import('./by-cytoscape')).springLayout(graph, aspect);
  if (name === 'layers' && graph.arcs && suitsCytoscape(graph))
    return (await import('./by-cytoscape')).layeredLayout(graph, graph.arcs, aspect);
  const stretch = stretchFor(graph);
  if (name === 'layers') return stretchHorizontally(layersOf(graph), stretch);
  const layoutOf = name === 'circle' ? circleOf : gridOf;
  return stretchHorizontally(layoutOf(vertexCount(graph)), stretch);
}
