import { expect, test } from 'vitest';
import { changeScreen } from '../../lab/screen';
import { editDrawing } from '../../lab/workspace';
import { openTab, tick } from '../../testing/lab';
import { openInput } from '../open/open';
import { EXERCISES } from './exercises';
import { learning, setPicked } from './learning';
import { LESSONS } from './lessons';
import { closeLesson, openPage, setExercise, turnPageFrom } from './pages';
import { openAnotherGraph, resetAnswer } from './replace-exercise';

const exerciseOf = ({ pages }) => EXERCISES[pages.at(-1).exercise];
const lesson = LESSONS.find((one) => exerciseOf(one).input === 'set')!;
const askForAnother = (lab) => openAnotherGraph(lab, lesson, lesson.pages.at(-1)!.exercise!);
const another = (tab) => tab.finish(askForAnother(tab.lab));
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
  learning.set(tab.lab, { exercise: exerciseOf(lesson) });
  setPicked(tab.lab, [0, 2]);
  return tab;
}

test.each([
  ['Another graph', another],
  ['Another graph, twice', (tab) => another(tab).then(() => another(tab))],
  ['Reset', ({ lab }) => resetAnswer(lab, lesson)],
])('after %s, an unfinished answer comes back by Undo, and from My graphs', async (_, replace) => {
  const first = await homework();
  const { lab } = first;
  await replace(first);
  expect(workIn(lab)).not.toEqual(HOMEWORK);
  undo(lab);
  expect(workIn(lab)).toEqual(HOMEWORK);

  const tab = await homework();
  await replace(tab);
  const after = await tab.reload();
  const kept: unknown[] = [];
  for (const entry of await after.listed()) {
    await after.autosave.open(entry, true);
    kept.push(workIn(after.lab));
  }
  expect(kept).toContainEqual(HOMEWORK);
});

test.each([
  ['another page', (lab) => openPage(lab, lesson, 0)],
  ['the next lesson', (lab) => turnPageFrom(lab, lesson, lesson.pages.length - 1, 1)],
  ['the list of lessons', closeLesson],
  ['another tab', (lab) => changeScreen(lab, { tab: 'explore' })],
])('the notice with Undo stays on its page, and does not follow the user to %s', async (_, leave) => {
  for (const replace of [another, ({ lab }) => Promise.resolve(resetAnswer(lab, lesson))]) {
    const tab = await homework();
    const topics = () => tab.lab.state.notices.map(({ topic }) => topic);
    await replace(tab);
    setPicked(tab.lab, [1]);
    expect(topics()).toContain('exercise');
    leave(tab.lab);
    expect(topics()).not.toContain('exercise');
  }
});

test('going back to the homework leaves the edits of the other graph alone', async () => {
  const tab = await homework();
  const { lab, autosave, listed } = tab;
  await another(tab);
  editDrawing(lab, (drawing) => ({ ...drawing, positions: drawing.positions.with(0, { x: 77, y: 77 }) }));
  await tick();
  undo(lab);
  await autosave.open((await listed()).find(({ title }) => title === 'Practice graph 1')!);
  expect(lab.state.workspace.drawing.positions[0]).toEqual({ x: 77, y: 77 });
});

test('a practice graph that arrives after the page was turned is dropped', async () => {
  const tab = await homework();
  const { lab } = tab;
  const asked = askForAnother(lab);
  openPage(lab, lesson, 0);
  const { workspace } = lab.state;
  await tab.finish(asked);
  expect(lab.state.workspace).toBe(workspace);
});
