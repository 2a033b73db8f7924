import type { Settings } from '../../formats/workspace/document';
import { exampleOf } from '../../lessons/facts';
import type { Lesson } from '../../lessons/lesson';
import { setPicked, useLearning } from '../../state/learning';
import { seek } from '../../state/player';
import { useRun } from '../../state/run';
import { changeSettings, openWorkspace, useWorkspace } from '../../state/workspace';

let stopWaiting = () => {};

/** Answers in the making, by lesson, so that paging back to reread loses nothing. */
const drafts = new Map<string, { settings: Pick<Settings, 'hand' | 'given'>; picked: readonly number[] }>();

function keepAnswer(): void {
  const { lesson, hand, given } = useWorkspace.getState().settings;
  const { exercise, picked } = useLearning.getState();
  if (lesson && exercise) drafts.set(lesson.id, { settings: { hand, given }, picked });
}

/** Sets the live views to a lesson's page. Undo leads back to the graph from before. */
export function openPage({ id, pages }: Lesson, page: number): void {
  const { scene, exercise } = pages[page];
  const { title, drawing } = exampleOf(scene);
  const { at } = scene;
  stopWaiting();
  keepAnswer();
  const draft = exercise && drafts.get(id);
  openWorkspace({
    title,
    drawing,
    settings: {
      ties: 'lowest',
      from: undefined,
      ...scene.settings,
      ...draft?.settings,
      lesson: { id, page },
    },
  });
  setPicked(draft?.picked ?? []);

  const arrive = () => {
    const { timeline } = useRun.getState();
    if (!timeline) return;
    stopWaiting();
    seek(at === 'end' ? Infinity : at ? timeline.run.steps.findIndex(({ line }) => line === at.line) : 0);
  };
  stopWaiting = useRun.subscribe(arrive);
  arrive();
}

export function closeLesson(): void {
  keepAnswer();
  changeSettings({ lesson: undefined });
}
