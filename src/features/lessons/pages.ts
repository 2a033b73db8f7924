import type { Drawing } from '../../graph/drawing';
import type { Lab } from '../../lab/lab';
import { seek } from '../../lab/run';
import { tableAnswer } from '../../lab/table-answer';
import { openWorkspace } from '../../lab/workspace';
import { exampleOf } from './facts';
import { assignment } from './homework';
import { type Draft, learning, setPicked } from './learning';
import type { Lesson } from './lesson';
import { LESSONS } from './lessons';

function keepAnswer(lab: Lab): void {
  const {
    title,
    drawing,
    settings: { hand, given, game, minor, bramble },
  } = lab.state.workspace;
  const { place, exercise, picked, drafts } = learning.of(lab.state);
  const { entries } = tableAnswer.of(lab.state);
  if (place && exercise)
    learning.set(lab, {
      drafts: {
        ...drafts,
        [`${place.id} ${place.page}`]: {
          title,
          drawing,
          seed: place.seed,
          picked,
          entries,
          assigned: assignment.of(lab.state),
          settings: { hand, given, game, minor, bramble },
        },
      },
    });
}

function show(
  lab: Lab,
  { id, pages }: Lesson,
  index: number,
  { picked = [], entries, seed, assigned, settings, ...graph }: Draft,
): void {
  const { id: page, scene } = pages[index];
  const { at } = scene;
  lab.batch(() => {
    openWorkspace(lab, {
      ...graph,
      origin: 'example',
      settings: { ties: 'lowest', from: undefined, ...scene.settings, ...settings },
      fields: {
        'settings.lesson': { id, page, seed },
        'settings.entries': entries,
        'settings.homework': assigned?.homework,
      },
    });
    assignment.set(lab, { isAuthor: assigned?.isAuthor });
    setPicked(lab, [...picked]);
    seek(
      lab,
      at === 'end' ? Infinity : at ? ({ run }) => run.steps.findIndex(({ line }) => line === at.line) : 0,
    );
  });
}

/** Sets the live views to a lesson's page. Undo leads back to the graph from before. */
export function openPage(lab: Lab, lesson: Lesson, index: number): void {
  const { id, scene, exercise } = lesson.pages[index];
  const { title: own, drawing } = exampleOf(scene);
  const title = scene.title ?? own;
  keepAnswer(lab);
  show(
    lab,
    lesson,
    index,
    (exercise && learning.of(lab.state).drafts[`${lesson.id} ${id}`]) ?? { title, drawing },
  );
}

/** Opens a lesson's exercise, with no answer yet, on the graph that is open. Homework for the same exercise stays. */
export function setExercise(lab: Lab, lesson: Lesson, isAuthor = assignment.of(lab.state).isAuthor): void {
  const { homework } = assignment.of(lab.state);
  const assigned = { homework: homework?.lesson === lesson.id ? homework : undefined, isAuthor };
  const { title, drawing } = lab.state.workspace;
  show(lab, lesson, lesson.pages.length - 1, {
    title,
    drawing,
    assigned,
    seed: learning.of(lab.state).place?.seed,
  });
}

export function showPracticeGraph(lab: Lab, lesson: Lesson, drawing: Drawing, seed: number): void {
  show(lab, lesson, lesson.pages.length - 1, { title: `Practice graph ${seed}`, drawing, seed });
}

/** The page before or after, which may be another lesson's. After the last of all come the contents. */
export function turnFrom(lab: Lab, lesson: Lesson, page: number, direction: 1 | -1): void {
  const other = LESSONS[LESSONS.findIndex(({ id }) => id === lesson.id) + direction] as Lesson | undefined;
  if (page + direction in lesson.pages) openPage(lab, lesson, page + direction);
  else if (other) openPage(lab, other, direction > 0 ? 0 : other.pages.length - 1);
  else if (direction > 0) closeLesson(lab);
}

export function closeLesson(lab: Lab): void {
  keepAnswer(lab);
  learning.set(lab, { place: undefined });
}
