import { useMemo } from 'react';
import type { Picture } from '../../picture/shapes';
import { Timeline } from '../../trace/timeline';
import type { Scene, View } from '../../views/view';
import { useGraph } from '../context';

const ANY_SIZE = { w: 1, h: 1 };

/** The picture of a scene in a view of the graph pane. `scene` must be memoised. */
export function usePicture(
  view: View,
  timeline: Timeline | undefined,
  scene: Scene | undefined,
): Picture | undefined {
  const graph = useGraph();
  const draw = useMemo(() => view.open(graph, timeline, ANY_SIZE), [view, graph, timeline]);
  return useMemo(() => scene && draw(scene), [draw, scene]);
}
