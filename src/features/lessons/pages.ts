import type { Drawing } from '../../graph/drawing';
import type { Lab } from '../../lab/lab';
import { seek } from '../../lab/run';
import { tableAnswer } from '../../lab/table-answer';
import { openWorkspace } from '../../lab/workspace';
import { exampleOf } from './facts';
import { assignment } from './homework';
import { learning, type PageDraft, setPicked } from './learning';
import type { Lesson } from './lesson';
import { LESSONS } from './lessons';

/** Saves the answer to the open exercise, so that `openPage` can restore it. */
function saveDraft(lab: Lab): void {
  const {
    title,
    drawing,
    settings: { hand, given, game, minor, bramble },
  } = lab.state.workspace;
  const { position, exercise, picked, drafts } = learning.of(lab.state);
  const { entries } = tableAnswer.of(lab.state);
  if (position && exercise)
    learning.set(lab, {
      drafts: {
        ...drafts,
        [`${position.id} ${position.page}`]: {
          title,
          drawing,
          seed: position.seed,
          picked,
          entries,
          assigned: assignment.of(lab.state),
          settings: { hand, given, game, minor, bramble },
        },
      },
    });
}

function openScene(
  lab: Lab,
  { id, pages }: Lesson,
  index: number,
  { picked = [], entries, seed, assigned, settings, ...graph }: PageDraft,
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
    if (!at) seek(lab, 0);
    else if (at === 'end') seek(lab, Infinity);
    else seek(lab, ({ run }) => run.steps.findIndex(({ line }) => line === at.line));
  });
}

/** Opens a lesson's page, with its saved answer if it has one. Undo leads back to the previous graph. */
export function openPage(lab: Lab, lesson: Lesson, index: number): void {
  const { id, scene, exercise } = lesson.pages[index];
  const example = exampleOf(scene);
  saveDraft(lab);
  const draft = exercise && learning.of(lab.state).drafts[`${lesson.id} ${id}`];
  openScene(lab, lesson, index, draft ?? { title: scene.title ?? example.title, drawing: example.drawing });
}

/** Opens a lesson's exercise on the open graph, with an empty answer. Homework for the same lesson is kept. */
export function setExercise(lab: Lab, lesson: Lesson, isAuthor = assignment.of(lab.state).isAuthor): void {
  const { homework } = assignment.of(lab.state);
  const assigned = { homework: homework?.lesson === lesson.id ? homework : undefined, isAuthor };
  const { title, drawing } = lab.state.workspace;
  openScene(lab, lesson, lesson.pages.length - 1, {
    title,
    drawing,
    assigned,
    seed: learning.of(lab.state).position?.seed,
  });
}

export function showPracticeGraph(lab: Lab, lesson: Lesson, drawing: Drawing, seed: number): void {
  openScene(lab, lesson, lesson.pages.length - 1, { title: `Practice graph ${seed}`, drawing, seed });
}

/** Opens the previous or the next page, which may be in another lesson. After the very last page come the contents. */
export function turnPageFrom(lab: Lab, lesson: Lesson, page: number, direction: 1 | -1): void {
  const other = LESSONS[LESSONS.findIndex(({ id }) => id === lesson.id) + direction] as Lesson | undefined;
  if (page + direction in lesson.pages) openPage(lab, lesson, page + direction);
  else if (other) openPage(lab, other, direction > 0 ? 0 : other.pages.length - 1);
  else if (direction > 0) closeLesson(lab);
}

export function closeLesson(lab: Lab): void {
  saveDraft(lab);
  learning.set(lab, { position: undefined });
}
