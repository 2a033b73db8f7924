import { ArrowLeft } from 'lucide-react';
import { useLayoutEffect, useMemo } from 'react';
import { isSameGraph } from '../../graph/graph';
import { LOOKING } from '../../lab/feature';
import { IconButton } from '../../ui/common/IconButton';
import { useGraph, useLab, useSelect } from '../../ui/context';
import { predictMode } from '../predict/predicting';
import { Contents } from './Contents';
import { ExerciseForm } from './ExerciseForm';
import { type Exercise, EXERCISES } from './exercises';
import { exampleOf, withFacts } from './facts';
import { objectionTo } from './instances';
import { learning } from './learning';
import type { Lesson } from './lesson';
import { LESSONS } from './lessons';
import { LessonText } from './LessonText';
import { closeLesson, openPage, turnFrom } from './pages';
import './lessons.css';

function OpenLesson({ lesson, page }: { lesson: Lesson; page: number }) {
  const lab = useLab();
  const { id, title, pages } = lesson;
  const { task, text, scene, exercise } = pages[page];
  const open = useGraph();
  const isSetUp = useSelect(
    ({ workspace: { settings } }) =>
      settings.algorithm === scene.settings.algorithm &&
      (!exercise || ((EXERCISES[exercise] as Exercise).isSetUp?.(settings) ?? true)),
  );
  // An exercise can be done on any graph that suits it.
  const graph = useMemo(() => {
    const own = exampleOf(scene).drawing.graph;
    return isSameGraph(open, own) || (exercise && !objectionTo(EXERCISES[exercise], open)) ? open : own;
  }, [open, scene, exercise]);
  const isAstray = !isSetUp || graph !== open;
  const following = LESSONS.at(LESSONS.findIndex((other) => other.id === id) + 1);
  useLayoutEffect(() => {
    const turnPage = (direction: 1 | -1) => turnFrom(lab, lesson, page, direction);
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
        {paragraphs.map((words) => (
          <p key={words} className={words.startsWith('- ') ? 'item' : undefined}>
            <LessonText text={words.replace(/^- /, '')} isLinked={!isAstray} />
          </p>
        ))}
        <p className="task" role="status" aria-label="Task">
          <b>{exercise ? 'Exercise.' : 'Try it.'}</b> <LessonText text={first} isLinked={!isAstray} />
        </p>
        {isAstray && (
          <button type="button" className="button" onClick={() => openPage(lab, lesson, page)}>
            Bring back this page's picture
          </button>
        )}
        {!isAstray && exercise && <ExerciseForm exercise={EXERCISES[exercise]} lesson={lesson} />}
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
        <button
          type="button"
          className={isLast ? 'button' : 'button primary'}
          onClick={() => turnFrom(lab, lesson, page, 1)}
        >
          {!isLast ? 'Continue' : following ? 'Next lesson' : 'Finish'}
        </button>
      </div>
    </>
  );
}

export default function LessonPanel() {
  const place = useSelect((state) => learning.of(state).place);
  const listed = LESSONS.find(({ id }) => id === place?.id);
  const lesson = listed?.retired?.pages.some(({ id }) => id === place?.page) ? listed.retired : listed;
  return (
    <section className="lesson card" aria-label="Lesson">
      {lesson && place ? (
        <OpenLesson
          lesson={lesson}
          page={Math.max(
            0,
            lesson.pages.findIndex(({ id }) => id === place.page),
          )}
        />
      ) : (
        <Contents />
      )}
    </section>
  );
}
