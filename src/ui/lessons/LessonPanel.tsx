import { ArrowLeft, Check } from 'lucide-react';
import { useLayoutEffect, useMemo } from 'react';
import { isSameGraph } from '../../graph/graph';
import { EXERCISES } from '../../lessons/exercises';
import { exampleOf, withFacts } from '../../lessons/facts';
import type { Lesson } from '../../lessons/lesson';
import { LESSONS } from '../../lessons/lessons';
import { useLearning } from '../../state/learning';
import { setPredicting } from '../../state/predicting';
import { useWorkspace } from '../../state/workspace';
import { IconButton } from '../common/IconButton';
import { ExerciseForm } from './ExerciseForm';
import './lessons.css';
import { closeLesson, openPage } from './open-page';

function Contents() {
  const passed = useLearning((learning) => learning.passed);
  return (
    <>
      <h2>Six short lessons</h2>
      <ol className="contents">
        {LESSONS.map(({ id, title, summary }, i) => (
          <li key={id}>
            <button type="button" onClick={() => openPage(LESSONS[i], 0)}>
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
  const { id, title, pages } = lesson;
  const { task, text, scene, exercise } = pages[page];
  const { graph } = exampleOf(scene).drawing;
  const isAstray = useWorkspace(
    ({ drawing, settings }) =>
      settings.algorithm !== scene.settings.algorithm || !isSameGraph(drawing.graph, graph),
  );
  const following = LESSONS.at(LESSONS.indexOf(lesson) + 1);
  useLayoutEffect(() => {
    const turnPage = (direction: number) => {
      if (page + direction in lesson.pages) openPage(lesson, page + direction);
    };
    setPredicting(scene.predicts ?? false);
    useLearning.setState({ turnPage, exercise: exercise && !isAstray ? EXERCISES[exercise] : undefined });
    return () => {
      setPredicting(false);
      useLearning.setState({ turnPage: undefined, exercise: undefined });
    };
  }, [lesson, page, scene, exercise, isAstray]);
  const [first, ...paragraphs] = useMemo(
    () => [task, ...text].map((words) => withFacts(words, graph)),
    [task, text, graph],
  );
  const isLast = page === pages.length - 1;
  return (
    <>
      <div className="lesson-head">
        <IconButton icon={ArrowLeft} label="All lessons" onClick={closeLesson} />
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
          <button type="button" className="button" onClick={() => openPage(lesson, page)}>
            Bring back this page's picture
          </button>
        )}
        {!isAstray && exercise && (
          <ExerciseForm
            exercise={EXERCISES[exercise]}
            onPassed={() => useLearning.setState(({ passed }) => ({ passed: [...passed, id] }))}
          />
        )}
      </div>
      <div className="lesson-foot">
        <button
          type="button"
          className="button"
          disabled={page === 0}
          onClick={() => openPage(lesson, page - 1)}
        >
          Back
        </button>
        <span className="muted">
          {page + 1} of {pages.length}
        </span>
        {!isLast && (
          <button type="button" className="button primary" onClick={() => openPage(lesson, page + 1)}>
            Continue
          </button>
        )}
        {isLast && (
          <button
            type="button"
            className="button"
            onClick={() => (following ? openPage(following, 0) : closeLesson())}
          >
            {following ? 'Next lesson' : 'Finish'}
          </button>
        )}
      </div>
    </>
  );
}

export default function LessonPanel() {
  const place = useWorkspace((workspace) => workspace.settings.lesson);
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
