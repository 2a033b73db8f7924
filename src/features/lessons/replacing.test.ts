import { expect, test } from 'vitest';
import { editDrawing } from '../../lab/workspace';
import { openTab, tick } from '../../testing/lab';
import { openInput } from '../open/open';
import { EXERCISES } from './exercises';
import { learning, setPicked } from './learning';
import { LESSONS } from './lessons';
import { setExercise } from './pages';
import { resetAnswer, takeAnotherGraph } from './replacing';

const exerciseOf = ({ pages }) => EXERCISES[pages.at(-1).exercise];
const lesson = LESSONS.find((one) => exerciseOf(one).input === 'set')!;
const another = (lab) => takeAnotherGraph(lab, lesson, exerciseOf(lesson));
const undo = (lab) => lab.state.notices.find(({ topic }) => topic === 'exercise').actions[0].run();
const workIn = ({ state }) => [state.workspace.drawing.graph.names, learning.of(state).picked];
const HOMEWORK = [
  ['p', 'q', 'r'],
  [0, 2],
];

async function homework() {
  const tab = await openTab();
  await tab.finish(openInput(tab.lab, 'Homework', { content: 'p-q-r' }));
  setExercise(tab.lab, lesson);
  setPicked(tab.lab, [0, 2]);
  return tab;
}

test.each([
  ['Another graph', another],
  ['Another graph, twice', (lab) => [1, 2].forEach(() => another(lab))],
  ['Reset', (lab) => resetAnswer(lab, lesson)],
])('after %s, an unfinished answer comes back by Undo, and from My graphs', async (_, replace) => {
  const { lab } = await homework();
  replace(lab);
  expect(workIn(lab)).not.toEqual(HOMEWORK);
  undo(lab);
  expect(workIn(lab)).toEqual(HOMEWORK);

  const tab = await homework();
  replace(tab.lab);
  const after = await tab.reload();
  const kept: unknown[] = [];
  for (const entry of await after.listed()) {
    await after.autosave.open(entry, true);
    kept.push(workIn(after.lab));
  }
  expect(kept).toContainEqual(HOMEWORK);
});

test('going back to the homework leaves the edits of the other graph alone', async () => {
  const { lab, autosave, listed } = await homework();
  another(lab);
  editDrawing(lab, (drawing) => ({ ...drawing, positions: drawing.positions.with(0, { x: 77, y: 77 }) }));
  await tick();
  undo(lab);
  await autosave.open((await listed()).find(({ title }) => title === 'Practice graph 1')!);
  expect(lab.state.workspace.drawing.positions[0]).toEqual({ x: 77, y: 77 });
});
