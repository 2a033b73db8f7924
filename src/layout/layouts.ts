import type { Point } from '../graph/drawing';
import { type Graph, vertexCount } from '../graph/graph';
import { automaticLayout, stretchFor } from './automatic';
import { circleOf, gridOf, layersOf } from './simple';

export type LayoutName = 'automatic' | 'circle' | 'layers' | 'grid';

export function layOut(graph: Graph, name: LayoutName): Point[] {
  if (name === 'automatic') return automaticLayout(graph);
  const stretch = stretchFor(graph);
  const points =
    name === 'layers' ? layersOf(graph) : (name === 'circle' ? circleOf : gridOf)(vertexCount(graph));
  return points.map(({ x, y }) => ({ x: Math.round(x * stretch), y: Math.round(y) }));
}
