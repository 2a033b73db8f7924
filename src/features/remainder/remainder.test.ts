import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { record } from '../../algorithms/run';
import { seek } from '../../lab/run';
import { graphIn } from '../../lab/state';
import { openWorkspace, undoOrRedo } from '../../lab/workspace';
import { treewidth } from '../../testing/brute-force';
import { graphOf, namedEdges, randomGraph } from '../../testing/graphs';
import { openTab } from '../../testing/lab';
import { frameOfRemainder, remainingDrawing } from '../../trace/remainder';
import { Timeline } from '../../trace/timeline';
import { openRemainder } from './open-remainder';
import { OPEN_REMAINDER } from './remainder';

const drawingOf = (graph) => ({ graph, positions: graph.names.map((_, x) => ({ x: 80 * x, y: 0 })) });

const CLAIMS = {
  reductions: (whole, rest, value) => whole === Math.max(value, rest),
  'min-degree': (whole, rest, value) => whole <= Math.max(value, rest),
  'lex-m': (whole, rest, value) => whole <= Math.max(value, rest),
  mmd: (whole, rest) => whole >= rest,
  'mmd-plus': (whole, rest) => whole >= rest,
  clique: (whole, rest) => whole >= rest,
};

test.each(Object.entries(CLAIMS))(
  'at every step of %s, the note on the two treewidths is true',
  (id, holds) => {
    let checked = 0;
    for (let seed = 1; seed <= 12; seed++) {
      const graph = randomGraph(9, 0.25 + 0.03 * seed, seed);
      const whole = treewidth(graph);
      const timeline = new Timeline(record(id, graph, { ...DEFAULT_OPTIONS, start: 0 }));
      for (let index = 0; index <= timeline.lastIndex; index++) {
        const frame = frameOfRemainder(timeline, timeline.frameAt(index));
        if (!frame) continue;
        const rest = treewidth(remainingDrawing(drawingOf(graph), frame).graph);
        expect(holds(whole, rest, frame.value), `seed ${seed}, step ${index}`).toBe(true);
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(20);
  },
);

async function atEndOf(algorithm, text) {
  const tab = await openTab();
  openWorkspace(tab.lab, {
    title: 'Mine',
    origin: 'own',
    drawing: drawingOf(graphOf(text)),
    settings: { algorithm },
  });
  seek(tab.lab, Infinity);
  await tab.pool.answer();
  return tab;
}

test('after Reductions, what is left opens with its added edges, and the original is kept', async () => {
  // No rule applies to the complete bipartite graph on 4 + 4 vertices. Here x subdivides its edge a–e.
  const others = 'a-f, a-g, a-h, b-e, b-f, b-g, b-h, c-e, c-f, c-g, c-h, d-e, d-f, d-g, d-h';
  const tab = await atEndOf('reductions', `${others}, a-x-e, x-y`);
  const { lab, pool, autosave, listed } = tab;
  const { workspace, run } = lab.state;
  await tab.finish(openRemainder(lab));
  expect(namedEdges(graphIn(lab.state))).toEqual(namedEdges(graphOf(`${others}, a-e`)));
  expect(lab.state.notices).toMatchObject([
    {
      title: expect.stringContaining('8 of 10 vertices'),
      details: [expect.stringContaining('is the larger of 4 and')],
    },
  ]);
  await autosave.save();
  expect((await listed()).map(({ title }) => title)).toEqual(
    expect.arrayContaining(['Mine', 'What is left of Mine']),
  );

  undoOrRedo(lab, 'undo');
  await pool.answer();
  expect(lab.state.workspace).toEqual(workspace);
  expect(lab.state.run.frame?.index).toBe(run.frame?.index);
  expect(lab.state.notices).toEqual([]);
});

test('in an elimination, the note claims only an upper bound', async () => {
  const tab = await atEndOf('min-degree', 'a-b-c-d-e-a');
  const { lab } = tab;
  seek(lab, ({ run }) => run.steps.findIndex(({ line }) => line === 'bag'));
  await tab.finish(openRemainder(lab));
  expect(namedEdges(graphIn(lab.state))).toEqual(namedEdges(graphOf('b-c-d-e-b')));
  expect(lab.state.notices[0].details?.[0]).toContain('is at most the larger of 2 and');
});

test.each(['reductions', 'min-fill'])('%s offers nothing when all or no vertices are left', async (id) => {
  const { lab } = await atEndOf(id, 'a-b-c-d');
  expect(OPEN_REMAINDER.enabled?.(lab.state)).toBe(false);
  seek(lab, 0);
  expect(OPEN_REMAINDER.enabled?.(lab.state)).toBe(false);
});
