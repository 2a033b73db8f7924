import { useId } from 'react';
import { useLab, useSelect } from '../../ui/context';
import type { Exercise } from './exercises';
import { assignment, type Homework, MAX_TASK_CHARACTERS } from './homework';
import type { Lesson, Page } from './lesson';

/** The form in which a lecturer edits homework. The page around it shows at once what the student will see. */
export function HomeworkEditor({
  lesson,
  page,
  exercise,
}: {
  lesson: Lesson;
  page: Page;
  exercise: Exercise;
}) {
  const lab = useLab();
  const id = useId();
  const { task = '', hidesTarget = false } = useSelect((state) => assignment.of(state).homework) ?? {};
  const edit = (change: Pick<Homework, 'task' | 'hidesTarget'>) => {
    const edited: Homework = { version: 1, lesson: lesson.id, page: page.id, task, hidesTarget, ...change };
    lab.batch(() => {
      assignment.set(lab, {
        homework: edited.task || edited.hidesTarget ? edited : undefined,
        isSolved: false,
      });
      // The edited homework is the user's own work, so the workspace must be kept in My graphs.
      lab.set({ workspace: { ...lab.state.workspace, origin: 'own' } });
    });
  };
  return (
    <details className="homework-editor">
      <summary>Edit this homework</summary>
      <div className="field">
        <label htmlFor={id}>The task in your own words</label>
        <textarea
          id={id}
          rows={3}
          dir="auto"
          maxLength={MAX_TASK_CHARACTERS}
          placeholder="Leave this empty to keep the usual task."
          value={task}
          onChange={({ target }) => edit({ task: target.value })}
        />
      </div>
      {exercise.taskWithoutTarget && (
        <label className="withhold">
          <input
            type="checkbox"
            checked={hidesTarget}
            onChange={({ target }) => edit({ hidesTarget: target.checked })}
          />
          Withhold the target until the answer is right
        </label>
      )}
      <p className="muted small">Then choose Share. Whoever opens the link does not see this form.</p>
    </details>
  );
}
