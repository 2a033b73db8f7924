import { Check } from 'lucide-react';
import { useMemo } from 'react';
import { quoted } from '../../graph/words';
import { SelectField } from '../../ui/common/Field';
import { useGraph, useLab, useSelect, useWorkspace } from '../../ui/context';
import { EXERCISES } from './exercises';
import { assignment } from './homework';
import { learning } from './learning';
import type { Lesson } from './lesson';
import { LESSONS } from './lessons';
import { openPage, setExercise } from './pages';
import { whyCannotBeSet } from './practice-graphs';

const exerciseOf = ({ pages }: Lesson) => EXERCISES[pages[pages.length - 1].exercise ?? 'optimal-ordering'];

/** A menu in which a lecturer sets any exercise as homework on the open graph. */
function HomeworkMenu() {
  const lab = useLab();
  const { title } = useWorkspace();
  const graph = useGraph();
  const refusals = useMemo(() => LESSONS.map((lesson) => whyCannotBeSet(exerciseOf(lesson), graph)), [graph]);
  if (refusals.every((refusal) => refusal !== undefined && refusal === refusals[0]))
    return (
      <p className="homework muted small">
        No exercise can be set on {quoted(title)}, because {refusals[0]}.
      </p>
    );
  return (
    <div className="homework">
      <SelectField
        label={`Set an exercise on ${quoted(title)}`}
        value=""
        onChange={(i) => setExercise(lab, LESSONS[Number(i)], true)}
      >
        <option value="" disabled>
          Choose one, then Share it
        </option>
        {LESSONS.map((lesson, i) => (
          <option key={lesson.id} value={i} disabled={refusals[i] !== undefined}>
            {exerciseOf(lesson).name}
            {refusals[i] && ` (${refusals[i]})`}
          </option>
        ))}
      </SelectField>
    </div>
  );
}

export function Contents() {
  const lab = useLab();
  const passed = useSelect((state) => learning.of(state).passed);
  const homework = useSelect((state) => assignment.of(state).homework);
  return (
    <>
      <h2>Short lessons</h2>
      {homework && (
        <button
          type="button"
          className="button primary back-to-homework"
          onClick={() => learning.set(lab, { position: { id: homework.lesson, page: homework.page } })}
        >
          Back to the homework
        </button>
      )}
      <ol className="contents">
        {LESSONS.map(({ id, title, summary }, i) => (
          <li key={id}>
            <button type="button" onClick={() => openPage(lab, LESSONS[i], 0)}>
              <span className="badge">
                {passed.includes(id) ? <Check role="img" aria-hidden={false} aria-label="Done:" /> : i + 1}
              </span>
              <strong>{title}</strong>
              <span className="muted">{summary}</span>
            </button>
          </li>
        ))}
      </ol>
      <HomeworkMenu />
    </>
  );
}
