import { EXERCISES } from '../../lessons/exercises';
import { exampleOf } from '../../lessons/facts';
import { LESSONS } from '../../lessons/lessons';
import { useLearning } from '../../state/learning';
import { seek } from '../../state/player';
import { setPredicting } from '../../state/predicting';
import { useRun } from '../../state/run';
import { openWorkspace, useWorkspace } from '../../state/workspace';

let stopWaiting = () => {};

/** Sets the live views to a lesson's page. Undo leads back to the graph from before. */
export function openPage(lesson: number, page: number): void {
  const { scene, exercise } = LESSONS[lesson].pages[page];
  const { title, drawing } = exampleOf(scene);
  const { at } = scene;
  stopWaiting();
  setPredicting(scene.predicts ?? false);
  openWorkspace({ title, drawing, settings: { ties: 'lowest', from: undefined, ...scene.settings } });
  useLearning.setState({
    place: { lesson, page },
    opening: useWorkspace.getState().opening,
    exercise: exercise && EXERCISES[exercise],
    picked: [],
  });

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
  setPredicting(false);
  useLearning.setState({ place: undefined, exercise: undefined });
}
