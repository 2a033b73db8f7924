import { toggleInList } from '../../graph/graph';
import type { Command, Feature, Mode } from '../../lab/feature';
import type { Lab } from '../../lab/lab';
import { canStep } from '../../lab/player';
import { seek } from '../../lab/run';
import { modeToggle } from '../../lab/screen';
import { graphIn, slice, type State } from '../../lab/state';
import { choosePick, chooseSeparator } from '../../lab/steering';
import { say, type Sentence } from '../../trace/sentence';
import { type Frame, withMarks } from '../../trace/timeline';
import { MAX_SMALL_VERTICES } from '../../views/drawing/badges';
import { gradePrediction, type PredictionQuestion, presentQuestion, questionAfter } from './questions';

interface PredictionState {
  readonly question?: PredictionQuestion;
  /** The vertices that the user has clicked, in order. For a table entry, it holds the one typed number. */
  readonly picked: readonly number[];
  /** Why the last answer was wrong. */
  readonly feedback?: Sentence;
  /** The step that follows a right answer. Its sentence gets the prefix "Right." */
  readonly stepAfterRightAnswer?: number;
}

export const predicting = slice<PredictionState>('predict', { picked: [] });
const NO_QUESTION = { question: undefined, feedback: undefined };

/**
 * Grades the answer, and steps on if it is right. If a right answer differs from the run's own choice, the run is
 * steered to follow the answer.
 */
export function checkPrediction(lab: Lab): void {
  const { frame } = lab.state.run;
  const { question, picked } = predicting.of(lab.state);
  if (!frame || !question) return;
  const { isRight, sentence } = gradePrediction(graphIn(lab.state), frame, question, picked);
  if (!isRight) return predicting.set(lab, { feedback: sentence, picked: [] });
  lab.batch(() => {
    const vertex = picked[picked.length - 1];
    if (question.kind === 'separator') chooseSeparator(lab, picked, question.step + 1);
    else if (question.kind !== 'vertex') seek(lab, question.step);
    else if (vertex === question.choice.vertex) seek(lab, question.pickStep);
    else choosePick(lab, question.choice.turn, vertex);
    predicting.set(lab, { stepAfterRightAnswer: Number(lab.state.cursor.step) });
  });
}

/**
 * Whether the pane beside the graph must list the labels: because its ranked table would show the answer, or because
 * the graph does not show every label in full.
 */
const needsListOfLabels = (state: State, { phase, labels }: Frame, answer: number): boolean =>
  phase.shows === 'labels' ||
  typeof labels[answer] !== 'number' ||
  labels.length > MAX_SMALL_VERTICES ||
  state.workspace.settings.view === 'matrix';

export const predictMode: Mode = {
  id: 'predict',

  // If the next step makes a decision, asks about it instead of stepping. If a question is already open, the step goes
  // ahead and shows the answer.
  blocksStep(lab) {
    const { timeline, frame } = lab.state.run;
    if (!timeline || !frame || predicting.of(lab.state).question) return false;
    const question = questionAfter(graphIn(lab.state), timeline, frame);
    if (question) predicting.set(lab, { question, picked: [] });
    return Boolean(question);
  },

  asksAfter: (state, frame) =>
    Boolean(state.run.timeline && questionAfter(graphIn(state), state.run.timeline, frame)),

  hidesRanking: (state) => predicting.of(state).question?.kind === 'vertex',

  clicks: {
    accepts(state, { kind }) {
      const { question } = predicting.of(state);
      return kind === 'vertex' && question !== undefined && question.kind !== 'entry';
    },
    click(lab, subject) {
      const { question, picked } = predicting.of(lab.state);
      if (subject.kind !== 'vertex') return;
      const { vertex } = subject;
      predicting.set(lab, {
        feedback: undefined,
        picked: question?.kind === 'separator' ? toggleInList(picked, vertex) : [...picked, vertex],
      });
      if (question?.kind === 'vertex') checkPrediction(lab);
    },
  },

  overlay: {
    needs: (state) => [predicting.of(state), state.workspace.settings.view],
    draw(state, frame) {
      const { question, picked, feedback, stepAfterRightAnswer } = predicting.of(state);
      if (!question)
        return stepAfterRightAnswer === frame.index
          ? withMarks(frame, frame.step.marks ?? [], say`Right. ${frame.step.sentence}`)
          : undefined;
      const { marks, sentence } = presentQuestion(question, frame, picked);
      const listsLabels =
        question.kind === 'vertex' && needsListOfLabels(state, frame, question.choice.vertex);
      const title = `The ${frame.phase.terms?.label ?? 'label'} of each vertex`;
      return {
        ...frame,
        phase: listsLabels ? { ...frame.phase, title } : frame.phase,
        step: {
          marks: [...marks, { kind: 'question', listsLabels }],
          line: question.kind === 'entry' ? question.next.line : undefined,
          sentence: feedback ? say`${feedback} Try again.` : sentence,
        },
      };
    },
  },
};

export const PREDICT: Command = {
  label: 'Predict',
  keys: ['P'],
  group: 'Stepping',
  enabled: canStep,
  ...modeToggle(predictMode),
};

export const predictFeature: Feature = {
  id: 'predict',
  predictionMode: predictMode,
  commands: [PREDICT],
  settle(state, before) {
    const { frame } = state.run;
    if (frame === before.run.frame && state.mode === before.mode) return undefined;
    const { stepAfterRightAnswer } = predicting.of(state);
    return predicting.changed(state, {
      ...NO_QUESTION,
      stepAfterRightAnswer: !frame || frame.index === stepAfterRightAnswer ? stepAfterRightAnswer : undefined,
    });
  },
};
