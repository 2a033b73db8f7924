import { expect, test } from 'vitest';
import { edgeCount, vertexCount } from '../../graph/graph';
import { namedEdges } from '../../testing/graphs';
import { readGraph } from '../read';

const edgesOf = (text, options?) =>
  namedEdges(readGraph(text, options).graph).join(', ').replaceAll(' | ', '-');

test.each([
  ['s 1\n1 2', '1-2, 1-s'],
  ['s t\ns 1\n1 t', '1-s, 1-t, s-t'],
  ['EndNodes    Weight\n________    ______\n\n1 2 10\n1 3 20', '1-2, 1-3'],
  ["EndNodes\n________\n{'A'}    {'B'}\n{'A'}    {'C'}", 'A-B, A-C'],
  ['"from","to"\n"a","b"\n"c",NA', 'a-b'],
  ['from,to\nNA,US', 'NA-US'],
  ['e0: 0 1\ne1: 0 4', '0-1, 0-4'],
  ['Edge: 0 - 1\nEdge: 0 - 4', '0-1, 0-4'],
  ['A: B and C\nB: D\nC: none', 'A-B, A-C, B-D'],
  ["ann ['bo', 'cy']\ncy ['ann', 'di']", 'ann-bo, ann-cy, cy-di'],
  ['0 [2, 3]\n2 [0]\n3 [0]', '0-2, 0-3'],
  ['ann {1: {}, 4: {}}\n1 {4: {}}', '1-4, 1-ann, 4-ann'],
  ['[(0, {1: {}}), (1, {0: {}}), (2, {})]', '0-1'],
  ['Graph[{1, 2}, {UndirectedEdge[1, 2]}, {GraphLayout -> "CircularEmbedding"}]', '1-2'],
  ['Graph[{a, b, c}, {Null, {{1, 2}, {1, 3}}}]', 'a-b, a-c'],
  ['graph(1, [2 3])', '1-2, 1-3'],
  ['[(0, 0), (0, 1)]\n[((0, 0), (0, 1))]', '(0, 0)-(0, 1)'],
  ['(0, 0) 1\n(0, 1) {}\n(0, 1) 0', '(0, 0)-(0, 1)'],
  ['3,2,u,graph,2,Int64,simplegraph\n1,2\n2,3', '1-2, 2-3'],
  ['name,friends\nAnn,"Bo, Cy"\nBo,Ann', 'Ann-Bo, Ann-Cy'],
  ['        0  1  2\nsource  a  b  c\ntarget  b  c  d', 'a-b, b-c, c-d'],
  ['name,manager\nAnn,Bo\nBo,Di', 'Ann-Bo, Bo-Di'],
  ['x1 x2\ny1 y2', 'x1-x2, y1-y2'],
  ['Ann,Bo\nCy,Di\nDi,Ed\nEd,Cy', 'Ann-Bo, Cy-Di, Cy-Ed, Di-Ed'],
  ['person,friend\nAnn,Bo\nBo,Cy\nCy,Ann', 'Ann-Bo, Ann-Cy, Bo-Cy'],
  ['gene1 gene2\nabc def\ndef ghi', 'abc-def, def-ghi'],
  ['date,sender,receiver\n2020-01-02,ann,bo\n2020-01-03,bo,cy\n2020-01-04,cy,ann', 'ann-bo, ann-cy, bo-cy'],
  ['id,parent\n1,\n2,1\n3,1', '1-2, 1-3'],
  ['node,neighbors\n1,"2,3"\n2,"[1]"\n3,1', '1-2, 1-3'],
  ['source target\n1 2 5\n2 3 7', '1-2, 2-3'],
  ['source,target\na,b\nsource,target\nb,c', 'a-b, b-c'],
  ['source,target\nx=1,y=2\n% 5,x=1', '% 5-x=1, x=1-y=2'],
  ['#ai,#ml\n#ml,#nlp', '#ai-#ml, #ml-#nlp'],
  ['1,2.0\n2,3.0', '1-2, 2-3'],
  ['1.1 1.2\n1.2 1.3\n1.3 1.1', '1.1-1.2, 1.1-1.3, 1.2-1.3'],
  ['"x=1" "f(a"\n"f(a" b', 'b-f(a, f(a-x=1'],
  ['f(a) f(b)\nf(b) f(c)', 'f(a)-f(b), f(b)-f(c)'],
  ['Paris (F),Rome (I)', 'Paris (F)-Rome (I)'],
  ['http://a.example/?q=1 b', 'b-http://a.example/?q=1'],
  ['1 2\n2 3\n0 0', '1-2, 2-3'],
  ['1 2 2 3 3 1', '1-2, 1-3, 2-3'],
  ['Nodes: 3\nEdges: 2\n1 2\n2 3', '1-2, 2-3'],
  ['4\n2 2 4\n2 1 3\n2 2 4\n2 1 3', '1-2, 1-4, 2-3, 3-4'],
  ['0 -> 1 -> 2', '0-1, 1-2'],
  ['a -> b 5\nb -> c 7', 'a-b, b-c'],
  ['Vertex 0: 1 2\nVertex 1: 0\nVertex 2: 0', '0-1, 0-2'],
  ['a: b(3), c(4)\nb: c(1)', 'a-b, a-c, b-c'],
  ['Alice: Bob Carol', 'Alice-Bob, Alice-Carol'],
  ['(1,2) (2,3)\n(3,4) (4,1)', '1-2, 1-4, 2-3, 3-4'],
  ['My graph:\n(1,2)\n(2,3)', '1-2, 2-3'],
  ["{'a': [('b', 3), ('c', 4)]}", 'a-b, a-c'],
  ["{('a','b'): 3, ('b','c'): 4}", 'a-b, b-c'],
  ['{"source": ["a"], "sink": [], "a": ["sink"]}', 'a-sink, a-source'],
  [
    "{'multigraph': False, 'nodes': [{'name': 'a'}, {'name': 'b'}], 'links': [{'source': 0, 'target': 1}]}",
    'a-b',
  ],
  ['[frozenset({np.int64(1), np.int64(2)})]', '1-2'],
  ['[[1,2],[3],[3],[]]', '0-1, 0-2, 1-3, 2-3'],
  ['N(a) = {b, c}\nN(b) = {a}', 'a-b, a-c'],
  ['nx.add_cycle(G, [1,2,3])', '1-2, 1-3, 2-3'],
  ['Graph(Trail(1,2,3))', '1-2, 2-3'],
  ["nx.from_graph6_bytes(b'Bw')", '0-1, 0-2, 1-2'],
  ['>>> G.remove_edge(1, 2)\n>>> G.edges\nEdgeView([(2, 3)])', '2-3'],
])('%j has the edges %s', (text, edges) => {
  expect(edgesOf(text)).toBe(edges);
});

test.each([
  'Let G = (V, E) with V = {1, 2, ..., 6} and E = {{1,2},{2,3}}.',
  'G = ({1,2,3,4,5,6}, {{1,2},{2,3}})',
  'graph(c("a","b","b","c"), isolates=c("x","y","z"))',
  'Graph[Range[6], {1<->2, 2<->3}]',
  'g = ig.Graph(n=6, edges=[[0, 1], [0, 2]])',
  'NodeView((1, 2, 3, 4, 5, 6))\nEdgeView([(1, 2), (2, 3)])',
  "{'nodes': [1,2,3,4,5,6], 'edges': [(1,2),(2,3)]}",
  'G.add_nodes_from(range(6))\nG.add_edges_from([(0, 1), (1, 2)])',
  '6 2\n2\n1 3\n2\n\n\n',
])('%j keeps its isolated vertices', (text) => {
  const { graph } = readGraph(text);
  expect([vertexCount(graph), edgeCount(graph)]).toEqual([6, 2]);
});

test.each([
  ['K5', 'names a graph'],
  ['Petersen graph: Graph on 10 vertices', 'a summary'],
  ['{10, 15} undirected simple Int64 graph', 'a summary'],
  ['<networkx.classes.graph.Graph object at 0x7f>', 'print(G.edges)'],
  ["[(0, {}), (1, {'club': 'A'})]", 'but no edges'],
  ['date,value\n2020-01-01,3\n2020-01-02,4', 'has no edges'],
  ['403 Forbidden', 'an error message'],
  ['{"message":"Not Found"}', 'an error message'],
  ['Dear class,\nplease find the homework for next week below.', 'looks like prose'],
  ['Name: John\nAge: 30', 'does not look like the names of vertices'],
  ['1\n2\n3', 'no line holds an edge'],
  ['#a #b', 'every line starts like a comment'],
  ['x,y\n0.1,0.5\n0.7,0.2', 'measurements or coordinates'],
  ['name,age,city\nAnn,30,Paris\nBo,25,Rome', 'lists vertices, and has no edges'],
  ['from to\n0 1 2\n.. ... ...\n77 33 34', 'Line 3: a part of the text is missing'],
  ['IGRAPH 1a U--- 3 3 --\n+ edges from 1a:\n[1] 1--2 2--3', 'announces 3 edges, but 2 follow'],
  ['6 9\n1 2\n2 3\n1 3\n4 5\n5 6\n4 6\n1 4\n2 5', 'announces 9 edges, but 8 follow'],
  ['6 9\n2 3 4\n1 3 5\n1 2 6\n1 5 6\n2 4 6\n3 4 1', 'the line of vertex 6 does not list 5'],
  ['6 9\n2 3 4\n1 3 5\n1 2 6\n1 5 6', 'announces 6 vertices, but only 4 lines follow'],
  ['1 0 0 1\n1 1 0 0\n0 1 1 0\n0 0 1 1', 'incidence matrix'],
  ['# a\nb\nc\n# b\nc', 'LGL'],
  ['# 1\n2 0.5\n3 1\n# 2\n3 2', 'LGL'],
  ['a b\nb c\nc-a', 'Line 3: "c-a" is not written like the other edges'],
  ['a b\nb c\nc: a', 'Line 3: "c:" contains a character that usually separates names'],
  ['a b\nb x=1', 'Line 2: "x=1" looks like code'],
  ['a b\nb c)', 'Line 2: "c)" looks like code'],
  ['A-B:C:D, B-C:E', 'several vertices'],
  ['New York Boston\nBoston San Jose\nSan Jose New York', 'Put a name with spaces in quotes'],
  ['G = nx.petersen_graph()', 'running nx.petersen_graph(…)'],
  ['G = nx.path_graph(5)\nG.add_edge(0, 4)', 'running nx.path_graph(…)'],
  ['G = nx.Graph([(1,2),(2,3)])\nG.remove_edge(1,2)', 'Line 2: this is code'],
  ['G = nx.Graph([(1,2),(2,3)])\nG = nx.complement(G)', 'running nx.complement(…)'],
  ['G = nx.Graph([(1,2)])\nfor i in range(5):\n  G.add_edge(i, 1)', 'Line 2: this is code'],
  ['Graph({0:[1,2]}).complement()', 'code'],
  ['[(i, j) for i, j in pairs]', 'code'],
  ['[(1,2)] + [(3,1)]', 'running "+"'],
  ['[(1,2),(2,3), ...]', 'a part of the text is missing'],
  ['[(1,2),(2,3', 'never closed'],
  ['[1,2,3,4]', 'one list of names'],
  ['{0: 3, 1: 3, 2: 3}', 'a list of neighbours for each vertex'],
  ['{"name": "x", "tags": ["a", "b"]}', 'a list of neighbours for each vertex'],
  ['{0: array([0.1, 0.5]), 1: array([0.3, 0.2])}', 'coordinates'],
  ["nodes = ['a', 'b']\nedges = [(0, 1)]", 'the edges use numbers'],
])('%j is refused: %s', (text, cause) => {
  expect(() => readGraph(text)).toThrow(cause);
});

test('a guess offers the other readings, and each gives the graph that it announces', () => {
  const text = '6 6\n2 6\n1 3\n2 4\n3 5\n4 6\n1 5';
  expect(readGraph(text)).toMatchObject({
    format: 'METIS',
    alternatives: [{ id: 'edge-list:counts', vertices: 6, edges: 6 }],
  });
  expect(edgesOf(text)).toBe('1-2, 1-6, 2-3, 3-4, 4-5, 5-6');
  expect(edgesOf(text, { format: 'edge-list:counts' })).toBe('1-3, 1-5, 2-4, 2-6, 3-5, 4-6');
  expect(readGraph(text, { format: 'edge-list:counts' }).alternatives).toBeUndefined();

  expect(readGraph('u v\n1 2\n2 3').alternatives).toMatchObject([
    { id: 'edge-list:no-heading', vertices: 5, edges: 3 },
  ]);
  expect(edgesOf('u v\n1 2\n2 3', { format: 'edge-list:no-heading' })).toBe('1-2, 2-3, u-v');
});

test('a reading that needs no guess has no note', () => {
  for (const text of ['a b\nb c', 'source,target,weight\na,b,1', '3 2\n2\n1 3\n2', 'G.add_edge(1, 2)'])
    expect(readGraph(text)).toMatchObject({ warnings: [], alternatives: undefined });
});

test('a reading that nothing speaks for is given when asked for', () => {
  const scopes = "[['a', 'b', 'c'], ['b', 'c', 'd']]";
  expect(() => readGraph(scopes)).toThrow('choose the format "cliques"');
  expect(edgesOf(scopes, { format: 'cliques' })).toBe('a-b, a-c, b-c, b-d, c-d');
  expect(() => readGraph('a b', { format: 'metis' })).toThrow('a METIS file starts with');
});

test('every line that gave nothing is listed with its reason', () => {
  const { leftOut } = readGraph(
    '>>> df\n  source target\n0      a      b\n# a note\n1      b      c\n\n[2 rows x 2 columns]',
  );
  expect(leftOut!.map(({ line, reason }) => `${line}: ${reason}`)).toEqual([
    '1: a command',
    '2: the names of the columns',
    '4: a comment',
    '7: a caption',
  ]);
});

test.each([
  '1: 2 3\n2: 1 3\n3: 1 2\n\n1: 2\n2: 1 3\n3: 2',
  '0 1 1\n1 0 1\n1 1 0\n\n0 1 0\n1 0 1\n0 1 0',
  '2\n3 3\n1 2\n2 3\n3 1\n3 2\n1 2\n2 3',
  'G = nx.Graph([(1,2),(2,3),(3,1)])\nH = nx.Graph([(1,2),(2,3)])',
])('%j holds two graphs to choose from', (text) => {
  expect(readGraph(text).graphCount).toBe(2);
  expect([0, 1].map((index) => edgesOf(text, { index }))).toEqual(['1-2, 1-3, 2-3', '1-2, 2-3']);
});

test.each([
  ['a-b-c, c-d', 4],
  ['1-2-3 3-4-1', 4],
  ['2020-01-05 2020-01-06', 2],
])('the two items of %j make %i vertices', (text, count) => {
  expect(readGraph(text).graph.names).toHaveLength(count);
});
