import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readGraph } from '../../formats/read';
import { writeWorkspace } from '../../formats/workspace/document';
import { readWorkspace } from '../../formats/workspace/read';
import { EXAMPLES } from '../../gallery/examples';
import { neighbours, range, vertices } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { totalTableSize } from '../../graph/table-size';
import { hasCorpus, readCorpusGraph } from '../../testing/corpus';
import { forAllGraphs } from '../../testing/graphs';
import { NETWORK_WRITERS } from '../../testing/networks';
import { solve } from '../../testing/solve';
import { markOf } from '../../trace/marks';
import { plainText } from '../../trace/sentence';
import { mixedRadixDigits } from '../../trace/table';
import { eliminate } from '../elimination/eliminate';
import { DEFAULT_OPTIONS } from '../params';
import { record } from '../run';
import { decompositionOrDefault } from '../tree-computation';
import { factorEliminator } from './factors';
import { marginalsOf } from './junction-tree';

const combinations = (counts) =>
  range(counts.reduce((a, b) => a * b, 1)).map((i) => mixedRadixDigits(i, counts));
const graphOf = (text) => readGraph(text).graph;
const infer = (graph, evidence: any = []) =>
  marginalsOf(graph, decompositionOrDefault(graph, undefined), evidence);

/** A network whose arcs go up along the graph's edges, and the same written in each format. */
function networkOn(graph, seed) {
  const random = seededRandom(seed);
  const counts = graph.names.map(() => 2 + Math.floor(2 * random()));
  const nodes = vertices(graph).map((v) => {
    const parents = [...neighbours(graph, v)].filter((w) => w < v).reverse();
    const rows = combinations(parents.map((w) => counts[w])).map(() => {
      const weights = range(counts[v]).map(random);
      return weights.map((weight) => weight / weights.reduce((a, b) => a + b));
    });
    return { name: `v${v}`, states: range(counts[v]).map((i) => `s${i}`), parents, rows, x: v, y: 0 };
  });
  const texts = Object.entries(NETWORK_WRITERS).map(([format, write]) => [format, write(nodes)]);
  const joint = (all) =>
    nodes.reduce(
      (p, { parents, rows }, v) => p * rows[parents.reduce((row, w) => row * counts[w] + all[w], 0)][all[v]],
      1,
    );
  return { counts, texts, joint };
}

test('marginals agree with the joint distribution, in every format', () => {
  forAllGraphs(6, 30, (shape, seed) => {
    if (shape.names.length === 0) return;
    const { counts, texts, joint } = networkOn(shape, seed);
    const evidence = seed % 3 === 0 ? [] : [[seed % counts.length, 1]];
    const worlds = combinations(counts)
      .filter((all) => evidence.every(([v, state]) => all[v] === state))
      .map((all) => ({ all, p: joint(all) }));
    const mass = (test) => worlds.reduce((sum, { all, p }) => sum + (test(all) ? p : 0), 0);
    const expected = counts.map((count, v) =>
      range(count).map((i) => expect.closeTo(mass((all) => all[v] === i) / mass(() => true), 9)),
    );
    for (const [format, text] of texts) expect(infer(graphOf(text), evidence), format).toEqual(expected);
  });
});

const variable = (name) => `variable ${name} {\n type discrete [ 2 ] { y, n };\n}\n`;
const pair = (table) =>
  graphOf(
    `network n {\n}\n${variable('a')}${variable('b')}probability ( a ) { table 1, 0; }\nprobability ( b | a ) { ${table} }`,
  );

test.each([
  [
    '(y) 0.5, 0.5; (n) 0.5, 0.2, 0.3;',
    'The table of "b", at line 10, has a row of 3 numbers where 2 are needed.',
  ],
  ['table 0.5 0.5 0.5;', 'has 3 numbers where 4 are needed'],
  ['(y) 0.5, 0.5;', 'lacks a row'],
  ['(maybe) 0.5, 0.5;', 'names "maybe", which is not a state of "a"'],
  ['default 0.5, x;', 'not a probability'],
  ['default 0.9, 0.9;', 'sums to 1.8'],
  ['', 'The variable "b" has no table.'],
])('a table with %j leaves the graph, and names its fault', (table, cause) => {
  expect(pair(table).arcs).toEqual([[0, 1]]);
  expect(() => infer(pair(table))).toThrow(cause);
});

test('impossible evidence and a network without probabilities are said to be so', () => {
  expect(() => infer(pair('default 0.5, 0.5;'), [[0, 1]])).toThrow('The evidence a = n is impossible');
  const graph = graphOf('[a][b|a]');
  expect(
    plainText(record('inference', graph, DEFAULT_OPTIONS).steps.at(-1)!.sentence, graph.names),
  ).toContain('has no probabilities');
});

test('a thousand unlikely observations do not underflow, though they favour the wrong state', () => {
  const children = range(1001).map(
    (i) =>
      `${variable(`c${i}`)}probability ( c${i} | a ) { (y) ${i ? '1e-5, 0.99999' : '1, 0'}; (n) ${i ? '0.5, 0.5' : '0, 1'}; }\n`,
  );
  const graph = graphOf(
    `network n {\n}\n${variable('a')}probability ( a ) { table 0.5, 0.5; }\n${children.join('')}`,
  );
  expect(
    infer(
      graph,
      range(1001).map((i) => [i + 1, 0]),
    )[0],
  ).toEqual([1, 0]);
});

const { drawing } = EXAMPLES.find(({ id }) => id === 'late')!;

test('the steps end in the same marginals, and a jam explains oversleeping away', () => {
  const overslept = (evidence) =>
    markOf(
      { step: record('inference', drawing.graph, { ...DEFAULT_OPTIONS, evidence }).steps.at(-1)! },
      'beliefs',
    )!.marginals[4][0];
  const [prior, late, both] = [
    [],
    [[5, 'yes']],
    [
      [5, 'yes'],
      [3, 'jam'],
    ],
  ].map(overslept);
  expect(late).toBeCloseTo(infer(drawing.graph, [[5, 0]])[4][0], 12);
  expect(Math.max(prior, both)).toBeLessThan(late);
});

test('least-tables finds the least total of all orderings', { tags: 'long' }, () => {
  const orderings = (left) =>
    left.length === 0
      ? [[]]
      : left.flatMap((v) => orderings(left.filter((w) => w !== v)).map((rest) => [v, ...rest]));
  forAllGraphs(6, 12, (shape, seed) => {
    const graph = {
      ...shape,
      network: {
        states: shape.names.map((_, v) => range(2 + ((seed + v * v) % 5)).map(String)),
        factors: [],
      },
    };
    const least = Math.min(
      ...orderings(vertices(graph)).map((order) =>
        Number(totalTableSize(graph, eliminate(graph, Int32Array.from(order)))),
      ),
    );
    expect(solve('least-tables', graph, { ...DEFAULT_OPTIONS, timeLimit: 0.3 }).size).toBe(String(least));
  });
});

test('a network of version 1 opens whole, and is written as it was', () => {
  const text = readFileSync('src/testing/frozen/workspace-1-network.json', 'utf8');
  const snapshot = readWorkspace(text);
  expect(infer(snapshot.drawing.graph)[1][0]).toBeCloseTo(0.41);
  expect(JSON.parse(writeWorkspace(snapshot))).toEqual(JSON.parse(text));
  expect(() => readWorkspace(text.replace('0.3, 0.7', '0.3'))).toThrow('"network"');
});

const asia = EXAMPLES.find(({ id }) => id === 'asia')!.drawing.graph;
const sentencesOf = (id, graph, options = {}) =>
  record(id, graph, { ...DEFAULT_OPTIONS, ...options }).steps.map(({ sentence }) =>
    plainText(sentence, graph.names),
  );

test('Asia has its well-known marginals, also for a patient with dyspnoea who has been to Asia', () => {
  const ofYes = (evidence) => infer(asia, evidence).map(([yes]) => Number(yes.toFixed(4)));
  expect(ofYes([])).toEqual([0.01, 0.0104, 0.5, 0.055, 0.45, 0.0648, 0.1103, 0.436]);
  expect(
    ofYes([
      [0, 0],
      [7, 0],
    ]),
  ).toEqual([1, 0.0878, 0.6259, 0.0995, 0.8114, 0.1823, 0.2195, 1]);
});

test.skipIf(!hasCorpus)('Asia agrees with the public BIF file under any one observation', () => {
  const { graph } = readCorpusGraph('formats/bif/asia.bif');
  const places = asia.names.map((text) => graph.names.indexOf(text));
  for (const v of vertices(asia))
    for (const state of [0, 1]) {
      const theirs = infer(graph, [[places[v], state]]);
      expect(infer(asia, [[v, state]]).map(([yes]) => yes)).toEqual(
        places.map((w) => expect.closeTo(theirs[w][0], 12)),
      );
    }
});

test('an elimination names the factors that it multiplies, and the factor that it makes', () => {
  const eliminateFactors = factorEliminator(drawing.graph);
  expect(
    [[5], [0], [1, 2], [3, 4]].map((gone) => plainText(eliminateFactors(gone), drawing.graph.names)),
  ).toEqual([
    ' Sum P(late | traffic, overslept) over late. This makes the factor f₁(traffic, overslept).',
    ' Multiply P(season) · P(rain | season) · P(flu | season), and sum over season. This makes the factor f₂(rain, flu).',
    ' Multiply P(traffic | rain) · f₂(rain, flu) · P(overslept | flu), and sum over rain and flu. This makes the factor f₃(traffic, overslept).',
    ' Multiply f₁(traffic, overslept) · f₃(traffic, overslept), and sum over traffic and overslept. This makes the factor f₄, a single number.',
  ]);
});

test('a run of inference uses each factor once, and keeps "parent" and "child" for the arcs', () => {
  const sentences = sentencesOf('inference', asia);
  const afterMoralisation = sentences
    .slice(sentences.findIndex((text) => text.includes('moral graph')))
    .join(' ');
  expect(afterMoralisation).not.toMatch(/parent|child/);
  expect(afterMoralisation.match(/(?<=P\()\w+/g)!.sort()).toEqual(asia.names.toSorted());
  // Each new factor is named when it is made and when it is used. The last one is never used.
  expect(
    afterMoralisation
      .match(/f[₁-₉]/g)!
      .sort()
      .join(''),
  ).toBe('f₁f₁f₂f₂f₃f₃f₄f₄f₅f₅f₆');
});

test('the steps of inference are where released links expect them', () => {
  const { steps } = record('inference', drawing.graph, DEFAULT_OPTIONS);
  expect(steps.map(({ line }) => line).join(' ')).toBe(
    'begin parents join drop clique clique clique clique tables collect collect collect distribute distribute distribute read',
  );
});

test('a parent that is never declared is named as the reason, also after saving', () => {
  const graph = graphOf(
    `network n {\n}\n${variable('a')}probability ( a | ghost ) { (y) 0.5, 0.5; (n) 0.5, 0.5; }`,
  );
  const drawn = { graph, positions: graph.names.map((_, x) => ({ x, y: 0 })) };
  const settings = { algorithm: 'inference', ties: 'lowest', seed: 1 } as const;
  const saved = readWorkspace(writeWorkspace({ title: 'n', drawing: drawn, settings, step: 0, fields: {} }));
  for (const each of [graph, saved.drawing.graph])
    expect(sentencesOf('inference', each).at(-1)).toContain(
      'The table of "a", at line 6, has the parent "ghost", which the file never declares.',
    );
});

test("a heuristic's elimination names the factors of a network, and none of a plain graph", () => {
  expect(sentencesOf('min-fill', asia).join(' ')).toContain(
    'Multiply P(asia) · P(tub | asia), and sum over asia. This makes the factor f₁(tub).',
  );
  expect(sentencesOf('min-fill', graphOf('a-b-c-d-a')).join(' ')).not.toContain('factor');
});
