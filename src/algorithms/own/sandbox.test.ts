import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../params';
import { solve } from '../../testing/solve';
import { TIE_RULES } from '../ties';
import { forAllGraphs, graphOf } from '../../testing/graphs';
import { TEMPLATES } from './api';
import { loadHeuristic } from './sandbox';

const run = async (code, graph = graphOf('a-b-c')) =>
  solve('own-heuristic', graph, { ...DEFAULT_OPTIONS, scorer: await loadHeuristic(code, 1) });

test.each([
  ['Min-fill', 'min-fill'],
  ['Min-degree', 'min-degree'],
])('the %s template gives the ordering of the built-in one', async (template, id) => {
  const scorer = await loadHeuristic(TEMPLATES[template], 1);
  forAllGraphs(20, 40, (graph, seed) => {
    const options = { ...DEFAULT_OPTIONS, seed, ties: TIE_RULES[seed % 3], scorer };
    expect(solve('own-heuristic', graph, options).ordering).toEqual(solve(id, graph, options).ordering);
  });
});

test('every call of the API keeps its meaning', async () => {
  const code =
    'function score(v, g) { throw JSON.stringify([v, g.vertices(), g.neighbours(1), g.degree(1), g.adjacent(0, 2), g.name(2)]) }';
  await expect(run(code)).rejects.toThrow('[0,[0,1,2],[0,2],2,false,"c"]');
});

test('the code can reach no page, storage, network or timer', async () => {
  const names = [
    'fetch',
    'XMLHttpRequest',
    'WebSocket',
    'document',
    'self',
    'indexedDB',
    'postMessage',
    'setTimeout',
    'process',
    'require',
  ];
  await expect(
    run(
      `function score() { throw ${JSON.stringify(names)}.filter((name) => name in globalThis).length + ' found' }`,
    ),
  ).rejects.toThrow(': 0 found');
});

test.each([
  ['function score() {\n  for (;;);\n}', /one call took more than 2 seconds/],
  ['function score(v) {\n\n  return v.x.y;\n}', /at line 3: TypeError/],
  ['function score(v, graph) {\n  return graph.degree(99);\n}', /at line 2: RangeError: 99 is not a vertex/],
  ['\nfunction score( {', /at line 2: SyntaxError/],
  ['function score() { return "1" }', /vertex "a" it returned a string/],
  ['function score() {}', /it returned nothing/],
  ['const score = () => 0 / 0', /it returned NaN/],
  ['function score(v, g) { console.log(v); return g.degre(v) }', /the API has no graph.degre/],
  ['function score(v, g) { return g.degree(g.name(v)) }', /a vertex is a number, but this is the text "a"/],
  ['function score(v, g) { return +g.adjacent(v) }', /undefined is not a vertex/],
  ['let other = 1', /must define a function score/],
  ['function score() { const kept = []; for (;;) kept.push(new ArrayBuffer(4e6)); }', /more than 64 MB/],
  ['function score() { return score() }', /stack overflow/],
])('%j fails with a message', async (code, message) => {
  await expect(run(code)).rejects.toThrow(message);
});

test.each([
  ['buffers', 'new ArrayBuffer(2 ** 20)'],
  ['texts', 'String(i % 10).repeat(2 ** 20)'],
  ['arrays', 'Array(2 ** 17).fill(i)'],
])('the code can hold 30 MB of %s, and not 70', async (_, megabyte) => {
  const holding = (count) =>
    run(`const kept = []; for (let i = 0; i < ${count}; i++) kept.push(${megabyte}); const score = () => 0;`);
  expect((await holding(30)).value).toBe(1);
  await expect(holding(70)).rejects.toThrow('more than 64 MB');
});

test('an array is compared in order, and graph.fill counts as min-fill does', async () => {
  const [pair, sum, fill] = await Promise.all(
    ['[g.degree(v), g.fill(v)]', '1000 * g.degree(v) + g.fill(v)', 'g.fill(v)'].map((score) =>
      loadHeuristic(`const score = (v, g) => ${score};`, 1),
    ),
  );
  forAllGraphs(14, 20, (graph) => {
    const orderingBy = (scorer) => solve('own-heuristic', graph, { ...DEFAULT_OPTIONS, scorer }).ordering;
    expect(orderingBy(pair)).toEqual(orderingBy(sum));
    expect(orderingBy(fill)).toEqual(solve('min-fill', graph, DEFAULT_OPTIONS).ordering);
  });
});

test('the hook is told each vertex once it has gone, and an error names the turn, the vertex and the line', async () => {
  const code = `const gone = [];
    function eliminated(v, graph, around) { gone.push([v, around, graph.vertices()]); }
    function score(v) { if (gone.length === 2) throw new Error(JSON.stringify(gone)); return -v; }`;
  await expect(run(code)).rejects.toThrow(
    'in turn 3 on the vertex "a" at line 3: Error: [[2,[1],[0,1]],[1,[0],[0]]]',
  );
});
