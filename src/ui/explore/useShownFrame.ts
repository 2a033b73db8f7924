import { useMemo } from 'react';
import { restaged, withForcingPath, withMarkedFill, withMistake, withPreview } from '../../debug/annotate';
import { type Graph, vertices } from '../../graph/graph';
import { pose } from '../../lessons/predict';
import { type Insight, useInsight } from '../../state/debugging';
import { isPicking, type Learning, useLearning } from '../../state/learning';
import { type Predicting, usePredict } from '../../state/predicting';
import { useRun } from '../../state/run';
import { canChoose } from '../../state/steering';
import { useView } from '../../state/view';
import { say } from '../../trace/sentence';
import type { Frame } from '../../trace/timeline';

function withAnswers(
  graph: Graph,
  frame: Frame,
  { asked, verdict, treewidth, needless, pairing }: Insight,
): Frame {
  let shown = frame;
  if (pairing) shown = withMarkedFill(frame, pairing.only[0], 'fill of this run only');
  else if (needless) shown = withMarkedFill(frame, needless, 'needless fill');
  if (asked?.step === frame.index) return withForcingPath(graph, shown, asked.edge);
  const isMistake = verdict?.kind === 'found' && verdict.step === frame.index && treewidth !== undefined;
  return isMistake ? withMistake(shown, verdict.mistake, treewidth) : shown;
}

function withQuestion(frame: Frame, { question, picked, feedback, praised }: Predicting): Frame | undefined {
  if (!question)
    return praised === frame.index
      ? restaged(frame, frame.focus, say`Right. ${frame.step.sentence}`)
      : undefined;
  const { focus, sentence } = pose(question, frame, picked);
  return restaged(frame, focus, feedback ? say`${feedback} Try again.` : sentence);
}

function withExercise(graph: Graph, frame: Frame, { exercise, picked, evidence }: Learning): Frame {
  const shown = restaged(
    frame,
    { ...exercise?.show?.(graph, picked), ...evidence },
    say`Click vertices to pick them, or to drop them again. Then choose Check.`,
  );
  const label = exercise?.label;
  if (!label) return shown;
  return {
    ...shown,
    labels: vertices(graph).map((v) => label.of(graph, picked, v)),
    phase: { ...frame.phase, terms: { label: label.term } },
  };
}

/** The run's frame, with what the user is asked, or has asked to see, on it. */
export function useShownFrame(): Frame | undefined {
  const { graph, frame } = useRun();
  const insight = useInsight();
  const predicting = usePredict();
  const learning = useLearning();
  const isByHand = frame?.phase.isByHand === true;
  const subject = useView(({ pointed, selected, tool }) =>
    isByHand && tool === 'move' ? (pointed ?? selected) : null,
  );
  return useMemo(() => {
    if (!graph || !frame) return undefined;
    if (isPicking(learning)) return withExercise(graph, frame, learning);
    if (subject?.kind === 'vertex' && !predicting.question && canChoose(frame, subject.vertex))
      return withPreview(graph, frame, subject.vertex);
    return withQuestion(frame, predicting) ?? withAnswers(graph, frame, insight);
  }, [graph, frame, subject, insight, predicting, learning]);
}
