import { quoted } from '../../graph/words';
import type { Lab } from '../../lab/lab';
import { offerUndo } from '../../lab/notices';
import { runOperation } from '../../lab/operations';
import { openWorkspace } from '../../lab/workspace';
import type { ExerciseId } from './exercises';
import { hasAnswer, learning, REPLACED_TOPIC } from './learning';
import type { Lesson } from './lesson';
import { setExercise, showPracticeGraph } from './pages';

/** Reopens a workspace in the state in which it was left. Ordinary Undo would also undo the edits made since. */
function reopenWorkspace(lab: Lab, id: string): void {
  const earlier = lab.state.past.findLast(({ workspace }) => workspace.id === id);
  if (!earlier || lab.state.workspace.id === id) return;
  openWorkspace(lab, { ...earlier.workspace, ...earlier.closedAt });
  // The answer is unfinished, so it is graded only when the user asks.
  learning.set(lab, { needsGrading: false });
}

/** Replaces the open exercise, and shows a notice with Undo. An exercise with the user's work stays in My graphs. */
function replaceExercise(lab: Lab, title: string, open: () => void): void {
  const { state } = lab;
  const { workspace } = state;
  const isWork = hasAnswer(state) || workspace.origin === 'own';
  // This is a separate change, so that the autosave sees it before the workspace is closed.
  if (isWork && workspace.origin !== 'own') lab.set({ workspace: { ...workspace, origin: 'own' } });
  open();
  // If the user only skips through practice graphs, the earlier notice stays, so its Undo still leads to the work.
  if (!isWork && state.notices.some(({ topic }) => topic === REPLACED_TOPIC)) return;
  const details = isWork
    ? [`${hasAnswer(state) ? 'The graph and your answer are' : 'The graph is'} kept in My graphs.`]
    : [];
  offerUndo(lab, { topic: REPLACED_TOPIC, title, details }, () => reopenWorkspace(lab, workspace.id));
}

export const resetAnswer = (lab: Lab, lesson: Lesson): void =>
  replaceExercise(lab, 'Cleared your answer', () => setExercise(lab, lesson));

export function openAnotherGraph(lab: Lab, lesson: Lesson, exercise: ExerciseId): Promise<void> {
  const { id, title } = lab.state.workspace;
  const seed = (learning.of(lab.state).position?.seed ?? 0) + 1;
  const wording = {
    topic: 'practice graph',
    busy: 'Making another graph…',
    failed: 'Could not make another graph',
  };
  return runOperation(lab, wording, async ({ run }) => {
    const drawing = await run('practiceGraph', { exercise, seed });
    const isStillOpen = lab.state.workspace.id === id && learning.of(lab.state).exercise !== undefined;
    if (isStillOpen)
      replaceExercise(lab, `Replaced ${quoted(title)}`, () => showPracticeGraph(lab, lesson, drawing, seed));
  });
}
