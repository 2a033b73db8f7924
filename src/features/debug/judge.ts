import type { Graph } from '../../graph/graph';
import type { Tools } from '../../lab/jobs';
import { landmarksOf } from '../../trace/landmarks';
import type { Timeline } from '../../trace/timeline';
import { orderingOf, type FirstMistakeResult } from './debugging';

export async function findFirstMistake(
  graph: Graph,
  timeline: Timeline,
  treewidth: number,
  { run }: Tools,
): Promise<FirstMistakeResult> {
  const ordering = orderingOf(timeline);
  // Splits can also go wrong by stopping, which leaves the last bags as they are.
  const closing =
    ordering.length > 0
      ? []
      : Array.from(timeline.result.bags.values(), ({ vertices }) => ({
          step: timeline.run.resultIndex,
          vertices,
        }));
  const all = [...landmarksOf(timeline).commitments, ...closing];
  const mistake = await run('mistake', {
    graph,
    treewidth,
    commitments: all.map(({ vertices }) => vertices),
    ordering: ordering.length > 0 ? ordering : undefined,
  });
  return mistake ? { ...mistake, step: all[mistake.turn].step } : null;
}
