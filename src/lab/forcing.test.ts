import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../algorithms/params';
import { prepareOptions } from '../algorithms/prepare';
import { record } from '../algorithms/run';
import { questionAfter } from '../features/predict/questions';
import { writeWorkspace } from '../formats/workspace/document';
import { readWorkspace } from '../formats/workspace/read';
import { adjacent, vertices } from '../graph/graph';
import { forAllGraphs, graphOf } from '../testing/graphs';
import { openTab } from '../testing/lab';
import { formatLabel } from '../trace/label';
import { plainText } from '../trace/sentence';
import { Timeline } from '../trace/timeline';
import { force } from './forcing';
import { isSteered } from './run';
import { snapshotOf } from './snapshot';
import { solverIn } from './solvers';
import { undoChoice } from './steering';
import { openSnapshot } from './workspace';

function minDegreeNaively(graph, forced: Map<number, number>) {
  const around = vertices(graph).map((v) => new Set(vertices(graph).filter((w) => adjacent(graph, v, w))));
  const left = new Set(vertices(graph));
  return vertices(graph).map((turn) => {
    const [least] = [...left].sort((v, w) => around[v].size - around[w].size);
    const v = left.has(forced.get(turn)!) ? forced.get(turn)! : least;
    left.delete(v);
    for (const w of around[v])
      around[w] = new Set([...around[w], ...around[v]].filter((u) => u !== v && u !== w));
    return v;
  });
}

test.each(['min-degree', 'own-heuristic'])(
  '%s takes any forced vertex, and goes on by its rule',
  async (id) => {
    const options = await prepareOptions(
      { ...DEFAULT_OPTIONS, code: 'const score = (v, g) => [g.degree(v), 0.5];' },
      id,
    );
    forAllGraphs(10, 40, (graph, seed) => {
      const n = graph.names.length;
      if (n === 0) return;
      const forced = new Map([1, 7].map((k) => [(seed >>> k) % n, (seed >>> (k + 3)) % n]));
      const timeline = new Timeline(record(id, graph, { ...options, forced }));
      expect([...timeline.result.ordering]).toEqual(minDegreeNaively(graph, forced));
      expect(formatLabel(timeline.frameAt(1).labels[0], 4)).toMatch(
        id === 'min-degree' ? /^\d$/ : /^\[\d, 0\.5\]$/,
      );
    });
  },
);

test('a stored forced vertex opens on its step, and choices are undone from the last', async () => {
  const { lab, pool } = await openTab();
  const text = readFileSync('src/testing/frozen/workspace-1-forced.json', 'utf8');
  const ordering = async () => {
    await pool.answer();
    return Array.from(lab.state.run.timeline!.result.ordering, (v) => 'abcd'[v]).join('');
  };
  const sentenceOf = (frame) => plainText(frame.step.sentence, ['a', 'b', 'c', 'd']);
  openSnapshot(lab, readWorkspace(text), { origin: 'own' });
  expect(await ordering()).toBe('dbac');
  expect(sentenceOf(lab.state.run.frame)).toContain('You forced b, whose degree is 2');
  expect(sentenceOf(lab.state.run.frame)).toContain('The run now ends with width 2.');
  expect(sentenceOf(lab.state.run.timeline!.result)).toContain('You steered this run');
  expect(JSON.parse(writeWorkspace(snapshotOf(lab))).settings).toEqual(JSON.parse(text).settings);
  expect([lab.state.run.timeline!.result.value, solverIn(lab.state, 'min-degree')!.result!.value]).toEqual([
    2, 1,
  ]);

  force(lab, 2, 2);
  expect(await ordering()).toBe('dbca');
  for (const earlier of ['dbac', 'dabc', 'abcd']) {
    expect(isSteered(lab.state)).toBe(true);
    undoChoice(lab);
    expect(await ordering()).toBe(earlier);
  }
  expect(isSteered(lab.state)).toBe(false);
});

test('Predict does not ask for a vertex that the user has forced', () => {
  const graph = graphOf('a-b-c-d-e, c-f, c-g');
  const timeline = new Timeline(
    record('min-degree', graph, { ...DEFAULT_OPTIONS, forced: new Map([[1, 2]]) }),
  );
  const questions = timeline.run.steps.map((_, step) =>
    questionAfter(graph, timeline, timeline.frameAt(step)),
  );
  const turns = questions.flatMap((question) => (question?.kind === 'vertex' ? question.choice.turn : []));
  expect([turns.includes(1), turns.includes(2)]).toEqual([false, true]);
});
