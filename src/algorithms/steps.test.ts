import { describe, expect, test } from 'vitest';
import { widthOf } from '../graph/decomposition';
import { adjacent, createGraph, edges, neighbours, range, vertexCount } from '../graph/graph';
import { seededRandom, shuffle } from '../graph/random';
import { validate } from '../graph/validate';
import { forAllGraphs, graphOf, randomGraph } from '../testing/graphs';
import { solve } from '../testing/solve';
import { entriesOfLabel } from '../trace/label';
import { markOf, verticesWithRole } from '../trace/marks';
import { plainText } from '../trace/sentence';
import { applyChange, copyState, decompositionOfBags, initialState, tiedWith } from '../trace/state';
import { Timeline } from '../trace/timeline';
import { findingOf } from './outcome';
import { DEFAULT_OPTIONS } from './params';
import { ALGORITHMS, WALKTHROUGHS } from './registry';
import { record } from './run';
import { TIE_RULES } from './ties';

/** The moral graph of the network whose arcs lead from the lower vertex of each edge to the higher. */
function networkOn(graph) {
  const arcs = edges(graph);
  const marriages = arcs.flatMap(([u, child]) =>
    arcs.flatMap(([w, other]) => (other === child && u < w ? [[u, w]] : [])),
  );
  return { ...createGraph(graph.names, [...arcs, ...marriages]), arcs };
}

function runOf(algorithm, graph, options) {
  const basis = algorithm.basis?.(options);
  return record(algorithm.id, graph, options, basis && solve(basis, graph, { ...options, from: undefined }));
}

// With no time, these two give the same ordering each time.
const optionsFor = (algorithm, seed) => ({
  ...DEFAULT_OPTIONS,
  timeLimit: ['anytime', 'least-tables'].includes(algorithm.id) ? 0 : 100,
  seed,
  ties: TIE_RULES[seed % 3],
  from: seed % 2 ? 'mcs' : undefined,
});

describe.each(ALGORITHMS)('the steps of $id', (algorithm) => {
  test('end in the result of the batch run', { tags: 'long' }, () => {
    forAllGraphs(14, 60, (graph, seed) => {
      const result = solve(algorithm.id, graph, optionsFor(algorithm, seed));
      const timeline = new Timeline(runOf(algorithm, graph, optionsFor(algorithm, seed)));
      const last = timeline.frameAt(timeline.lastIndex);
      expect(last.value).toBe(vertexCount(graph) > 0 ? result.value : null);
      expect([...last.ordering]).toEqual([...(result.ordering ?? last.ordering)]);
      expect(verticesWithRole(last, 'witness') ?? []).toEqual(result.witness ?? []);
      if (algorithm.bound === 'lower') return;
      expect(validate(graph, decompositionOfBags(last.bags))).toEqual([]);
      expect(widthOf(decompositionOfBags(last.bags))).toBe(result.value);
      expect(last.fill.flat().length).toBe(findingOf(result, 'ordering')?.fill ?? 0);
    });
  });

  test('give the same frame by a jump from either side as by stepping', () => {
    forAllGraphs(12, 10, (graph, seed) => {
      const run = runOf(algorithm, graph, optionsFor(algorithm, seed));
      const state = initialState(vertexCount(graph));
      const stepped = run.steps.map((step) => {
        for (const change of step.changes ?? []) applyChange(state, change);
        return copyState(state);
      });
      const timeline = new Timeline(run);
      for (const index of shuffle(range(stepped.length), seededRandom(seed))) {
        const frame = timeline.frameAt(index);
        expect(copyState(frame)).toEqual({
          ...stepped[index],
          ...(frame.phase.hidesFill && { fill: [], merges: [] }),
          ...(frame.phase.tree === 'to-come' && { bags: stepped[run.resultIndex].bags }),
        });
      }
    });
  });
});

/** Each vertex keeps only its edge to its first neighbour, if that comes before it. */
const forestIn = (graph) =>
  createGraph(
    graph.names,
    edges(graph).filter(([v, w]) => neighbours(graph, w)[0] === v),
  );

test.each([...ALGORITHMS, ...WALKTHROUGHS])(
  'each step of $id has a whole sentence and a line of the pseudo-code',
  (algorithm) => {
    const keys = algorithm.code.flatMap(({ lines }) => lines.flatMap(({ key }) => key ?? []));
    forAllGraphs(12, 30, (plain, seed) => {
      const graph =
        [plain, networkOn(plain), forestIn(plain)].find((one) => algorithm.applies?.(one) ?? true) ?? plain;
      for (const [index, step] of runOf(algorithm, graph, optionsFor(algorithm, seed)).steps.entries()) {
        const text = plainText(step.sentence, graph.names);
        expect(text).toMatch(/^\S.*\.$/);
        expect(text).not.toMatch(/undefined|NaN|null|\[object| {2}| \./);
        // The first step says what is to come, before any line has run.
        if (index > 0 || step.line) expect(keys, text).toContain(step.line);
      }
    });
  },
);

test.each([
  ['one by one', randomGraph(16, 0.25, 3)],
  ['in groups', randomGraph(110, 0.08, 3)],
])('LEX_M shows, %s, a path through smaller labels for exactly the fill edges', (_, graph) => {
  const timeline = new Timeline(record('lex-m', graph, { ...DEFAULT_OPTIONS, start: 0 }));
  const promised: string[] = [];
  let before;
  timeline.run.steps.forEach((step, index) => {
    if (step.line === 'number') before = timeline.frameAt(index);
    const key = (v) => String.fromCharCode(...entriesOfLabel(before.labels[v]));
    for (const path of markOf({ step }, 'paths')?.paths ?? []) {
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
    'Follow the path b – c – d – e. Before this round, each inner vertex had a label smaller than the label 5 of e. So the label of e gains the entry 4 too. Later, b – e will be added as a fill edge.',
  );
});

test('the candidates on show are exactly the unnumbered vertices with the largest label', () => {
  forAllGraphs(14, 40, (graph) => {
    const timeline = new Timeline(record('lex-m', graph, DEFAULT_OPTIONS));
    timeline.run.steps.forEach(({ line }, index) => {
      if (line !== 'choose') return;
      const frame = timeline.frameAt(index);
      const key = (v) => String.fromCharCode(...entriesOfLabel(frame.labels[v]));
      const open = range(vertexCount(graph)).filter((v) => frame.statuses[v] === 'open');
      expect(tiedWith(frame, markOf(frame, 'ties')!.vertex)).toEqual(
        open.filter((v) => open.every((w) => key(w) <= key(v))),
      );
    });
  });
});
