import { ArrowLeft, Check } from 'lucide-react';
import { useMemo } from 'react';
import { EXERCISES } from '../../lessons/exercises';
import { exampleOf, withFacts } from '../../lessons/facts';
import { LESSONS } from '../../lessons/lessons';
import { useLearning } from '../../state/learning';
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
        {LESSONS.map(({ title, summary }, i) => (
          <li key={title}>
            <button type="button" onClick={() => openPage(i, 0)}>
              <span className="badge">
                {passed.includes(i) ? <Check role="img" aria-hidden={false} aria-label="Done:" /> : i + 1}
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

function OpenLesson({ lesson, page }: { lesson: number; page: number }) {
  const { title, pages } = LESSONS[lesson];
  const { task, text, scene, exercise } = pages[page];
  const { graph } = exampleOf(scene).drawing;
  const opening = useLearning((learning) => learning.opening);
  const isAstray = useWorkspace(
    (workspace) =>
      workspace.opening !== opening ||
      workspace.drawing.graph !== graph ||
      workspace.settings.algorithm !== scene.settings.algorithm,
  );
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
        key={`${lesson} ${page}`}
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
            onPassed={() => useLearning.setState(({ passed }) => ({ passed: [...passed, lesson] }))}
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
            onClick={() => (lesson + 1 < LESSONS.length ? openPage(lesson + 1, 0) : closeLesson())}
          >
            {lesson + 1 < LESSONS.length ? 'Next lesson' : 'Finish'}
          </button>
        )}
      </div>
    </>
  );
}

export default function LessonPanel() {
  const place = useLearning((learning) => learning.place);
  return (
    <section className="lesson card" aria-label="Lesson">
      {place ? <OpenLesson {...place} /> : <Contents />}
    </section>
  );
}
