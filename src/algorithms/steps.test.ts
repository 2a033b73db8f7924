import { describe, expect, test } from 'vitest';
import { widthOf } from '../graph/decomposition';
import { adjacent, range, vertexCount } from '../graph/graph';
import { seededRandom, shuffle } from '../graph/random';
import { validate } from '../graph/validate';
import { forAllGraphs, graphOf, randomGraph } from '../testing/graphs';
import { entriesOf } from '../trace/label';
import { plainText } from '../trace/sentence';
import { applyChange, copyState, decompositionOfBags, initialState, tiedWith } from '../trace/state';
import { Timeline } from '../trace/timeline';
import { DEFAULT_OPTIONS } from './algorithm';
import { ALGORITHMS } from './registry';
import { record, solve } from './run';
import { TIE_RULES } from './ties';

function runOf(algorithm, graph, options) {
  const basis = algorithm.basis?.(options);
  return record(algorithm.id, graph, options, basis && solve(basis, graph, { ...options, from: undefined }));
}

describe.each(ALGORITHMS)('the steps of $id', (algorithm) => {
  // With no time, anytime gives the same ordering each time.
  const optionsFor = (seed) => ({
    ...DEFAULT_OPTIONS,
    timeLimit: algorithm.id === 'anytime' ? 0 : 100,
    seed,
    ties: TIE_RULES[seed % 3],
    from: seed % 2 ? 'mcs' : undefined,
  });

  test('end in the result of the batch run', () => {
    forAllGraphs(14, 60, (graph, seed) => {
      const result = solve(algorithm.id, graph, optionsFor(seed));
      const timeline = new Timeline(runOf(algorithm, graph, optionsFor(seed)));
      const last = timeline.frameAt(timeline.lastIndex);
      expect(last.value).toBe(result.value);
      expect([...last.ordering]).toEqual([...(result.ordering ?? last.ordering)]);
      expect(last.focus.witness ?? []).toEqual(result.witness ?? []);
      if (algorithm.bound === 'lower') return;
      expect(validate(graph, decompositionOfBags(last.bags))).toEqual([]);
      expect(widthOf(decompositionOfBags(last.bags))).toBe(result.value);
      expect(last.fill.flat().length).toBe(result.ordering ? result.fill : 0);
    });
  });

  test('give the same frame by a jump from either side as by stepping', () => {
    forAllGraphs(12, 10, (graph, seed) => {
      const run = runOf(algorithm, graph, optionsFor(seed));
      const state = initialState(vertexCount(graph));
      const stepped = run.steps.map((step) => {
        for (const change of step.changes ?? []) applyChange(state, change);
        return copyState(state);
      });
      const timeline = new Timeline(run);
      for (const index of shuffle(range(stepped.length), seededRandom(seed))) {
        const frame = timeline.frameAt(index);
        expect(copyState(frame)).toEqual({ ...stepped[index], ...(frame.phase.hidesFill && { fill: [] }) });
      }
    });
  });

  test('each have a whole sentence and a line of the pseudo-code', () => {
    const keys = [undefined, ...algorithm.code.flatMap(({ lines }) => lines.map(({ key }) => key))];
    forAllGraphs(12, 30, (graph, seed) => {
      for (const step of runOf(algorithm, graph, optionsFor(seed)).steps) {
        const text = plainText(step.sentence, graph.names);
        expect(text).toMatch(/^\S.*\.$/);
        expect(text).not.toMatch(/undefined|NaN|null|\[object| {2}| \./);
        expect(keys).toContain(step.line);
      }
    });
  });
});

test.each([
  ['one by one', randomGraph(16, 0.25, 3)],
  ['in groups', randomGraph(110, 0.08, 3)],
])('LEX_M shows, %s, a path through smaller labels for exactly the fill edges', (_, graph) => {
  const timeline = new Timeline(record('lex-m', graph, { ...DEFAULT_OPTIONS, start: 0 }));
  const promised: string[] = [];
  let before;
  timeline.run.steps.forEach(({ line, focus }, index) => {
    if (line === 'number') before = timeline.frameAt(index);
    const key = (v) => String.fromCharCode(...entriesOf(before.labels[v]));
    for (const path of focus?.paths ?? []) {
      expect(path.slice(1).every((v, i) => adjacent(graph, path[i], v))).toBe(true);
      expect(path.slice(1, -1).every((v) => before.statuses[v] === 'open' && key(v) < key(path.at(-1)))).toBe(
        true,
      );
      promised.push(String([path[0], path.at(-1)!].sort((a, b) => a - b)));
    }
  });
  expect(promised.length).toBeGreaterThan(10);
  expect(promised.sort()).toEqual(timeline.frameAt(timeline.lastIndex).fill.flat().map(String).sort());
});

test('a path is explained with the vertices and labels at hand', () => {
  const graph = graphOf('a-b-c-d-e-a');
  const { steps } = record('lex-m', graph, { ...DEFAULT_OPTIONS, start: 0 });
  expect(plainText(steps.find(({ line }) => line === 'path')!.sentence, graph.names)).toBe(
    'Follow the path b – c – d – e. Before this round, each inner vertex had a label smaller than the label 5 of e. So it gains the entry 4 too, and b – e will be a fill edge.',
  );
});

test('the candidates on show are exactly the unnumbered vertices with the largest label', () => {
  forAllGraphs(14, 40, (graph) => {
    const timeline = new Timeline(record('lex-m', graph, DEFAULT_OPTIONS));
    timeline.run.steps.forEach(({ line, focus }, index) => {
      if (line !== 'choose') return;
      const frame = timeline.frameAt(index);
      const key = (v) => String.fromCharCode(...entriesOf(frame.labels[v]));
      const open = range(vertexCount(graph)).filter((v) => frame.statuses[v] === 'open');
      expect(tiedWith(frame, focus!.tiedWith!)).toEqual(
        open.filter((v) => open.every((w) => key(w) <= key(v))),
      );
    });
  });
});
