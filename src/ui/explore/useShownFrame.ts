import { useMemo } from 'react';
import { restaged, withForcingPath, withMarkedFill, withMistake, withPreview } from '../../debug/annotate';
import { pose } from '../../lessons/predict';
import { useInsight } from '../../state/debugging';
import { useLearning, useSetExercise } from '../../state/learning';
import { usePredict } from '../../state/predicting';
import { useRun } from '../../state/run';
import { canChoose } from '../../state/steering';
import { useView } from '../../state/view';
import { say } from '../../trace/sentence';
import type { Frame } from '../../trace/timeline';

/** The run's frame, with what the user has asked to see on it. */
export function useShownFrame(): Frame | undefined {
  const { graph, frame } = useRun();
  const insight = useInsight();
  const subject = useView(({ pointed, selected, tool }) =>
    frame?.phase.isByHand && tool === 'move' ? (pointed ?? selected) : null,
  );
  const pointed = subject?.kind === 'vertex' ? subject.vertex : undefined;
  const predicting = usePredict();
  const exercise = useSetExercise();
  const answer = useLearning((learning) => learning.picked);
  return useMemo(() => {
    if (!graph || !frame) return undefined;
    const { question, picked, feedback, praised } = predicting;
    const { asked, verdict, treewidth, needless, pairing } = insight;
    if (exercise?.show)
      return restaged(
        frame,
        exercise.show(graph, answer),
        say`Click vertices to pick them, or to drop them again. Then choose Check.`,
      );
    if (question) {
      const { focus, sentence } = pose(question, frame, picked);
      return restaged(frame, focus, feedback ? say`${feedback} Try again.` : sentence);
    }
    if (praised === frame.index) return restaged(frame, frame.focus, say`Right. ${frame.step.sentence}`);
    if (pointed !== undefined && canChoose(frame, pointed)) return withPreview(graph, frame, pointed);
    let shown = frame;
    if (pairing) shown = withMarkedFill(shown, pairing.only[0], 'fill of this run only');
    else if (needless) shown = withMarkedFill(shown, needless, 'needless fill');
    if (asked?.step === frame.index) return withForcingPath(graph, shown, asked.edge);
    return verdict?.kind === 'found' && verdict.step === frame.index && treewidth !== undefined
      ? withMistake(shown, verdict.mistake, treewidth)
      : shown;
  }, [graph, frame, pointed, insight, predicting, exercise, answer]);
}
