import { useMemo } from 'react';
import { type Lit, litBy, NOTHING_LIT } from '../../picture/pointing';
import { useRun } from '../../state/run';
import { useView } from '../../state/view';
import { useWorkspace } from '../../state/workspace';

/** What the pointer, or else the selection, lights in every view. */
export function useLit(): Lit {
  const graph = useWorkspace((workspace) => workspace.drawing.graph);
  const subject = useView((view) => view.pointed ?? view.selected);
  const { timeline, frame } = useRun();
  return useMemo(() => {
    if (!subject) return NOTHING_LIT;
    const shown = timeline && frame?.phase.panel === 'outcome' ? timeline.result : frame;
    return litBy(subject, graph, shown?.bags ?? new Map(), frame);
  }, [subject, graph, timeline, frame]);
}
