import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { buildDecomposition } from '../../algorithms/own/building';
import { decompositionOrDefault } from '../../algorithms/tree-computation';
import { type Edge, range, vertices } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { validate } from '../../graph/validate';
import { DEFAULT_MODE } from '../../lab/feature';
import { solverIn } from '../../lab/solvers';
import { changeSettings, undoOrRedo } from '../../lab/workspace';
import { overlap } from '../../layout/geometry';
import { forAllGraphs, graphOf } from '../../testing/graphs';
import { openTab } from '../../testing/lab';
import { plainText } from '../../trace/sentence';
import { openInput } from '../open/open';
import { layOutBoard } from './board-layout';
import { withLink, withoutBag } from './edits';
import { guideOf } from './guide';
import { isTree, isValid, progressOf } from './progress';
import { saveEdit } from './saving';

/** A valid decomposition, with a few vertices and links added or taken away. */
function damaged(graph, seed) {
  const random = seededRandom(seed);
  const { bags, edges } = decompositionOrDefault(graph, undefined);
  const anyBag = () => Math.floor(random() * bags.length);
  let sketch: any = {
    bags: bags.map((bag) => vertices(graph).filter((v) => bag.includes(v) !== random() < 0.02)),
    edges: edges.filter(() => random() > 0.05),
  };
  while (random() < 0.3) sketch = withLink(sketch, anyBag(), anyBag());
  return sketch;
}

test('the checks agree with the validator, and a cycle that they show is one', () => {
  const seen = new Set<string>();
  forAllGraphs(9, 400, (graph, seed) => {
    const sketch = damaged(graph, seed);
    const progress = progressOf(graph, sketch);
    const broken = validate(graph, sketch).map(({ condition }) => condition);
    seen.add(broken[0] ?? 'valid');
    expect(isValid(progress)).toBe(broken.length === 0);
    expect(progress.cycle.length > 0).toBe(broken.includes('acyclic'));
    const ends = progress.cycle.flatMap((link) => sketch.edges[link]);
    for (const bag of ends) expect(ends.filter((other) => other === bag)).toHaveLength(2);
    if (!isTree(progress)) return;
    expect(
      [progress.missing, progress.uncovered, progress.disconnected].map(({ length }) => length > 0),
    ).toEqual((['vertices', 'edges', 'subtrees'] as const).map((condition) => broken.includes(condition)));
  });
  expect(seen.size).toBe(6);
});

function expectClearBoard(sketch, names) {
  const heaped = sketch.bags.map(() => ({ x: 1, y: 0 }));
  for (const places of [undefined, heaped]) {
    const { size, cards } = layOutBoard(sketch, places, names, { w: 350, h: 160 });
    const isCovering = (card, i) => cards.slice(0, i).some((other) => overlap(card, other, 20));
    const isOutside = ({ x, y, w, h }) =>
      Math.min(x - w / 2, y - h / 2, size.w - x - w / 2, size.h - y - h / 2) < 0;
    expect(cards).toHaveLength(sketch.bags.length);
    expect([...cards.filter(isCovering), ...cards.filter(isOutside)]).toEqual([]);
  }
}

test('bags never cover each other or leave the board, wherever they were put', () => {
  forAllGraphs(16, 15, (graph, seed) => expectClearBoard(damaged(graph, seed), graph.names));
  for (const count of [40, 300]) expectClearBoard({ bags: range(count).map(() => [0]), edges: [] }, ['a']);
});

test('a bag takes its links with it, and the other links keep their ends', () => {
  const edges: Edge[] = [
    [0, 1],
    [3, 0],
    [2, 3],
  ];
  const after = withoutBag(
    { bags: [[0], [1], [2], [3]], edges, places: range(4).map((x) => ({ x, y: 0 })) },
    1,
  );
  expect(after.edges.map((link) => link.flatMap((bag) => after.bags[bag]))).toEqual(edges.slice(1));
  expect(after.places.map(({ x }) => x)).toEqual([0, 2, 3]);
});

test('nothing is marked before the first move, and then every edge that is in no bag', () => {
  const graph = graphOf('a-b-c-d');
  const stepFor = (bags) => guideOf({ bags, edges: [] }, progressOf(graph, { bags, edges: [] }), {}).step;
  for (const bags of [[], [[]]]) expect(stepFor(bags).marks).toEqual([]);
  const { marks, sentence } = stepFor([[1, 2]]);
  expect(marks?.flatMap((one) => (one.kind === 'uncovered' ? one.edges.map(String) : []))).toEqual([
    '0,1',
    '2,3',
  ]);
  expect(plainText(sentence, graph.names)).toContain('No bag contains both a and b');
});

test('valid bags are an upper bound until their last move is undone', async () => {
  const tab = await openTab();
  const { lab, pool } = tab;
  await tab.finish(openInput(lab, 'Path', { content: 'p-q-r' }));
  changeSettings(lab, { algorithm: buildDecomposition.id });
  expect(lab.state.mode.id).toBe('build');
  const bags = [
    [0, 1],
    [1, 2],
  ];
  saveEdit(lab, { bags, edges: [] });
  saveEdit(lab, { bags, edges: [[0, 1]] });
  await pool.answer(({ input }) => input.id === 'own-decomposition');
  expect(solverIn(lab.state, 'own-decomposition')?.result?.value).toBe(1);
  undoOrRedo(lab, 'undo');
  expect(solverIn(lab.state, 'own-decomposition')).toBeUndefined();
  changeSettings(lab, { algorithm: 'mcs' });
  expect(lab.state.mode).toBe(DEFAULT_MODE);
});

test('a saved board opens with its bags in their places, also after a reload', async () => {
  const content = readFileSync('src/testing/frozen/workspace-1-board.json', 'utf8');
  const tab = await openTab();
  await tab.finish(openInput(tab.lab, 'Saved', { content }));
  const { state } = (await tab.reload()).lab;
  expect(tab.lab.state.mode.id).toBe('build');
  expect(state.workspace.settings.given).toEqual(JSON.parse(content).settings.given);
});
