import { useMemo } from 'react';
import { withForcingPath, withMarkedFill, withMistake, withPreview } from '../../debug/annotate';
import { useInsight } from '../../state/debugging';
import { useRun } from '../../state/run';
import { canChoose } from '../../state/steering';
import { useView } from '../../state/view';
import type { Frame } from '../../trace/timeline';

/** The run's frame, with what the user has asked to see on it. */
export function useShownFrame(): Frame | undefined {
  const { graph, frame } = useRun();
  const { asked, verdict, treewidth, needless, pairing } = useInsight();
  const pointed = useView(({ pointed: subject, selected, tool }) => {
    const target = subject ?? selected;
    return frame?.phase.isByHand && tool === 'move' && target?.kind === 'vertex' ? target.vertex : undefined;
  });
  return useMemo(() => {
    if (!graph || !frame) return undefined;
    if (pointed !== undefined && canChoose(frame, pointed)) return withPreview(graph, frame, pointed);
    let shown = frame;
    if (pairing) shown = withMarkedFill(shown, pairing.only[0], 'fill of this run only');
    else if (needless) shown = withMarkedFill(shown, needless, 'needless fill');
    if (asked?.step === frame.index) return withForcingPath(graph, shown, asked.edge);
    return verdict?.kind === 'found' && verdict.step === frame.index && treewidth !== undefined
      ? withMistake(shown, verdict.mistake, treewidth)
      : shown;
  }, [graph, frame, pointed, asked, verdict, treewidth, needless, pairing]);
}
