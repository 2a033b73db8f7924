import { ArrowLeft, Check } from 'lucide-react';
import { useLayoutEffect, useMemo } from 'react';
import { isSameGraph } from '../../graph/graph';
import { LOOKING } from '../../lab/feature';
import { IconButton } from '../../ui/common/IconButton';
import { useLab, useSelect } from '../../ui/context';
import { predictMode } from '../predict/predicting';
import { ExerciseForm } from './ExerciseForm';
import { EXERCISES } from './exercises';
import { exampleOf, withFacts } from './facts';
import { learning } from './learning';
import type { Lesson } from './lesson';
import { LESSONS } from './lessons';
import './lessons.css';
import { closeLesson, openPage } from './pages';

function Contents() {
  const lab = useLab();
  const passed = useSelect((state) => learning.of(state).passed);
  return (
    <>
      <h2>Six short lessons</h2>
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
    </>
  );
}

function OpenLesson({ lesson, page }: { lesson: Lesson; page: number }) {
  const lab = useLab();
  const { id, title, pages } = lesson;
  const { task, text, scene, exercise } = pages[page];
  const { graph } = exampleOf(scene).drawing;
  const isAstray = useSelect(
    ({ workspace: { drawing, settings } }) =>
      settings.algorithm !== scene.settings.algorithm || !isSameGraph(drawing.graph, graph),
  );
  const following = LESSONS.at(LESSONS.indexOf(lesson) + 1);
  useLayoutEffect(() => {
    const turnPage = (direction: number) => {
      if (page + direction in lesson.pages) openPage(lab, lesson, page + direction);
    };
    if (scene.predicts) lab.set({ mode: predictMode });
    else if (lab.state.mode === predictMode) lab.set({ mode: LOOKING });
    learning.set(lab, { turnPage, exercise: exercise && !isAstray ? EXERCISES[exercise] : undefined });
    return () => {
      if (lab.state.mode === predictMode) lab.set({ mode: LOOKING });
      learning.set(lab, { turnPage: undefined, exercise: undefined });
    };
  }, [lab, lesson, page, scene, exercise, isAstray]);
  const [first, ...paragraphs] = useMemo(
    () => [task, ...text].map((words) => withFacts(words, graph)),
    [task, text, graph],
  );
  const isLast = page === pages.length - 1;
  return (
    <>
      <div className="lesson-head">
        <IconButton icon={ArrowLeft} label="All lessons" onClick={() => closeLesson(lab)} />
        <h2>{title}</h2>
      </div>
      <div
        key={`${id} ${page}`}
        className="lesson-body"
        tabIndex={0}
        role="group"
        aria-label={`Page ${page + 1}`}
      >
        <p className="task" role="status" aria-label="Task">
          <b>{exercise ? 'Exercise.' : 'Try it.'}</b> {first}
        </p>
        {paragraphs.map((words) => (
          <p key={words}>{words.split('*').map((part, i) => (i % 2 === 1 ? <b key={i}>{part}</b> : part))}</p>
        ))}
        {isAstray && (
          <button type="button" className="button" onClick={() => openPage(lab, lesson, page)}>
            Bring back this page's picture
          </button>
        )}
        {!isAstray && exercise && (
          <ExerciseForm
            exercise={EXERCISES[exercise]}
            onPassed={() => learning.set(lab, { passed: [...learning.of(lab.state).passed, id] })}
          />
        )}
      </div>
      <div className="lesson-foot">
        <button
          type="button"
          className="button"
          disabled={page === 0}
          onClick={() => openPage(lab, lesson, page - 1)}
        >
          Back
        </button>
        <span className="muted">
          {page + 1} of {pages.length}
        </span>
        {!isLast && (
          <button type="button" className="button primary" onClick={() => openPage(lab, lesson, page + 1)}>
            Continue
          </button>
        )}
        {isLast && (
          <button
            type="button"
            className="button"
            onClick={() => (following ? openPage(lab, following, 0) : closeLesson(lab))}
          >
            {following ? 'Next lesson' : 'Finish'}
          </button>
        )}
      </div>
    </>
  );
}

export default function LessonPanel() {
  const place = useSelect((state) => learning.of(state).place);
  const lesson = LESSONS.find(({ id }) => id === place?.id);
  return (
    <section className="lesson card" aria-label="Lesson">
      {lesson && place ? (
        <OpenLesson lesson={lesson} page={Math.min(place.page, lesson.pages.length - 1)} />
      ) : (
        <Contents />
      )}
    </section>
  );
}
