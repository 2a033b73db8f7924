import { ArrowLeft } from 'lucide-react';
import { useLayoutEffect, useMemo, useState } from 'react';
import { isSameGraph } from '../../graph/graph';
import { setPredicting } from '../../lab/screen';
import { IconButton } from '../../ui/common/IconButton';
import { SmallButton } from '../../ui/common/SmallButton';
import { useGraph, useLab, useSelect } from '../../ui/context';
import { Contents } from './Contents';
import { ExerciseForm } from './ExerciseForm';
import { type Exercise, EXERCISES } from './exercises';
import { exampleOf } from './facts';
import { assignment } from './homework';
import { HomeworkEditor } from './HomeworkEditor';
import { learning } from './learning';
import type { Lesson } from './lesson';
import { LESSONS } from './lessons';
import { LessonText } from './LessonText';
import { closeLesson, openPage, turnPageFrom } from './pages';
import { whyCannotBeSet } from './practice-graphs';
import { useTreewidth } from './useTreewidth';
import { wordingOf } from './wording';
import './lessons.css';
import './phone-exercise.css';

function LessonPage({ lesson, page }: { lesson: Lesson; page: number }) {
  const lab = useLab();
  const { id, title, pages } = lesson;
  const { scene, exercise } = pages[page];
  const openGraph = useGraph();
  const isSetUp = useSelect(({ workspace: { settings } }) => {
    if (settings.algorithm !== scene.settings.algorithm) return false;
    const definition: Exercise | undefined = exercise && EXERCISES[exercise];
    return definition?.isSetUp?.(settings) ?? true;
  });
  // An exercise can be done on any graph that suits it.
  const graph = useMemo(() => {
    const sceneGraph = exampleOf(scene).drawing.graph;
    if (isSameGraph(openGraph, sceneGraph)) return openGraph;
    return exercise && !whyCannotBeSet(EXERCISES[exercise], openGraph) ? openGraph : sceneGraph;
  }, [openGraph, scene, exercise]);
  // The user may have changed the graph or the algorithm, so that the pictures no longer match the text.
  const hasLeftScene = !isSetUp || graph !== openGraph;
  const nextLesson = LESSONS.at(LESSONS.findIndex((other) => other.id === id) + 1);
  useLayoutEffect(() => {
    const turnPage = (direction: 1 | -1) => turnPageFrom(lab, lesson, page, direction);
    setPredicting(lab, Boolean(scene.predicts));
    learning.set(lab, { turnPage, exercise: exercise && !hasLeftScene ? EXERCISES[exercise] : undefined });
    return () => {
      setPredicting(lab, false);
      learning.set(lab, { turnPage: undefined, exercise: undefined });
    };
  }, [lab, lesson, page, scene, exercise, hasLeftScene]);
  const { homework, isAuthor } = useSelect(assignment.of);
  const hidesTarget = homework?.hidesTarget === true;
  const treewidth = useTreewidth(graph);
  const { task, text } = useMemo(
    () => wordingOf(pages[page], graph, { treewidth, hidesTarget }),
    [pages, page, graph, treewidth, hidesTarget],
  );
  const speaksOfBags = /\bbags?\b/.test(task);
  const customTask = homework?.task?.trim();
  const isExercise = exercise !== undefined && !hasLeftScene;
  const [showsNotes, setShowsNotes] = useState(false);
  const isLast = page === pages.length - 1;
  const lastPageLabel = nextLesson ? 'Next lesson' : 'Finish';
  return (
    <>
      <div className="lesson-head">
        <IconButton icon={ArrowLeft} label="All lessons" onClick={() => closeLesson(lab)} />
        <h2>{title}</h2>
        {isExercise && (
          <SmallButton aria-expanded={showsNotes} onClick={() => setShowsNotes(!showsNotes)}>
            Notes
          </SmallButton>
        )}
      </div>
      <div
        key={`${id} ${page}`}
        className={`lesson-body ${isExercise ? 'exercise' : ''} ${showsNotes ? 'shows-notes' : ''}`}
        tabIndex={0}
        role="group"
        aria-label={`Page ${page + 1}`}
      >
        {text.map((words, i) => (
          <p key={i} className={words.startsWith('- ') ? 'note item' : 'note'}>
            <LessonText text={words.replace(/^- /, '')} isLinked={!hasLeftScene} />
          </p>
        ))}
        <p className={speaksOfBags ? 'task about-bags' : 'task'} role="status" aria-label="Task">
          <b>{exercise ? 'Exercise.' : 'Try it.'}</b>{' '}
          {customTask ? (
            <bdi className="own-task">{customTask}</bdi>
          ) : (
            <LessonText text={task} isLinked={!hasLeftScene} />
          )}
        </p>
        {isExercise && isAuthor && (
          <HomeworkEditor lesson={lesson} page={pages[page]} exercise={EXERCISES[exercise]} />
        )}
        {hasLeftScene && (
          <button type="button" className="button" onClick={() => openPage(lab, lesson, page)}>
            Bring back this page's picture
          </button>
        )}
        {isExercise && <ExerciseForm exerciseId={exercise} lesson={lesson} treewidth={treewidth} />}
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
          onClick={() => turnPageFrom(lab, lesson, page, 1)}
        >
          {isLast ? lastPageLabel : 'Continue'}
        </button>
      </div>
    </>
  );
}

export default function LessonPanel() {
  const position = useSelect((state) => learning.of(state).position);
  const listed = LESSONS.find(({ id }) => id === position?.id);
  const lesson = listed?.retired?.pages.some(({ id }) => id === position?.page) ? listed.retired : listed;
  return (
    <section className="lesson card" aria-label="Lesson">
      {lesson && position ? (
        <LessonPage
          lesson={lesson}
          page={Math.max(
            0,
            lesson.pages.findIndex(({ id }) => id === position.page),
          )}
        />
      ) : (
        <Contents />
      )}
    </section>
  );
}
