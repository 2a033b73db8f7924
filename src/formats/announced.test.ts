import { describe, expect, test } from 'vitest';
import { namedEdges } from '../testing/graphs';
import { ANNOUNCED_READERS } from './announced';
import { InputError } from './error';
import { readGr } from './pace';
import { readGraph } from './read';
import { headOf } from './reader';
import { refuseUnsupportedFormat } from './unsupported';

/** The edges as `a-b`, then the isolated vertices. */
function described({ graph }) {
  const list = namedEdges(graph).map((edge) => edge.split(' | '));
  const isolated = graph.names.filter((name) => !list.flat().includes(name));
  return [...list.map((edge) => edge.join('-')), ...isolated].join(', ');
}

const graphml = (body) => `<graphml><key id="l" attr.name="label"/><graph>${body}</graph></graphml>`;
const ab = '<node id="a"/><node id="b"/>';
const json = JSON.stringify;
const printOut = (model, nodes) =>
  `> dag\n\n  Random/Generated Bayesian network\n\n  model:\n   ${model}\n  nodes:     ${nodes} \n  arcs:     2 \n\n  generation algorithm:   Empty \n`;

const READ = {
  DOT: [
    ['/* c */ graph /* d */ G // e\n{ a -- b }', 'a-b'],
    [`${'// licence\n'.repeat(500)}/*\n${'text\n'.repeat(500)}*/ graph { a -- b }`, 'a-b'],
    ['graph LR\n{ a -- b }', 'a-b'],
    ['graph"G"{a--b}', 'a-b'],
    ['graph { a -- b # c -- d\n  # e\n}', 'a-b'],
    ['digraph { "" -> q }', '""-q'],
    ['graph { <a> -- b; a -- "c" + "d" }', 'a-b, a-cd'],
    ['graph { a [label=<<b><!-- <i>y</i> --></b>>]; a:p:n -- b }', 'a-b'],
    ['graph { subgraph s { c } subgraph t { subgraph s { d } } e -- subgraph s {} }', 'c-e, d'],
    ['graph { a -- { b { c -- d } } }', 'a-b, a-c, a-d, c-d'],
    ['graph { { a } [label=x] }', 'a'],
    [String.raw`graph { "a\b" -- "a\\b" }`, String.raw`a\\b-a\b`],
    [String.raw`graph { a [label="x\\ny\nz &amp; &alpha;"] }`, String.raw`x\ny z & α`],
  ],
  GML: [
    [
      'graph [ node [ id 1 label "M&uuml;nchen &#xF6;&#246;&yuml; &no; &#9999999;" ] ]',
      'München ööÿ &no; &#9999999;',
    ],
    [String.raw`graph [ node [ id 1 label "say \"hi\" now" ] ]`, 'say "hi" now'],
    [String.raw`graph [ node [ id 1 label "a\" ] node [ id 2 label "b\" ] ]`, 'a\\, b\\'],
    ['graph [ node [ id 01 ] node [ id +2 ] edge [ source 1 target 002 ] ]', '1-2'],
    ['Creator "x" Version 1 graph # c\n[ node [ id 1# d\n] ] more [ a 1 ]', '1'],
    [`graph [ node [ ${Array.from({ length: 300 }, (_, i) => `k${i} 1`).join(' ')} id 5 ] ]`, '5'],
  ],
  GraphML: [
    [
      graphml(`${ab}<node id="c"/><edge source="a" target="b"><graph/></edge><edge source="b" target="c"/>`),
      'a-b, b-c',
    ],
    [
      graphml('<node id="a"><data key="d"><node id="x"/><graph/></data><x:node xmlns:x="urn:x"/></node>'),
      'a',
    ],
    [
      graphml(
        `<node id="g"><graph>${ab}<edge source="a" target="b"><data key="l">x</data></edge></graph></node>`,
      ),
      'a-b, g',
    ],
    [`<!--${'\nlicence'.repeat(200)}-->\n${graphml(ab)}`, 'a, b'],
    [`<?xml version="1.0"?><graph>${ab}<edge source="a" target="b"/></graph>`, 'a-b'],
  ],
  GEXF: [
    [
      '<gexf version="1.3"><graph><nodes><node id="0" label="top"><nodes><node id="1" label="in"/></nodes></node><node id="2" label="out"/></nodes><edges><edge source="1" target="2"/></edges></graph></gexf>',
      'in-out, top',
    ],
  ],
  JSON: [
    ['{"nodes": [{"id": "NaN", "w": NaN}, {"id": 1, "w": -Infinity}], "links": []}', 'NaN, 1'],
    ['{"edges": [[9007199254740993, 9007199254740992]]}', '9007199254740992-9007199254740993'],
    [
      json([
        { data: { id: 'a', source: 'db' } },
        { data: { id: 'b' } },
        { data: { source: 'a', target: 'b' } },
      ]),
      'a-b',
    ],
    [
      json({ nodes: [{ name: 'a' }, { name: 'a' }, { name: 'b' }], links: [{ source: 1, target: 2 }] }),
      '1-2, 0',
    ],
    [
      json({ nodes: [{ name: '1' }, { name: '2' }, { name: '3' }], links: [{ source: 1, target: 2 }] }),
      '2-3, 1',
    ],
    [
      json({
        nodes: [
          { id: 1, name: 'a' },
          { id: 2, name: 'b' },
        ],
        links: [{ source: 'a', target: 'b' }],
      }),
      'a-b',
    ],
    [json({ id: 0, children: [{ id: 1, children: [{ id: 3 }] }, { id: 2 }] }), '0-1, 0-2, 1-3'],
    [json({ nodes: [{ id: 'a' }, { id: 'b' }], adjacency: [[{ id: 'b' }], [{ id: 'a' }]] }), 'a-b'],
    [
      json({
        nodes: [0, 1, 2],
        adjacency: [
          [0, 0, 1],
          [0, 0, 0],
          [1, 0, 0],
        ],
      }),
      '0-2, 1',
    ],
    [
      json({
        graphs: [{ nodes: { 1: { label: 'a' }, 2: { label: 'b' } }, edges: [{ source: '1', target: '2' }] }],
      }),
      'a-b',
    ],
    [json({ nodes: [{ key: 'a' }, { key: 'b' }], edges: [{ key: 'e', source: 'a', target: 'b' }] }), 'a-b'],
    [
      json({
        nodes: [
          { id: 1, label: 'a' },
          { id: 2, label: 'b' },
        ],
        edges: [{ from: 1, to: 2 }],
      }),
      'a-b',
    ],
    [
      json({
        nodes: [
          ['a', {}],
          ['b', {}],
        ],
        links: [],
        edges: [['a', 'b', {}]],
      }),
      'a-b',
    ],
    [json({ vertices: 3, edges: [[0, 1]] }), '0-1, 2'],
    [`// graph.json\n${json({ nodes: ['a'] })}`, 'a'],
  ],
  Pajek: [
    ['*Vertices 4\n1 "a b" 0.1 0.2\n2 c\n*Arcs :1 "likes"\n1 2 1 c Blue\n*EDGES\n2: 2 3', '3-c, a b-c, 4'],
    ['% c\n*vertices 4\n*edgeslist\n1 2 -3\n4\n*arcslist\n2 3', '1-2, 1-3, 2-3, 4'],
    ['*Vertices 3\n*Matrix\n0 1.5 0\n0 0\n0 0 0 0', '1-2, 3'],
    ['*Vertices 5 2\n*Matrix\n1 0 0\n0 1 1', '1-3, 2-4, 2-5'],
    [
      '*Network n\n*Vertices 3\n*Edges\n1 2\n*Partition p\n*Vertices 3\n1\n1\n2\n*Vector v\n*Vertices 3\n.1\n.2\n.3',
      '1-2, 3',
    ],
    ['*Vertices 2\n0 "x y"\n7 z\n*Edges\n"x y" 7', 'x y-z'],
  ],
  'Bayesian network (BIF)': [
    [
      'network n { property a } b; }\nvariable A {} variable B% {}\nprobability (B%/* c */|A// d\n) {}',
      'A-B%',
    ],
    ['variable A { property url = http://a.b/{ ; }', 'A'],
  ],
  'Bayesian network (Hugin)': [
    ['class c {\ninputs = (node);\ndiscrete node A {}\nfunction F {}\npotential (F | A) {}\n}', 'A-F'],
  ],
  'Bayesian network (DSC)': [
    [
      'belief network "x"\nnode A { type : discrete [ 1 ] = { "y" }; }\nnode B {}\nprobability ( B | A ) { (0) : 1; }',
      'A-B',
    ],
    ['node A { type : discrete [ 1 ] = { "y" }; }\nnode B {}\nprobability ( B | A ) {}', 'A-B'],
  ],
  'Bayesian network (model string)': [
    '[a][c][b|a:c]',
    '"[a] [c] [b | a : c]"',
    '> modelstring(dag)\n[1] "[a][c][b|a:c]"',
    '[1] [a][c][b|a:c]',
    '# a collider\n[a]\n[c]\n[b|a:\n  c]',
    'library(bnlearn)\ndag <- model2network("[a][c][b|a:c]")',
    '> dag = model2network(paste("[a][c]",\n+   "[b|a:c]", sep = ""))',
    printOut('[a][c]\n   [b|a:c]', 3),
  ].map((text) => [text, 'a-b, a-c, b-c']),
  'PACE .gr': [
    ['p ds 3 1\n1 2', '1-2, 3'],
    ['c x\np anything 3 1\n1 2', '1-2, 3'],
    ['p ocr 2 1 1\n1 3', '1-3, 2'],
    ['p ocr 2 1 1 1\n1\n3\n2\n1 3', '1-3, 2'],
  ],
  DIMACS: [
    ['p sp 3 1\na 1 2 7', '1-2, 3'],
    ['p tw 3 1\ne 1 2', '1-2, 3'],
    ['p anything 3 1\nn 1 s\na 1 2 7', '1-2, 3'],
  ],
  'Matrix Market': [['%MatrixMarket matrix coordinate pattern symmetric\n% 3 3 1\n2 1', '1-2, 3']],
};

describe.each(Object.entries(READ))('%s', (format, cases) => {
  test.each(cases)('case %#', (text, expected) => {
    const reading = readGraph(text);
    expect([reading.format, described(reading), reading.warnings]).toEqual([format, expected, []]);
  });
});

test.each([
  ['graph { a – b }', /plain --/],
  ['graph { a -- b } /* c', /never closed/],
  ['graph [ node [ id 1 ] ] comment "x" node [ id 2 ]', /goes on/],
  ['graph [ node [ id 1 id 2 ] ]', /more than one id/],
  [graphml('<locator href="x"/>'), /another file/],
  [json({ nodes: [{ id: 'a', neighbors: ['b'] }, { id: 'b' }] }), /no "links"/],
  [json({ nodes: [{ id: 'a' }], ties: [{ u: 'a' }] }), /no "links"/],
  [json({ nodes: [{ id: 'a' }], links: [['x', 'y']] }), /not in the list of nodes/],
  [
    json({
      nodes: [1, 2, 3],
      edges: [
        [1, 2],
        [1, 2, 3],
      ],
    }),
    /more than two ends/,
  ],
  [json({ graph: { nodes: { a: {} }, hyperedges: [{ nodes: ['a'] }] } }), /hyperedges/i],
  ['*Vertices 2\n*Edges\n1 3', /Line 3: "3" is not one of the 2/],
  ['*Vertices 2\n*Matrix\n0 1\n1', /2 rows of 2/],
  ['*Vertices 3\n1\n1\n2', /partition/],
  ['*Vertices 10001', /limit of 10,000/],
  ['net {}\nnode A {}\nnode B {}\npotentail (A | B) {}', /Line 4/],
  ['class M {\nnode A {}\ninstance i : Sub (X = A) {}\n}', /Hugin network/],
  ['[a][b|a][c|', /unbroken/],
  ['[a][b|a]\n[a][b]', /listed twice/],
  ['dag = model2network("[a][b|a]")\ndag = drop.arc(dag, "a", "b")', /changes the network/],
  [printOut('[a][b|a]', 3), /counts 3 nodes/],
  [printOut('[partially directed graph]', 3), /undirected arcs/],
  ['p xyz 4 2\n1 2 3\n1 2 3 4', /Line 3/],
])('is refused with its cause (%#)', (text, message) => {
  expect(() => readGraph(text)).toThrow(message);
});

describe.each([
  ['SteinLib', 'SECTION Graph\nNodes 2\nEdges 1\nE 1 2 1\nEND'],
  ['SteinLib', '33D32945 STP File, STP Format Version 1.0'],
  ['UCINET', 'DL n=2\ndata:\n0 1\n1 0'],
  ['UCINET', 'dl\nN = 2\nformat = edgelist1\ndata:\n1 2'],
  ['UCINET', 'DL, NR=2, NC=2\ndata:'],
  ['UCINET', 'dl n 2\ndata:\n0 1\n1 0'],
  ['GDF', 'edgedef>node1,node2\na,b'],
  ['Mermaid', 'graph TD; A-->B;'],
  ['Mermaid', 'flowchart LR\n A{Yes?} --- B'],
  ['TSPLIB', 'NAME : x\nTYPE : HCP\nDIMENSION : 3'],
  ['Git LFS', 'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 12'],
  ['web page', '<!DOCTYPE html>\n<html lang="en">'],
  ['Netica', 'bnet Asia {\nnode A {\nparents = (B);\n};\n};'],
  ['TikZ', '\\begin{tikzpicture}\n\\draw (a) -- (b);'],
  ['CNF', 'p gcnf 2 1 1\n{1} 1 2 0'],
  ['hypergraph', 'p hs 3 1\n1 2'],
  ['XML of an unsupported kind', '<network>\n<link a="1" b="2"/>\n</network>'],
])('%s', (name, text) => {
  test('is named, even under long comments', () => {
    for (const comments of ['', '# a comment\n'.repeat(name.startsWith('XML') ? 0 : 200)])
      expect(() => readGraph(comments + text)).toThrow(name);
  });
});

test.each([
  'graph LR\nLR node\nnode net',
  'graph a {}\nnode a {}\nnetwork b {}',
  "node a {'weight': 1}\ngraph a {'weight': 2}",
  'p edge\nedge q',
  'p tw 2\na b 3',
  'p q 1 2\na b 3 4',
  'p cnf\ndl n\nn data',
  'dl n 5\nn m 3',
  'section graph\ngraph theory',
  'markov 1\n2 3',
  'a b 1\ne b 2\ne c 3',
  '<b>x</b>,<b>y</b>',
  '[0 1 1]\n[1 0 1]\n[1 1 0]',
  '[a] [b]\n[b] [c]',
  '[1,] "a" "b"\n[2,] "b" "c"',
  'Graph[Range[3], {1 <-> 2}]',
  'g = Graph[\n{a <-> b}]',
  'graph[a] = [b, c]',
  '{"source": [1, 2], "target": [2, 3]}',
  '{"nodes": ["a"], "a": ["nodes"]}',
  '{"data": {"a": {}}, "a": {"data": {}}}',
  '{"nodes": [1, 2], "edges": [(1, 2)]}',
  'G = nx.Graph(\n{"edges": ["a"], "a": []})',
])('%j announces no format', (text) => {
  const source = { text, head: headOf(text), extension: '' };
  expect(() => refuseUnsupportedFormat(source)).not.toThrow();
  expect(ANNOUNCED_READERS.filter((reader) => reader.recognises(source)).map(({ id }) => id)).toEqual([]);
});

test('a Pajek project and a JSON list of graphs offer each of theirs', () => {
  for (const text of [
    '*Network a\n*Vertices 1\n*Partition p\n*Vertices 1\n1\n*Network b\n*Vertices 2\n*Edges\n1 2',
    json({ graphs: [{ nodes: [1] }, { edges: [[1, 2]] }] }),
  ]) {
    expect(readGraph(text).graphCount).toBe(2);
    expect([0, 1].map((index) => described(readGraph(text, { index })))).toEqual(['1', '1-2']);
    expect(() => readGraph(text, { index: 2 })).toThrow(InputError);
  }
});

test('Pajek and GEXF keep positions, with y pointing down', () => {
  const gexf = '<gexf><graph><node id="a"><viz:position x="1" y="-2"/></node></graph></gexf>';
  for (const text of ['*Vertices 1\n1 "a" 1 2 0.5', gexf])
    expect(readGraph(text).positions).toEqual([{ x: 1, y: 2 }]);
});

test('text outside a network is reported', () => {
  for (const text of [
    'Week three\nvariable A {}',
    'Week three\ngraph [ node [ id 1 ] ]',
    'Week three\n[a][b|a]',
  ])
    expect(readGraph(text).leftOut).toMatchObject([{ line: 1, text: 'Week three' }]);
});

test('a strict reading needs "p tw"', () => {
  expect(() => readGr('p ds 2 1\n1 2\n', true)).toThrow('p tw VERTICES EDGES');
});

test('a string of millions of escapes needs no deep stack', () => {
  expect(described(readGraph(`variable A { "${'\\"'.repeat(6e6)}" }`))).toBe('A');
});
