import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { record } from '../../algorithms/run';
import { generate } from '../../gallery/generators';
import { eliminationOrderOf, widthOf } from '../../graph/decomposition';
import { edges as edgesOf, neighbours, range, vertices } from '../../graph/graph';
import { validate } from '../../graph/validate';
import { eliminateNaively, treewidth } from '../../testing/brute-force';
import { forAllGraphs, graphOf } from '../../testing/graphs';
import { solve } from '../../testing/solve';
import { tiedWith } from '../../trace/state';
import { Timeline } from '../../trace/timeline';
import { gradePrediction, questionAfter } from '../predict/questions';
import { EXERCISES } from './exercises';
import { computeFact, exampleOf, fillInFacts } from './facts';
import { LESSONS } from './lessons';
import { generatePracticeGraph, whyCannotBeSet } from './practice-graphs';
import { provedTreewidth } from './tasks';

const PAGES = LESSONS.flatMap(({ pages }) => pages);
const graphOfExample = (example) => exampleOf({ example, settings: {} }).drawing.graph;

test('each lesson begins with something to do, and ends with an exercise', () => {
  expect(
    LESSONS.map(({ pages }) => [pages[0].task.length > 0, pages.at(-1)!.exercise !== undefined]),
  ).toEqual(LESSONS.map(() => [true, true]));
});

const figureOf = (key, graph) => Number(fillInFacts(`{${key}}`, graph, provedTreewidth(graph)));

test('every figure in a lesson is worked out, and agrees with the textbook methods', () => {
  for (const { task, text, scene } of PAGES) {
    const { graph } = exampleOf(scene).drawing;
    const words = [task, ...text].join(' ');
    // The 1 of a definition or a formula is the only digit that is not worked out.
    expect(words.replace(/(minus|subtract|[−+>]) 1\b|2ᵏ/g, '')).not.toMatch(/\d/);
    for (const [, key] of words.matchAll(/\{([^,]*?)\}/g)) {
      const [id, field] = key.split('.');
      const runs = () =>
        vertices(graph)
          .map((start) => solve(id, graph, { ...DEFAULT_OPTIONS, start }))
          .map((result) =>
            eliminateNaively(graph, result.ordering ?? eliminationOrderOf(result.decomposition!)),
          );
      const best = () => runs().reduce((a, b) => (b.width < a.width ? b : a));
      const known = {
        vertices: graph.names.length,
        treewidth: treewidth(graph),
        'mmd.value': scene.example === 'gap' ? 2 : 3,
        'mmd-plus.value': 4,
        'min-weight.tables': 16 + 12 + 8 + 12,
      };
      const expected = known[key] ?? (field === 'fill' ? best().fill.length : best().width);
      expect([key, figureOf(key, graph)]).toEqual([key, expected]);
    }
  }
});

test('what the lessons say of those figures holds', () => {
  const fact = (example, key) => figureOf(key, graphOfExample(example));

  expect(fact('chordal', 'lex-p.fill')).toBe(0);
  expect(fact('less-fill', 'lex-m.fill')).toBeLessThan(fact('less-fill', 'lex-p.fill'));
  expect(fact('msvs-wins', 'msvs.value')).toBeLessThan(fact('msvs-wins', 'lex-m.value'));
  expect(fact('gap', 'mmd.value')).toBeLessThan(fact('gap', 'lex-m.value'));
  expect(fact('gap', 'mmd-plus.value')).toBe(fact('gap', 'treewidth'));
});

test('each scene opens on a step that exists', () => {
  for (const { scene } of PAGES) {
    const { steps } = record(scene.settings.algorithm!, exampleOf(scene).drawing.graph, DEFAULT_OPTIONS);
    expect(steps.map(({ line }) => line)).toContain(
      typeof scene.at === 'object' ? scene.at.line : steps[0].line,
    );
  }
});

test.each(['lex-p', 'mcs', 'min-fill', 'mmd', 'msvs'])(
  "a prediction for %s is right when it is the run's own, or tied with it",
  (id) => {
    let asked = 0;
    forAllGraphs(9, 40, (graph) => {
      const timeline = new Timeline(record(id, graph, DEFAULT_OPTIONS));
      for (const frame of range(timeline.lastIndex).map((index) => timeline.frameAt(index))) {
        const question = questionAfter(graph, timeline, frame);
        if (!question) continue;
        const isRight = (picked) => gradePrediction(graph, frame, question, picked).isRight;
        asked++;
        if (question.kind === 'vertex')
          expect(vertices(graph).filter((v) => isRight([v]))).toEqual(
            tiedWith(frame, question.choice.vertex),
          );
        if (question.kind === 'fill')
          expect([isRight(question.fill.flat()), isRight([])]).toEqual([true, question.fill.length === 0]);
        if (question.kind === 'separator')
          expect([isRight(question.cut.separator), isRight(question.cut.separator.slice(1))]).toEqual([
            true,
            false,
          ]);
      }
    });
    expect(asked).toBeGreaterThan(30);
  },
);

test('MSVS goes on from any minimum separator that the user picks, and from no other set', () => {
  const graph = graphOf('a-b-c-d-e-f-a');
  const firstCut = (cuts) =>
    record('msvs', graph, { ...DEFAULT_OPTIONS, cuts }).steps.find(({ line }) => line === 'separate')!.event!
      .separator;
  expect(firstCut([[0, 3]])).toEqual([0, 3]);
  expect(firstCut([[0, 1]])).toEqual(firstCut(undefined));
});

test('each decomposition that a lesson shows is valid, and optimal', () => {
  const scenes = PAGES.filter(({ scene, exercise }) => scene.settings.given && !exercise).map(
    ({ scene }) => scene,
  );
  expect(scenes.length).toBeGreaterThan(4);
  for (const scene of scenes) {
    const { graph } = exampleOf(scene).drawing;
    const { bags, edges } = scene.settings.given!;
    const given = { bags: bags.map((bag) => bag.map((text) => graph.names.indexOf(text))), edges };
    expect([validate(graph, given), widthOf(given)]).toEqual([[], treewidth(graph)]);
  }
});

test.each(Object.entries<any>(EXERCISES))(
  'another graph for %s is seeded, fit, and not solved by a blank',
  { tags: 'long' },
  (_, exercise) => {
    const graphs = range(8).map((seed) => generatePracticeGraph(exercise, seed, provedTreewidth).graph);
    expect(generatePracticeGraph(exercise, 3, provedTreewidth).graph).toEqual(graphs[3]);
    expect(new Set(graphs.map((graph) => String(edgesOf(graph)))).size).toBeGreaterThan(5);
    for (const graph of graphs) {
      expect(whyCannotBeSet(exercise, graph)).toBeUndefined();
      for (const picked of [[], vertices(graph)])
        expect(exercise.grade(graph, { picked }, { treewidth: provedTreewidth(graph) }).isRight).toBe(false);
    }
  },
);

test("no vertex's neighbours are a minimum separator in the exercise", () => {
  const exercise = EXERCISES['minimum-separator'];
  for (const graph of [
    graphOfExample('waist'),
    ...range(8).map((seed) => generatePracticeGraph(exercise, seed, provedTreewidth).graph),
  ])
    for (const v of vertices(graph))
      expect(exercise.grade(graph, { picked: [...neighbours(graph, v)] }, {}).isRight).toBe(false);
});

test('the page never runs the exact search, and a bound is never taken for the treewidth', () => {
  const graph = graphOfExample('gap');
  expect(fillInFacts('{treewidth}', graph, undefined)).toBe('…');
  expect(() => computeFact('exact.value', graph)).toThrow('too long on the page');
  const hard = generate({ generator: 'gnp', values: [60, 0.3], seed: 1 }).graph;
  expect(() => provedTreewidth(hard, 0)).toThrow('did not end within 0 s');
});

test('the exercise on a K4 minor is refused exactly where the treewidth is at most 2', () => {
  const graphs = range(200).map((seed) => generate({ generator: 'gnp', values: [9, 0.33], seed }).graph);
  const isRefused = graphs.map((graph) => EXERCISES['complete-minor'].whyUnsuitable!(graph) !== undefined);
  expect(isRefused).toEqual(graphs.map((graph) => treewidth(graph) <= 2));
  expect(new Set(isRefused).size).toBe(2);
});
