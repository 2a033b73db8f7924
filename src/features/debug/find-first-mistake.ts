import type { Graph } from '../../graph/graph';
import type { JobContext } from '../../lab/jobs';
import { landmarksOf } from '../../trace/landmarks';
import type { Timeline } from '../../trace/timeline';
import { type FirstMistakeResult, orderingOf } from './debugging';

/** Finds the first mistake of a run in a worker, and adds the step at which the run makes it. */
export async function findFirstMistake(
  graph: Graph,
  timeline: Timeline,
  treewidth: number,
  { run }: JobContext,
): Promise<FirstMistakeResult> {
  const ordering = orderingOf(timeline);
  // A run that splits bags can also go wrong by stopping too early, so its final bags count as commitments too.
  const finalBags =
    ordering.length > 0
      ? []
      : Array.from(timeline.result.bags.values(), ({ vertices }) => ({
          step: timeline.run.resultIndex,
          vertices,
        }));
  const commitments = [...landmarksOf(timeline).commitments, ...finalBags];
  const mistake = await run('mistake', {
    graph,
    treewidth,
    commitments: commitments.map(({ vertices }) => vertices),
    ordering: ordering.length > 0 ? ordering : undefined,
  });
  return mistake ? { ...mistake, step: commitments[mistake.turn].step } : null;
}
