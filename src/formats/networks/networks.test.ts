import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { marginalsOf } from '../../algorithms/network/junction-tree';
import { decompositionOrDefault } from '../../algorithms/tree-computation';
import { range } from '../../graph/graph';
import { isOneUpToRounding } from '../../graph/probabilities';
import { seededRandom } from '../../graph/random';
import { CASES, cli } from '../../testing/cli';
import { corpusRows, hasCorpus, readCorpusGraph, readCsv } from '../../testing/corpus';
import { damaged } from '../../testing/damage';
import { namedEdges } from '../../testing/graphs';
import { NETWORK_WRITERS, randomNetwork } from '../../testing/networks';
import { InputError } from '../error';
import { readGraph } from '../read';

const FOLDER = `${CASES}/more-tools/networks`;
const infer = (graph) => marginalsOf(graph, decompositionOrDefault(graph, undefined), []);
const caseText = (file) => readFileSync(`${FOLDER}/${file}`, 'utf8');

const CAUSES = {
  'uai-pgmpy-writer-order.uai': /"2".*sums to 1.6.*row for 1 = 0, 0 = 0.*another order/,
  'uai-bayes-cycle.uai': /0 → 1 → 0 form a cycle/,
  'bif-row-sums-to-0.96.bif': /"crop".*sums to 0.96.*soil = damp, sun = bright/,
  'bif-row-of-zeros.bif': /"crop".*sums to 0,.*soil = damp, sun = bright/,
  'bif-row-twice.bif': /"crop".*twice.*soil = damp, sun = dull/,
  'uai-evidence-appended.uai': /line 22 on comes after the last table/,
};

test.each(readCsv(`${FOLDER}/expected.csv`))('$file: $outcome', { tags: 'long' }, (row) => {
  const evidence = row.evidence ? ['--evidence', row.evidence] : [];
  const { stdout, stderr } = cli(['infer', `${FOLDER}/${row.file}`, '--json', ...evidence]);
  const { warnings } = readGraph(caseText(row.file));
  if (row.outcome === 'flagged') {
    expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(CAUSES[row.file])]);
    expect(warnings).toEqual([expect.stringMatching(CAUSES[row.file])]);
  } else {
    expect([stderr, warnings]).toEqual(['', []]);
    expect(JSON.parse(stdout).marginals[row.variable][row.state]).toBeCloseTo(+row.probability, 4);
  }
});

describe.each(Object.entries(NETWORK_WRITERS))('%s', (format, write) => {
  const isNamed = format !== 'UAI';
  const read = (network) => readGraph(write(network));

  test('gives back random networks, with their names, states, tables and positions', () => {
    for (let seed = 1; seed <= 60; seed++) {
      const network = randomNetwork(seed, format === 'GeNIe');
      const { graph, warnings, positions } = read(network);
      expect(warnings, write(network)).toEqual([]);
      network.forEach(({ name, states, parents, rows, x, y }, i) => {
        const numberOf = (k) => graph.names.indexOf(isNamed ? network[k].name : String(k));
        const v = numberOf(i);
        expect(
          graph.network.factors.find(({ scope }) => scope.at(-1) === v),
          name,
        ).toEqual({
          scope: [...parents, i].map(numberOf),
          values: expect.toSatisfy((values) => rows.flat().every((p, k) => Math.abs(p - values[k]) < 1e-9)),
        });
        if (isNamed) expect([graph.network.states[v], positions[v]]).toEqual([states, { x, y }]);
      });
    }
  });

  test('names the variable and the row whose sum is wrong, and accepts rounding', () => {
    for (let seed = 1; seed <= 40; seed++) {
      const network = randomNetwork(seed, format === 'GeNIe');
      const digits = 2 + (seed % 3);
      for (const node of network) node.rows = node.rows.map((row) => row.map((p) => p.toFixed(digits)));
      expect(read(network).warnings).toEqual([]);

      const { name, parents, rows } = network.at(-1);
      rows.push(rows.pop().map((p) => (seed % 2 ? 0 : (p * 0.94).toFixed(digits))));
      const { graph, warnings } = read(network);
      expect(warnings).toEqual([expect.stringContaining(`"${isNamed ? name : network.length - 1}"`)]);
      for (const { name: parent, states } of isNamed ? parents.map((k) => network[k]) : [])
        expect(warnings[0]).toContain(`${parent} = ${states.at(-1)}`);
      if (format === 'Hugin' && seed % 2 === 0) expect(warnings[0]).toContain('scaled');
      else expect(() => infer(graph)).toThrow('has a row that sums to');
    }
  });

  test('names a cycle', () => {
    const node = (name, parent) => ({
      name,
      states: ['y', 'n'],
      parents: [parent],
      rows: [
        [1, 0],
        [0, 1],
      ],
      x: 0,
      y: 0,
    });
    const { graph } = read([node('d', 1), node('a', 3), node('b', 1), node('c', 2)]);
    expect(() => infer(graph)).toThrow(isNamed ? 'a → b → c → a form a cycle' : '1 → 2 → 3 → 1');
    expect(() => infer(read([node('a', 0)]).graph)).toThrow(/cycle|twice/);
  });

  test('makes an input error, a fault or true distributions of damaged text', { tags: 'long' }, () => {
    const random = seededRandom(format.length);
    for (let seed = 1; seed <= 300; seed++) {
      const text = damaged(write(randomNetwork(seed, format === 'GeNIe')), random);
      let graph;
      try {
        ({ graph } = readGraph(text));
      } catch (error) {
        expect(error, text).toBeInstanceOf(InputError);
      }
      if (graph?.network && !graph.network.fault)
        for (const shares of infer(graph))
          expect(
            shares.reduce((a, b) => a + b),
            text,
          ).toBeCloseTo(1);
    }
  });
});

test.each([
  ['0.33 0.33 0.33', true],
  ['0.13 0.88', true],
  ['3.33e-1 3.33e-1 3.33e-1', true],
  ['0.988 0.0123 0.000111', true],
  ['0.10000000149 0.89999997616', true],
  ['0.330 0.330 0.330', false],
  ['0.3 0.3 0.3', false],
  ['0.9 0.05', false],
  ['0.9 0.09', false],
  ['0.15 0.848', false],
  ['1 1', false],
  ['0 0', false],
])('%s sums to 1 within its rounding: %s', (row, expected) => {
  const terms = row.split(' ');
  expect(
    isOneUpToRounding(
      terms.reduce((sum, term) => sum + +term, 0),
      () => terms,
    ),
  ).toBe(expected);
});

const bif = (states, rows) =>
  `variable a {\n type discrete [ 2 ] { ${states} };\n}\nvariable b {\n type discrete [ 2 ] { y, n };\n}\nprobability ( a ) { table 0.5, 0.5; }\nprobability ( b | a ) { ${rows} }`;

test.each([
  ['(y) 1, 0; (y) 1, 0; (n) 1, 0;', 'gives a row twice. It is the row for a = y.'],
  ['table 1 1 0 0; (n) 0, 1;', 'gives a row twice. It is the row for a = n.'],
  ['default 1, 0; default 0, 1;', 'two default rows'],
  ['(y) 1, 0;', 'lacks a row. It is the row for a = n.'],
  ['(y) 1.2, -0.2; (n) 1, 0;', '"-0.2", which is not a probability. It is the row for a = y.'],
  ['table 0.9 0.1 0.3 0.7;', 'another order'],
  ['(y, n) 1, 0;', 'one state for each'],
])('the rows %s are faulty', (rows, cause) => {
  expect(() => infer(readGraph(bif('y, n', rows)).graph)).toThrow(cause);
});

test.each([
  ['[0,5) [5,10]', '[0, 5)', '[5,10]', ['[0,5)', '[5,10]']],
  ['"a, b", "c"', 'a, b', '"c"', ['a, b', 'c']],
  [
    'property loss, private property',
    'property loss',
    'private property',
    ['property loss', 'private property'],
  ],
  ['low, low (very)', 'low', 'low (very)', ['low', 'low (very)']],
  [':(, :)', ':(', ':)', [':(', ':)']],
])('the states %s', (list, first, second, states) => {
  const { graph } = readGraph(bif(list, `(${second}) 0.2, 0.8; (${first}) 1, 0;`));
  expect([graph.network.states[0], [...graph.network.factors[1].values]]).toEqual([states, [1, 0, 0.2, 0.8]]);
});

test.each([
  ['states = ("" ""); subtype = number; state_values = (0.5 -2);', ['0.5', '-2']],
  ['subtype = interval; states = ("" ""); state_values = (0 10 infinity);', ['0 - 10', '10 - infinity']],
  ['states = ("" ""); subtype = boolean;', ['false', 'true']],
  ['state_values = (1 2); states = ("one" "two");', ['one', 'two']],
  ['states = ("" "");', ['0', '1']],
])("Hugin's %s", (block, states) => {
  expect(readGraph(`net {}\nnode a { ${block} }`).graph.network.states).toEqual([states]);
});

test.each([
  (kind) =>
    `net { }\nnode A { states = ("y" "n"); }\n${kind ? 'decision' : 'node'} D { states = ("y" "n"); }\nutility U { }\npotential ( A ) { data = ( 0.2 0.8 ); }\npotential ( D ) { data = (1 0); }\npotential ( U | A D ) { data = (( 10 -5 ) ( 0 3 )); }`,
  (kind) =>
    `<BIF><NETWORK><VARIABLE TYPE="utility"><NAME>U</NAME></VARIABLE>${['A', 'D'].map((name, i) => `<VARIABLE TYPE="${i && kind ? 'decision' : 'nature'}"><NAME>${name}</NAME><OUTCOME>y</OUTCOME><OUTCOME>n</OUTCOME></VARIABLE><DEFINITION><FOR>${name}</FOR><TABLE>0.2 0.8</TABLE></DEFINITION>`).join('')}<DEFINITION><FOR>U</FOR><GIVEN>A</GIVEN><GIVEN>D</GIVEN><TABLE>10 -5 0 3</TABLE></DEFINITION></NETWORK></BIF>`,
  (kind) =>
    `<smile><nodes>${[
      ['cpt', 'A'],
      [kind || 'cpt', 'D'],
    ]
      .map(
        ([tag, id]) =>
          `<${tag} id="${id}"><state id="y"/><state id="n"/><probabilities>0.2 0.8</probabilities></${tag}>`,
      )
      .join(
        '',
      )}<utility id="U"><parents>A D</parents><utilities>10 -5 0 3</utilities></utility></nodes></smile>`,
])('utility and decision nodes are named, in format %#', (write) => {
  const { graph, warnings } = readGraph(write('decision'));
  expect([graph.names, namedEdges(graph).length]).toEqual([['A', 'D'], 1]);
  expect(warnings).toEqual(
    [/utility node "U"/, /decision node "D"/].map((part) => expect.stringMatching(part)),
  );
  expect(() => infer(graph)).toThrow('influence diagram');
  expect(infer(readGraph(write('')).graph)[0][0]).toBeCloseTo(0.2);
});

test('GeNIe: a deterministic node is a table, and a noisy one is named', () => {
  const withNode = (node) => readGraph(caseText('genie.xdsl').replace('</nodes>', `${node}</nodes>`)).graph;
  const inside = '<state id="y"/><state id="n"/><parents>soil</parents>';
  const graph = withNode(
    `<deterministic id="z">${inside}<resultingstates>y n y</resultingstates></deterministic>`,
  );
  expect(infer(graph)[graph.names.indexOf('z')][0]).toBeCloseTo(0.5);
  expect(() => infer(withNode(`<noisymax id="z">${inside}</noisymax>`))).toThrow(/"z".*"noisymax"/);
});

test('XMLBIF may start with its document type', () => {
  const declarations = range(60).map((i) => `<!ELEMENT E${i} (#PCDATA)>\n`);
  const text = caseText('xmlbif.xml').replace(
    '<BIF',
    `<!-- a -->\n<!DOCTYPE BIF [\n${declarations.join('')}]>\n<BIF`,
  );
  expect(readGraph(text).graph).toEqual(readGraph(caseText('xmlbif.xml')).graph);
});

test('a model string with a cycle gives a warning', () => {
  expect(readGraph('[a|b][b|a]').warnings).toEqual([expect.stringContaining('a → b → a')]);
});

test('faulty tables that were stored give no marginals', () => {
  const { graph } = readGraph(bif('y, n', 'default 1, 0;'));
  graph.network.factors[1].values.fill(0, 2);
  expect(() => infer(graph)).toThrow('"b" has a row that sums to 0, not 1. It is the row for a = n.');
});

test('a UAI file may have evidence built in, and a Markov network any weights', () => {
  for (const text of ['BAYES 2 2 1 2 1 0 2 0 1 2 0.5 0.5 2 0.1 0.3', 'MARKOV 1 2 1 1 0 2 1 3']) {
    const { graph, warnings } = readGraph(text);
    expect([infer(graph)[0][0], warnings]).toEqual([expect.closeTo(0.25), []]);
  }
});

test.skipIf(!hasCorpus)(
  'no network of the corpus raises an alarm',
  { tags: 'long', timeout: 120_000 },
  () => {
    const files = ['formats', 'more-formats', 'networks']
      .flatMap((table) => corpusRows(`${table}-expected.csv`).map(({ file }) => file))
      .filter((file) => /\.(bif|uai)|hugin/.test(file));
    expect(files.length).toBeGreaterThan(15);
    for (const file of new Set(files)) {
      const { graph, warnings } = readCorpusGraph(file);
      expect([warnings, graph.network.fault], file).toEqual([[], undefined]);
    }
  },
);
