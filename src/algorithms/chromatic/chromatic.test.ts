import { expect, test } from 'vitest';
import { generate } from '../../gallery/generators';
import { ascending, edgesWithin, vertices } from '../../graph/graph';
import { chromaticNumber } from '../../testing/brute-force';
import { forAllGraphs } from '../../testing/graphs';
import { DEFAULT_OPTIONS } from '../params';
import { solve } from '../../testing/solve';

test('χ agrees with brute force, and comes with a proper colouring', () => {
  forAllGraphs(12, 400, (graph) => {
    const { value, finished, classes = [] } = solve('chromatic', graph, DEFAULT_OPTIONS);
    expect([value + 1, classes.length, finished]).toEqual([chromaticNumber(graph), value + 1, true]);
    expect(classes.flat().sort(ascending)).toEqual(vertices(graph));
    expect(classes.flatMap((members) => edgesWithin(graph, members))).toEqual([]);
  });
});

test('a colouring that is not proved best does not count as a bound', () => {
  const { graph } = generate({ generator: 'mycielski', values: [7], seed: 1 });
  const { value, finished, classes } = solve('chromatic', graph, { ...DEFAULT_OPTIONS, timeLimit: 0 });
  expect([value, finished, classes!.length >= 8]).toEqual([1, false, true]);
});
