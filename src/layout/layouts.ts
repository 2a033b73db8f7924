import type { Point } from '../graph/drawing';
import { type Graph, vertexCount } from '../graph/graph';
import { automaticLayout, stretched, stretchFor } from './automatic';
import { circleOf, gridOf, layersOf } from './simple';

export type LayoutName = 'automatic' | 'circle' | 'layers' | 'grid';

export function layOut(graph: Graph, name: LayoutName, aspect?: number): Point[] {
  if (name === 'automatic') return automaticLayout(graph, aspect);
  const stretch = stretchFor(graph);
  const points =
    name === 'layers' ? layersOf(graph) : (name === 'circle' ? circleOf : gridOf)(vertexCount(graph));
  return stretched(points, stretch);
}
