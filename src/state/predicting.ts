import { create } from 'zustand';
import { landmarksOf } from '../debug/landmarks';
import { toggled } from '../graph/graph';
import { markPrediction, type Question, questionAfter } from '../lessons/predict';
import type { Sentence } from '../trace/sentence';
import { holdPlayerBy, seek } from './player';
import { cursor, useRun } from './run';
import { choose, chooseSeparator } from './steering';

export interface Predicting {
  readonly isOn: boolean;
  readonly question?: Question;
  readonly picked: readonly number[];
  readonly feedback?: Sentence;
  /** The step that follows a right answer. */
  readonly praised?: number;
}

export const usePredict = create<Predicting>(() => ({ isOn: false, picked: [] }));

export const setPredicting = (isOn: boolean): void => usePredict.setState({ isOn, picked: [] }, true);

/** Asks before the next step, if it makes a decision. Stepping on from an open question shows the answer. */
function ask(): boolean {
  const { graph, timeline, frame } = useRun.getState();
  const { isOn, question: open } = usePredict.getState();
  const question =
    isOn && !open && graph && timeline && frame ? questionAfter(graph, timeline, frame) : undefined;
  if (question) usePredict.setState({ isOn, question, picked: [] }, true);
  return question !== undefined;
}

export function checkPrediction(): void {
  const { graph, timeline, frame } = useRun.getState();
  const { question, picked } = usePredict.getState();
  if (!graph || !timeline || !frame || !question) return;
  const { isRight, sentence } = markPrediction(graph, frame, question, picked);
  if (!isRight) return usePredict.setState({ feedback: sentence, picked: [] });
  seek(question.step);
  if (question.kind === 'vertex' && !choose(picked[picked.length - 1]))
    seek(landmarksOf(timeline).picks[question.choice.turn].step);
  if (question.kind === 'separator') chooseSeparator(picked, question.step + 1);
  usePredict.setState({ praised: cursor() });
}

/** Takes a click on a vertex as part of an answer. Returns whether there is a question to answer. */
export function pickForPrediction(v: number): boolean {
  const { question, picked } = usePredict.getState();
  if (!question) return false;
  usePredict.setState({
    feedback: undefined,
    picked: question.kind === 'separator' ? toggled(picked, v) : [...picked, v],
  });
  if (question.kind === 'vertex') checkPrediction();
  return true;
}

export function followWithQuestions(): void {
  holdPlayerBy(ask);
  useRun.subscribe(({ frame }, before) => {
    const { isOn, praised } = usePredict.getState();
    if (isOn && frame !== before.frame)
      usePredict.setState(
        { isOn, picked: [], praised: !frame || frame.index === praised ? praised : undefined },
        true,
      );
  });
}
