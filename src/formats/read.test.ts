import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { edgeCount, range, vertexCount } from '../graph/graph';
import { seededRandom } from '../graph/random';
import { treewidth } from '../testing/brute-force';
import { CASES, cli } from '../testing/cli';
import { CORPUS, corpusRows, hasCorpus, readCorpusGraph, readCsv } from '../testing/corpus';
import { damaged } from '../testing/damage';
import { namedEdges } from '../testing/graphs';
import { SAMPLES } from '../testing/samples';
import { InputError } from './error';
import { readGraph } from './read';

const sizeOf = ({ graph }) => ({ vertices: vertexCount(graph), edges: edgeCount(graph) });
const solveQuickly = (path) => cli(['solve', path, '--json', '--algorithm', 'mmd']);

test.each(readCsv(`${CASES}/expected.csv`))(
  '$file: $outcome, in the reader and in solve',
  { tags: 'long' },
  (row) => {
    const path = `${CASES}/${row.file}`;
    const read = () => readGraph(readFileSync(path), { fileName: row.file });
    const { status, stdout, stderr } = solveQuickly(path);
    if (row.outcome === 'error') {
      expect(status).toBe(1);
      expect(read).toThrow(InputError);
      expect(read).toThrow(stderr.split(`${row.file}: `)[1].trim());
      return;
    }
    const size = { vertices: +row.vertices, edges: +row.edges };
    expect(sizeOf(read())).toEqual(size);
    expect(treewidth(read().graph)).toBe(+row.treewidth);
    expect(read().warnings.length > 0).toBe(row.outcome === 'warning');
    expect(JSON.parse(stdout)).toMatchObject({
      graph: size,
      warnings: expect.arrayContaining([...read().warnings]),
    });
  },
);

/** Where the table allows either outcome and the text cannot be read, the cause that the refusal must name. */
const REFUSALS = {
  'download-404.gr': 'not a graph',
  'gephi-node-table.csv': 'has no edges',
  'header-only.csv': 'no rows',
  'factor-scopes.txt': 'cliques',
  'hugin-oobn.net': 'instances',
  'igraph-literal.txt': 'several vertices',
  'networkx-names-with-spaces.edgelist': 'name with spaces',
};

test.each(readCsv(`${CASES}/from-tools/expected.csv`))('$file: $outcome, with its name or pasted', (row) => {
  const bytes = readFileSync(`${CASES}/from-tools/${row.file}`);
  for (const fileName of [row.file, undefined]) {
    const read = () => sizeOf(readGraph(bytes, { fileName }));
    if (row.outcome !== 'read' && row.file in REFUSALS) expect(read).toThrow(REFUSALS[row.file]);
    else expect(read()).toEqual({ vertices: +row.vertices, edges: +row.edges });
  }
});

describe.skipIf(!hasCorpus)("other tools' files", { tags: 'long' }, () => {
  test.each([...corpusRows('formats-expected.csv'), ...corpusRows('more-formats-expected.csv')])(
    '$file',
    (row) => {
      const size = { vertices: +row.vertices, edges: +row.edges };
      expect(sizeOf(readCorpusGraph(row.file))).toEqual(size);
      expect(JSON.parse(solveQuickly(`${CORPUS}/${row.file}`).stdout).graph).toMatchObject(size);
    },
  );
});

describe.each(Object.entries(SAMPLES))('%s', (format, text) => {
  const expected = () => namedEdges(readGraph(text).graph);

  test('is told by its content alone', () => {
    expect(readGraph(text)).toMatchObject({ format, warnings: [] });
    expect(sizeOf(readGraph(text))).toEqual({ vertices: 5, edges: 5 });
  });

  test('gives the same graph in any encoding, line ending or fence, and with empty rows', () => {
    const marked = Buffer.from(`\ufeff${text}`, 'utf16le');
    for (const variant of [
      Buffer.from(`\ufeff${text}`),
      marked,
      Buffer.from(marked).swap16(),
      Buffer.from(text, 'utf16le'),
      text.replaceAll('\n', '\r\n'),
      text.replaceAll('\n', '\r'),
      text.replaceAll('\n', '\n\n'),
      text.replaceAll(' ', '\t'),
      `\`\`\`text\n${text}\n\`\`\`\n`,
    ])
      expect(namedEdges(readGraph(variant).graph)).toEqual(expected());
  });

  test('under a title or in capitals gives the same graph, or an error', () => {
    for (const variant of [
      `My own homework for week three\n${text}`,
      text.replace(/[a-z]{2,}|^[pec](?= )/gm, (word) => (format === 'graph6' ? word : word.toUpperCase())),
    ]) {
      let outcome;
      try {
        outcome = namedEdges(readGraph(variant).graph);
      } catch (error) {
        outcome = error instanceof InputError ? expected() : error;
      }
      expect(outcome).toEqual(expected());
    }
  });

  test('survives seeded mutations: a graph or an input error, and nothing else', { tags: 'long' }, () => {
    const random = seededRandom(format.length);
    for (let run = 0; run < 600; run++) {
      const mutant = damaged(text, random);
      try {
        const { names, targets } = readGraph(mutant).graph;
        expect(new Set(names).size).toBe(names.length);
        expect(targets.every((v) => typeof names[v] === 'string')).toBe(true);
      } catch (error) {
        expect(error, mutant).toBeInstanceOf(InputError);
      }
    }
  });
});

test.each([';', '\t', '|', ' ', ', '])(
  'a table with the separator %j, a title and empty rows',
  (separator) => {
    const text = `Roads of the county,,\n,,\n${SAMPLES['edge list']},,\n`.replaceAll(',', separator);
    expect(namedEdges(readGraph(text).graph)).toEqual(['a | b', 'a | e', 'b | c', 'c | d', 'd | e']);
  },
);

test('Windows-1252 keeps its letters', () => {
  expect(readGraph(Buffer.from('K\xf6ln;\x8aibenik\n', 'latin1')).graph.names).toEqual(['Köln', 'Šibenik']);
});

test('a graph6 file of several gives the one asked for', () => {
  expect(readGraph('Dhc\nC~\n', { index: 1 })).toMatchObject({
    graphCount: 2,
    graph: { names: ['0', '1', '2', '3'] },
  });
});

test.each([
  ['32 MB', new Uint8Array(33 * 2 ** 20)],
  [
    '10,000 vertices',
    range(10_001)
      .map((v) => `a v${v}`)
      .join('\n'),
  ],
  [
    '10,000 vertices',
    `[${range(400_000)
      .map((v) => `(0, ${v})`)
      .join()}]`,
  ],
  ['10,000 vertices', 'p edge 10001 0'],
  ['1,000,000 edges', 'p tw 5000 1000001'],
  [
    '1,000,000 edges',
    `graph { { ${range(1100).join(' ')} } -- { ${range(1100)
      .map((v) => `w${v}`)
      .join(' ')} } }`,
  ],
  ['1,000,000 edges', `{"links": [${'[],'.repeat(1_000_000)}[]]}`],
  ['1,000,000 edges', 'R(a,b),'.repeat(1_000_001)],
  ['100 levels', `graph ${'{'.repeat(200)}`],
  ['100 levels', `{"nodes": ${'['.repeat(200)}`],
  ['100 levels', `graph [ node ${'[ a '.repeat(200)}`],
  ['100 levels', `<graphml>${'<graph>'.repeat(200)}`],
])('input past the limit of %s is refused by name (%#)', (limit, input) => {
  expect(() => readGraph(input)).toThrow(`limit of ${limit}`);
});

test('a title with a word for each column of a matrix is a guess, and says so', () => {
  expect(readGraph('My homework today\n0 1 1\n1 0 1\n1 1 0').warnings).toEqual([
    'Line 1, "My homework today", was read as the names of the vertices.',
  ]);
});

test('a long run of brackets is refused for its nesting, though graph6 has that character', () => {
  expect(() => readGraph('['.repeat(5000))).toThrow(/nest deeper/);
});

test.each([
  'V={a,b,c}\nE={ab,bc,ca}',
  'V = {a, b, c}; E = {ab, bc, ca}.',
  'ab, bc, ca',
  '{ab, bc, ca}',
  'AB\nBC\nCA',
  'a-b, b-c, c-a.',
  'a b.\nb c.\nc a.',
  '1. a-b\n2. b-c\n3. c-a',
  'Edges:\n- a b\n- b c\n- c a',
  '1) 1 2\n2) 2 3\n3) 3 1',
  '• 1-2\n• 2-3\n• 3-1',
  String.raw`$E = \{\{v_1,v_2\},\{v_{2},v_3\},\{v_3,v_1\}\}$`,
  'ab cd\ncd ef\nef ab',
  'St. x\nx y\ny St.',
  '- 1 1\n1 - 1\n1 1 -',
])('homework written as %j is a triangle', (text) => {
  expect(sizeOf(readGraph(text))).toEqual({ vertices: 3, edges: 3 });
});
