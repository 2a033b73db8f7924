import { expect, test } from 'vitest';
import { generate } from '../../gallery/generators';
import { countFillEdges, treeAdjacencyOf, widthOf } from '../../graph/decomposition';
import { range, vertexCount } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { measureSweep } from '../../graph/sweep';
import { validate } from '../../graph/validate';
import * as brute from '../../testing/brute-force';
import { forAllGraphs, graphOf, numbered, randomGraph } from '../../testing/graphs';
import { solve } from '../../testing/solve';
import { plainText } from '../../trace/sentence';
import { Timeline } from '../../trace/timeline';
import { SidePictures } from '../../views/side';
import { describeLimit, intervalOf } from '../bounds';
import { UNLIMITED } from '../budget';
import { decompositionOf } from '../outcome';
import { DEFAULT_OPTIONS } from '../params';
import { record } from '../run';
import { BeamSearch } from './beam';

const pathwidth = (graph, options = {}) =>
  solve('pathwidth', graph, { ...DEFAULT_OPTIONS, timeLimit: Infinity, ...options });
const make = (generator, values, seed = 1) => generate({ generator, values, seed }).graph;
const binaryTree = (n) =>
  numbered(
    n,
    range(n - 1).map((v) => [v + 1, v >> 1]),
  );
const sentencesOf = (graph, result) =>
  record('pathwidth', graph, DEFAULT_OPTIONS, result).steps.map(({ sentence }) =>
    plainText(sentence, graph.names),
  );

function expectPath(graph, result) {
  const path = decompositionOf(graph, result)!;
  expect(validate(graph, path)).toEqual([]);
  expect([...treeAdjacencyOf(path).values()].filter((around) => around.length > 2)).toEqual([]);
  expect([widthOf(path), countFillEdges(graph, path)]).toEqual([result.value, result.fill]);
}

test('is what brute force finds, with a path of that width', () => {
  const check = (graph, seed) => {
    const result = pathwidth(graph, { seed });
    expect(result).toMatchObject({ value: brute.pathwidth(graph), finished: true });
    expectPath(graph, result);
  };
  forAllGraphs(12, 200, check);
  for (const seed of range(40)) check(randomGraph(14, 0.12 + seed / 300, seed), seed);
});

test('a beam of any size says "none" only where there is none, and an endless beam always decides', () => {
  const answers = new Set();
  forAllGraphs(11, 150, (graph, seed) => {
    if (vertexCount(graph) === 0) return;
    const width = brute.pathwidth(graph);
    const search = new BeamSearch(graph, seededRandom(seed), UNLIMITED);
    expect(measureSweep(graph, search.find(width, Infinity) as Int32Array).width).toBe(width);
    expect(search.find(width - 1, Infinity)).toBe('none');
    for (const beam of [1, 2, 4]) {
      const answer = search.find(width, beam);
      answers.add(typeof answer === 'string' ? answer : measureSweep(graph, answer).width - width);
    }
  });
  expect(answers).toEqual(new Set([0, 'unknown']));
});

test('is what brute force finds on 20 vertices', { tags: 'long' }, () => {
  for (const seed of range(12)) {
    const graph = seed < 4 ? make('regular', [20, 3 + seed], seed) : randomGraph(20, seed / 30, seed);
    expect(pathwidth(graph).value).toBe(brute.pathwidth(graph));
  }
});

test.each([
  ['the Petersen graph', make('generalised-petersen', [5, 2]), 5],
  ['the binary tree of 31 vertices', binaryTree(31), 2],
  ['the binary tree of 63 vertices', binaryTree(63), 3],
  ['the 5 × 5 grid', make('grid', [5, 5]), 5],
  ['the 3 × 40 grid', make('grid', [3, 40]), 3],
  ['queen5_5', make('queen', [5, 5]), 18],
  ['K25', make('complete', [25]), 24],
])('%s has its known pathwidth', (_, graph, value) => {
  expect(pathwidth(graph)).toMatchObject({ value, finished: true });
});

test('bounds the treewidth from above only', () => {
  const tree = binaryTree(31);
  expect(intervalOf(tree, [pathwidth(tree)])).toEqual({ lower: 1, upper: 2 });
});

test.each([
  ['time', { timeLimit: 0 }],
  ['memory', { memoryLimit: 0.05 }],
])('at its %s limit it gives the best path so far, and says so', (limit, options) => {
  const graph = randomGraph(90, 0.06, 1);
  const result = pathwidth(graph, options);
  expectPath(graph, result);
  expect(describeLimit(result)).toBe(`${limit} limit`);
  const sentences = sentencesOf(graph, result);
  for (const text of [sentences[0], sentences.at(-1)]) expect(text).toMatch(/search .*stopped/);
});

test('goes on from a sweep that it found before, and keeps it if none is narrower', () => {
  const graph = randomGraph(24, 0.1, 3);
  const { ordering } = pathwidth(graph, { seed: 5 });
  expect(pathwidth(graph, { known: { ordering } }).ordering).toEqual(ordering);
});

test('steps as a sweep, in Tracks', () => {
  const graph = graphOf('a-b-c, d');
  expect(sentencesOf(graph, pathwidth(graph)).slice(1)).toEqual([
    'Visit c. The first bag holds only c. The visited vertices that still have an unvisited neighbour are called the frontier.',
    'Visit b. The next bag is {b, c}: it holds b and the frontier. The width is now 2 − 1 = 1.',
    'c has no unvisited neighbour, so no later bag needs it. The frontier is now {b}.',
    'Visit a. The next bag is {a, b}: it holds a and the frontier.',
    'a and b have no unvisited neighbour, so no later bag needs them. The frontier is now empty.',
    'Visit d. The frontier is empty, so a new component begins, and the next bag holds only d.',
    'd has no unvisited neighbour, so no later bag needs it. The frontier is now empty.',
    'The largest bag has 2 vertices, so this path has width 1. No path decomposition has a smaller width, so the pathwidth is exactly 1. A path is a tree, so the treewidth is at most 1.',
  ]);
  const timeline = new Timeline(record('pathwidth', graph, DEFAULT_OPTIONS));
  const side = new SidePictures(graph, timeline, { w: 500, h: 500 });
  expect(side.viewOf(timeline.frameAt(2)).id).toBe('tracks');
  expect(side.viewOf(timeline.frameAt(2), 'bags').id).toBe('bags');
});
