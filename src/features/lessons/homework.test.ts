import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { minWeight } from '../../algorithms/network';
import { writeWorkspace } from '../../formats/workspace/document';
import { readWorkspace } from '../../formats/workspace/read';
import { vertices } from '../../graph/graph';
import { changeScreen, isWidthHidden } from '../../lab/screen';
import { snapshotOf } from '../../lab/snapshot';
import { openSnapshot } from '../../lab/workspace';
import { graphOf } from '../../testing/graphs';
import { openTab } from '../../testing/lab';
import { plainText } from '../../trace/sentence';
import { EXERCISES } from './exercises';
import { exampleOf } from './facts';
import { assignment } from './homework';
import { LESSONS } from './lessons';
import { phrasesOf } from './markup';
import { setExercise, showPracticeGraph } from './pages';
import { provedTreewidth } from './tasks';
import { wordingOf } from './wording';

await minWeight.prepare();

const FROZEN = readFileSync('src/testing/frozen/workspace-1-homework.json', 'utf8');
const PAGES = LESSONS.flatMap(({ pages }) => pages).filter(({ exercise }) => exercise);
const pageOf = (id) => PAGES.find(({ exercise }) => exercise === id);

test('homework of version 1 opens whole, outlasts Reset, and does not go on to a practice graph', async () => {
  const { lab } = await openTab();
  const lesson = LESSONS.find(({ id }) => id === 'elimination');
  const stored = () => JSON.parse(writeWorkspace(snapshotOf(lab))).settings.homework;
  openSnapshot(lab, readWorkspace(FROZEN), { origin: 'own' });
  setExercise(lab, lesson);
  expect(stored()).toEqual(JSON.parse(FROZEN).settings.homework);
  changeScreen(lab, { isRevealed: true });
  expect(isWidthHidden(lab, lab.state)).toBe(true);
  assignment.set(lab, { isSolved: true });
  expect(isWidthHidden(lab, lab.state)).toBe(false);
  showPracticeGraph(lab, lesson, exampleOf(lesson.pages[0].scene).drawing, 1);
  expect(stored()).toBeUndefined();
});

test('a task that is no text is refused by name', async () => {
  const { lab } = await openTab();
  const damaged = readWorkspace(FROZEN.replace('"Find a *best* ordering."', '7'));
  expect(() => openSnapshot(lab, damaged, { origin: 'own' })).toThrow('homework');
});

test.each(PAGES)('on another graph, the page of $exercise says nothing about its own graph', (page) => {
  const { task, text } = wordingOf(page, graphOf('p-q-r-s-p'), { treewidth: 2, hidesTarget: true });
  for (const { words, target = '' } of [task, ...text].flatMap((line) => phrasesOf(line, false))) {
    expect(words).not.toMatch(/grid|lattice|column/i);
    expect(target).not.toMatch(/^(vertex|vertices|edge|bag|link) /);
  }
});

test('the recipe for a bramble is shown on the grid', () => {
  const page = PAGES.find(({ exercise }) => exercise === 'largest-bramble');
  const { graph } = exampleOf(page.scene).drawing;
  expect(wordingOf(page, graph, { treewidth: 4 }).text.at(-1)).toMatch(/^On this grid, make the last row/);
});

test.each(PAGES)('with its target withheld, the page of $exercise states no figure', (page) => {
  const { graph } = exampleOf(page.scene).drawing;
  const { task, text } = wordingOf(page, graph, { treewidth: provedTreewidth(graph), hidesTarget: true });
  expect([task, ...text].join(' ').replace(`all ${graph.names.length} `, '')).not.toMatch(/\d/);
});

test.each([
  ['optimal-decomposition', (graph) => ({ given: { bags: [vertices(graph)], edges: [] } }), 2],
  ['optimal-ordering', (graph) => ({ picked: [4, ...vertices(graph).toSpliced(4, 1)] }), 3],
  ['minimum-separator', (graph) => ({ picked: vertices(graph).slice(1, -1) }), 2],
  ['dense-subgraph', () => ({ picked: [0] }), 3],
  ['largest-bramble', () => ({ bramble: [[0]] }), 5],
  ['small-tables', (graph) => ({ picked: vertices(graph) }), 48],
])('a wrong answer to %s is told the target only if that is not withheld', (id, answerOn, target) => {
  const { graph } = exampleOf(pageOf(id).scene).drawing;
  const figuresOf = (hidesTarget) => {
    const { isRight, sentence } = EXERCISES[id].grade(
      graph,
      { picked: [], ...answerOn(graph) },
      { treewidth: provedTreewidth(graph), hidesTarget },
    );
    expect(isRight).toBe(false);
    return (plainText(sentence, graph.names).match(/\d+/g) ?? []).map(Number);
  };
  expect(figuresOf(false)).toContain(target);
  expect(figuresOf(true)).not.toContain(target);
});
