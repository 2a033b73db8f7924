import { expect, test } from 'vitest';
import { forAllGraphs, graphOf, numbered, randomGraph } from '../testing/graphs';
import { solve } from '../testing/solve';
import { marksOf } from '../trace/marks';
import { plainText } from '../trace/sentence';
import { Timeline } from '../trace/timeline';
import { DEFAULT_OPTIONS } from './params';
import { ALGORITHMS, findWalkthrough, OWN_ALGORITHMS } from './registry';
import { record } from './run';

const GRAPH = graphOf('a-b-c-d-e-a\na-c\ne-f\nf-g');
const GENERAL = ALGORITHMS.filter(({ isForNetworks }) => !isForNetworks).map(({ id }) => id);

/** `spoil` changes the result that the run builds on. */
function stepsOf(id, graph, extra = {}, spoil = (result) => result) {
  const options = { ...DEFAULT_OPTIONS, timeLimit: id === 'anytime' ? 0 : 10, ...extra };
  const basis = findWalkthrough(id)!.basis?.(options);
  return record(id, graph, options, basis && spoil(solve(basis, graph, { ...options, from: undefined })))
    .steps;
}

const textsOf = (steps, graph, isTouch = false): string[] =>
  steps.map(({ sentence }) => plainText(sentence, graph.names, isTouch));

test.each([
  ['lex-p', 'LEX_P (lexicographic breadth-first search)'],
  ['lex-m', 'LEX_M (lexicographic search for minimal fill)'],
  ['mcs', 'MCS (maximum cardinality search)'],
  ['mcs-m', 'MCS-M (maximum cardinality search for minimal fill)'],
  ['msvs', 'MSVS (minimum separating vertex sets)'],
  ['mmd', 'MMD (maximum minimum degree)'],
  ['mmd-plus', 'MMD+ (maximum minimum degree, with contraction)'],
])('the first step of %s spells out its name', (id, opening) => {
  expect(textsOf(stepsOf(id, GRAPH), GRAPH)[0]).toContain(opening);
});

test.each(GENERAL)('the sentences of %s are short enough for two lines', (id) => {
  for (const graph of [GRAPH, numbered(1, []), numbered(3, []), randomGraph(14, 0.35, 2)])
    for (const text of textsOf(stepsOf(id, graph), graph)) expect(text.length, text).toBeLessThan(230);
});

test('MSVS defines H before a sentence or a legend names it, also when no bag can be split', () => {
  const check = (graph, from?) => {
    const steps = stepsOf('msvs', graph, { from });
    const words = steps.map(
      (step) =>
        `${plainText(step.sentence, graph.names)} ${marksOf({ step }, 'cliques')
          .map(({ term }) => term)
          .join()}`,
    );
    expect(words.find((text) => /\bH\b/.test(text)) ?? 'Let H be').toMatch(/^Let H be/);
  };
  check(graphOf('a-b-c-a'));
  check(graphOf('a-b-c-d-a'), 'mcs');
  forAllGraphs(7, 40, (graph, seed) => check(graph, seed % 2 ? 'mcs' : undefined));
});

// The header shows what all algorithms have proved together, which one run cannot know.
test.each([
  ['bramble', {}],
  ['clique', {}],
  ['chromatic', {}],
  ['exact', {}],
  ['pathwidth', {}],
  ['game', { game: { side: 'robber', rounds: [] } }],
  ['game', { game: { side: 'few-cops', rounds: [] } }],
])('a stopped search of %s %j speaks of itself, and not of what may exist', (id, extra) => {
  const stopped = (result) => ({
    ...result,
    finished: false,
    findings: result.findings.map((finding) => ({ ...finding, isTight: false })),
  });
  const text = textsOf(stepsOf(id, GRAPH, extra, stopped), GRAPH).join(' ');
  expect(text).toMatch(/search (found|stopped|did not)|before it stopped/);
  expect(text).not.toMatch(/\b(may|might|not known)\b/);
});

test.each([
  ...GENERAL.map((id) => [id, {}] as const),
  ...OWN_ALGORITHMS.filter(({ kind }) => kind !== 'user-heuristic').map(({ id }) => [id, {}] as const),
  ['own-ordering', { hand: [0] }],
  ['game', { game: { side: 'robber', rounds: [[-1, -1, 0]] } }],
  ['game', { game: { side: 'few-cops', rounds: [0, 1, 2].map((v) => [-1, v, -1]) } }],
] as const)('on a touch screen, %s %j does not speak of a mouse or of keys', (id, extra) => {
  for (const text of textsOf(stepsOf(id, GRAPH, extra), GRAPH, true))
    expect(text).not.toMatch(/click|point at|shift|press/i);
});

test('the empty graph invites drawing, and has no width on show', () => {
  const run = record('lex-p', numbered(0, []), DEFAULT_OPTIONS);
  expect(textsOf(run.steps, numbered(0, []))).toEqual([expect.stringMatching(/^[^\d]*Draw a graph[^\d]*$/)]);
  expect(new Timeline(run).frameAt(0).value).toBeNull();
  expect(solve('lex-p', numbered(0, []), DEFAULT_OPTIONS).value).toBe(-1);
});
