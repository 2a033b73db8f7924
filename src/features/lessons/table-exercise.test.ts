import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { prepareOptions } from '../../algorithms/prepare';
import { record } from '../../algorithms/run';
import { edgesWithin, range, withWeights } from '../../graph/graph';
import { graphOf } from '../../testing/graphs';
import { solve } from '../../testing/solve';
import { markOf } from '../../trace/marks';
import { plainText } from '../../trace/sentence';
import { exampleOf } from './facts';
import { generatePracticeGraph, whyCannotBeSet } from './practice-graphs';
import { questionOn, tableExercise } from './table-exercise';
import { provedTreewidth } from './tasks';

const own = exampleOf({ example: 'weighted-patch', settings: {} }).drawing.graph;
const PRACTICE = range(20).map((seed) => generatePracticeGraph(tableExercise, seed, provedTreewidth).graph);
const said = (graph, entries) =>
  plainText(tableExercise.grade(graph, { picked: [], entries: entries.map(String) }).sentence, graph.names);

test("the asked table is the run's own, and brute force fills it in rightly", async () => {
  const options = await prepareOptions(DEFAULT_OPTIONS, 'dynamic-programming');
  for (const graph of [own, ...PRACTICE]) {
    const { step: index, table } = questionOn(graph)!;
    const step = record('dynamic-programming', graph, options, solve('min-fill', graph, options)).steps[
      index
    ];
    expect(markOf({ step }, 'table')!.table.rows).toEqual(table.rows);
    const below = markOf({ step }, 'region')!.vertices;
    const entries = table.rows.map(({ states }) => {
      const sets = range(2 ** below.length).map((mask) => [
        ...table.vertices.filter((_, i) => states[i] === 1),
        ...below.filter((_, i) => mask & (1 << i)),
      ]);
      const independent = sets.filter((set) => edgesWithin(graph, set).length === 0);
      return String(
        Math.max(...independent.map((set) => set.reduce((sum, v) => sum + graph.weights![v], 0))),
      );
    });
    expect(tableExercise.grade(graph, { picked: [], entries }).isRight).toBe(true);
    entries.forEach((entry, i) => {
      const spoilt = entries.with(i, `${entry}1`);
      expect(tableExercise.table!.verdictsOn(graph, spoilt)).toEqual(entries.map((_, row) => row !== i));
      expect(said(graph, spoilt)).toContain(`Look at row ${i + 1},`);
      expect(said(graph, entries.with(i, ' '))).toContain('1 row is still empty');
    });
  }
});

test('practice graphs ask for both kinds of bag, and the usual mistakes are named', () => {
  const kinds = new Set<boolean>();
  for (const graph of PRACTICE) {
    const { table, forgotten } = questionOn(graph)!;
    const sums = table.rows.map(({ sources }) =>
      sources!.flat().reduce((sum, { values }) => sum + Number(values[0]), 0),
    );
    kinds.add(forgotten === undefined);
    expect(said(graph, sums)).toMatch(
      forgotten === undefined ? /You only added/ : /You added the values with/,
    );
  }
  expect(kinds.size).toBe(2);
  expect(said(own, ['x'])).toContain('"x" is not a number');
});

test('stored answers keep their table', () => {
  const { table, step } = questionOn(own)!;
  expect([step, table.vertices, table.rows.map(({ values }) => values[0])]).toMatchInlineSnapshot(`
    [
      19,
      [
        2,
        4,
        5,
      ],
      [
        "19",
        "18",
        "7",
        "14",
        "15",
        "6",
      ],
    ]
  `);
});

test('a graph that does not suit is refused with its reason', () => {
  expect(whyCannotBeSet(tableExercise, graphOf('a-b'))).toBe('it has no table of a handy size');
  expect(whyCannotBeSet(tableExercise, withWeights(graphOf('a-b-c'), [1e20, 1, 1]))).toContain(
    'too many digits',
  );
  expect(whyCannotBeSet(tableExercise, graphOf('a-b-c-d-a'))).toBeUndefined();
});
