import { useMemo } from 'react';
import type { Picture, Size } from '../../picture/shapes';
import { Timeline } from '../../trace/timeline';
import type { Scene, View } from '../../views/view';
import { useGraph } from '../context';

const ANY_SIZE = { w: 1, h: 1 };

/** A view's picture of a scene, which must be memoised. A view of the graph needs no size. */
export function usePicture(
  view: View,
  timeline: Timeline | undefined,
  scene: Scene | undefined,
  size: Size = ANY_SIZE,
): Picture | undefined {
  const graph = useGraph();
  const draw = useMemo(() => view.open(graph, timeline, size), [view, graph, timeline, size]);
  return useMemo(() => scene && draw(scene), [draw, scene]);
}
