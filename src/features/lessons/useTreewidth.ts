import { useEffect, useState } from 'react';
import type { Graph } from '../../graph/graph';
import { defineJob } from '../../lab/jobs';
import { notify } from '../../lab/notices';
import { addComponentJob } from '../../lab/operations';
import { useLab } from '../../ui/context';

/** Several pages in a row show the same graph. This cache keeps their numbers from blinking when the page is turned. */
const treewidths = new WeakMap<Graph, number>();

/** The proved treewidth of a page's graph, or undefined until a worker has computed it. */
export function useTreewidth(graph: Graph): number | undefined {
  const lab = useLab();
  // This state only makes the component render again when the cache has been filled.
  const [, setAnswered] = useState<Graph>();
  useEffect(() => {
    if (treewidths.has(graph)) return undefined;
    const job = defineJob<number>({
      id: 'lesson treewidth',
      needs: [graph],
      isUrgent: true,
      work: ({ run }) => run('provedTreewidth', graph),
      onDone(_, treewidth) {
        treewidths.set(graph, treewidth);
        setAnswered(graph);
      },
      onFail: (_, error) =>
        notify(lab, {
          topic: 'lesson treewidth',
          kind: 'error',
          title: 'This page needs the treewidth of its graph',
          details: [error],
        }),
    });
    return addComponentJob(lab, job);
  }, [lab, graph]);
  return treewidths.get(graph);
}
