import type { Lab } from '../../lab/lab';
import { seek } from '../../lab/run';
import { openWorkspace } from '../../lab/workspace';
import { exampleOf } from './facts';
import { learning, setPicked } from './learning';
import type { Lesson } from './lesson';

function keepAnswer(lab: Lab): void {
  const { hand, given } = lab.state.workspace.settings;
  const { place, exercise, picked, drafts } = learning.of(lab.state);
  if (place && exercise) learning.set(lab, { drafts: { ...drafts, [place.id]: { hand, given, picked } } });
}

/** Sets the live views to a lesson's page. Undo leads back to the graph from before. */
export function openPage(lab: Lab, { id, pages }: Lesson, page: number): void {
  const { scene, exercise } = pages[page];
  const { title, drawing } = exampleOf(scene);
  const { at } = scene;
  lab.batch(() => {
    keepAnswer(lab);
    const { picked = [], ...answer } = (exercise && learning.of(lab.state).drafts[id]) ?? {};
    const settings = { ties: 'lowest', from: undefined, ...scene.settings, ...answer } as const;
    openWorkspace(lab, {
      title,
      origin: 'example',
      drawing,
      settings,
      fields: { 'settings.lesson': { id, page } },
    });
    setPicked(lab, [...picked]);
    seek(
      lab,
      at === 'end' ? Infinity : at ? ({ run }) => run.steps.findIndex(({ line }) => line === at.line) : 0,
    );
  });
}

export function closeLesson(lab: Lab): void {
  keepAnswer(lab);
  learning.set(lab, { place: undefined });
}
