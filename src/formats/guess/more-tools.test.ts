import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { edgeCount, range, vertexCount } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { CASES } from '../../testing/cli';
import { readCsv } from '../../testing/corpus';
import { damaged } from '../../testing/damage';
import { namedEdges } from '../../testing/graphs';
import { InputError } from '../error';
import { readGraph } from '../read';

const FOLDER = `${CASES}/more-tools/graphs`;
const sizeOf = ({ graph }) => [vertexCount(graph), edgeCount(graph)];

/** Where the table allows a refusal and the text is refused, the cause that it must name. */
const REFUSALS = { 'a-name.txt': 'is a word', 'lcf.txt': 'LCF', 'smiles-named.smi': 'SMILES' };

test.each(readCsv(`${FOLDER}/expected.csv`))('$file: $outcome', ({ file, outcome, vertices, edges }) => {
  const read = () => readGraph(readFileSync(`${FOLDER}/${file}`), { fileName: file });
  if (outcome !== 'read' && file in REFUSALS) expect(read).toThrow(REFUSALS[file]);
  else if (outcome === 'unsure' && read().guessedAs) expect(read().warnings).not.toEqual([]);
  else expect(sizeOf(read())).toEqual([+vertices, +edges]);
});

test.each(['g.sif', undefined])(
  'in SIF named %s, a comment that looks like an edge gets a warning',
  (fileName) => {
    const { graph, warnings } = readGraph('# made by hand\n#a pp b\nb pp c\nc pp d', { fileName });
    expect(graph.names).toEqual(['b', 'c', 'd']);
    expect(warnings).toEqual([
      'Line 2, "#a pp b", was skipped as a comment, although it looks like an edge.',
    ]);
  },
);

const TRIANGLE = 'a-b, a-c, b-c';
const PATH = '1-2, 2-3';
const tex = String.raw;

/** A text, its edges, and perhaps the name of its file. */
const SURE = [
  ['a -- b -> c', 'a-b, b-c'],
  ['(0,0)-(0,1)-(1,1)', '(0, 0)-(0, 1), (0, 1)-(1, 1)'],
  ['n-1->n-2\nn-2->n-3', 'n-1-n-2, n-2-n-3'],
  ['source,target\n"a -x-> b",c', 'a -x-> b-c'],
  ['a "..."\n"..." b', '...-a, ...-b'],
  ['0 1 1\n1 0 1\n1 1 0', '1-2, 1-3, 2-3'],
  ['0 5 INF\n5 0 2\nINF 2 0', PATH],
  [',a,b,c\na,1,1,1\nb,1,1,1\nc,1,1,1', TRIANGLE],
  ['ab bc\nbc ca', 'ab-bc, bc-ca'],
  ['ab cd\nef gh', 'ab-cd, ef-gh'],
  ['Vertices: a, b, c\nEdges: ab, bc', 'a-b, b-c'],
  ['ans :- R(a,b), not S(b,c), T(c,a).', TRIANGLE],
  ['Q = ∃a∃b R[a,b] JOIN S[b,c] JOIN T[c,a]', TRIANGLE],
  ['P(a=0) P(b=1) P(c=1 | a=0, b=1) / Z', TRIANGLE],
  ['G = ({a, b, c}, {ab, bc, ca})', TRIANGLE],
  ['"","X1","X2","X3","X4"\n"1",0,2,0,0\n"2",1,0,5,0\n"3",0,1,0,0\n"4",0,0,0,0', PATH],
  ['from,to,km\n1,2,5\n2,3,7\n,,12', PATH],
  ['4 4\n2 4\n1 3\n2 4\n1 3', '1-2, 1-4, 2-3, 3-4', 'g.graph'],
  ['R(a,b) ⋈ S(b,c) ⋈ T(c,a)', TRIANGLE],
  ['Q(a) :- R(a, b, _), S(b, c), T(c, a).', TRIANGLE],
  ['% a hypergraph\ne1(a,b),\ne2(b,c),\ne3(c,a).', TRIANGLE],
  ['P(a,b,c) = P(a) P(b) P(c | a, b)', TRIANGLE],
  [tex`$p(x_1)\,p(x_{2} \mid x_1) \cdot \phi_{1}(x_2, x_3)$`, 'x_1-x_2, x_2-x_3'],
  ['φ₁(a,b) × φ₂(b,c) × φ₃(a,c)', TRIANGLE],
  ['"ab, bc -> ac"', TRIANGLE],
  ['ab,bc,ca->', TRIANGLE],
  ["import numpy as np\nC = np.einsum('ab,bc', A, B)", TRIANGLE],
  ['row mid, mid col -> row col', 'col-mid, col-row, mid-row'],
  ['p wcnf 3 2 9\n9 1 -2 0\n4 2 3 0', PATH],
  ['p cnf 3 2\n 1 -2 0 2 3 0\n%\n0', PATH],
  ['p cnf 3 2\ne 1 2 0\na 3 0\n1 -2 0\n2 3', PATH],
  ['V = {1, 2, 10}, E = {12, 210}', '1-2, 10-2'],
  ['V(H) = {s, t1, t2}\nE(H) = {st1, t1t2}', 's-t1, t1-t2'],
  [tex`$$A = \begin{bmatrix} 0&1&0 \\ 1&0&1 \\ 0&1&0 \end{bmatrix}$$`, PATH],
  [tex`\[ A(G) = \left(\begin{array}{ccc} 0&1&0 \\ 1&0&1 \\ 0&1&0 \\ \end{array}\right). \]`, PATH],
  [tex`\begin{array}{c|ccc} & a & b & c \\ \hline a&0&1&1 \\ b&1&0&1 \\ c&1&1&0 \end{array}`, TRIANGLE],
  ['"V1" "V2" "V3"\n"a" 0 1 1\n"b" 1 0 1\n"c" 1 1 0', TRIANGLE],
  [',0,1,2\n1,0,4,0\n2,4,0,7\n3,0,7,0', PATH],
  ['+---+---+\n| u | v |\n+---+---+\n| 1 | 2 |\n| 2 | 3 |\n+---+---+\n2 rows in set (0.00 sec)', PATH],
  ['1|2\n2|3\n(2 rows)\n\nTime: 0.3 ms', PATH],
  ['from;to;km\n1;2;5\n2;3;7\n;;\nGrand Total;;12', PATH],
  ['a sum\nb sum\nsum 3', '3-sum, a-sum, b-sum'],
  ['HLA-A pp HLA-B\nHLA-B pd x:1', 'HLA-A-HLA-B, HLA-B-x:1'],
  ['a,1 binds f(x\nf(x binds k=2', 'a,1-f(x, f(x-k=2', 'g.sif'],
  ['e pp a\ne pp b', 'a-e, b-e', 'g.sif'],
  ['a,pp,b\nb,pp,c\nc,pp,a', TRIANGLE, 'g.sif'],
  ['3 3\n2 2\n1 1 3\n2', PATH, 'g.graph'],
  ['3 3 1\n1 9 2 5\n1 5 3 7\n2 7', PATH],
  ['*Vertices 3\n*Arcs\n-1 2 1\n2 -3', PATH],
];

const GUESSED = [
  ['(a)-[:KNOWS]->(b), (b)-[:KNOWS]->(c), (c)-[:KNOWS]->(a)', TRIANGLE],
  ['(a:Person {age: 3})-[r:KNOWS]->(b:Person)<-[:LIKES]-(c)-[]-(a)', TRIANGLE],
  ['a -[x]-> b\nb -[x]-> c\nc -[y]-> a', TRIANGLE],
  ['a--(5)--b, b--(5)--c, c--(2)--a', TRIANGLE],
  ['a --works with--> b\nb -5- c\nc <-x- a', TRIANGLE],
  ['a -- x --> b\nb -->|y| c\nc --> a', TRIANGLE],
  ['a-knows->b, b-knows->c, c-knows->a', TRIANGLE],
  ['1-2-3...9-1', '1-2, 1-3...9, 2-3...9'],
  ['source,target\na,b\nb,...', '...-b, a-b'],
  ['0 5 -1\n5 0 2\n-1 2 0', '1-2, 1-3, 2-3'],
  [',a,b,c\na,0,4,999\nb,4,0,2\nc,999,2,0', TRIANGLE],
  ['[[0, 1, 2], [1, 0, 1], [2, 1, 0]]', '1-2, 1-3, 2-3'],
  ['1 1 1\n1 1 1\n1 1 1', '1-2, 1-3, 2-3'],
  ['ab bc\ncd da', 'a-b, a-d, b-c, c-d'],
  ['v_1v_2 v_2v_3\nv_3v_1', 'v_1-v_2, v_1-v_3, v_2-v_3'],
  [',X1,X2,X3\n1,0,1,1\n2,1,0,1\n3,1,1,0\n4,0,1,1', '0-1'],
  ['E = {12, 13, 110, 210}', '110-210, 12-13'],
  ['likes("a","b")\nlikes("b","c")', 'a-b, b-c'],
  ['p cnf 3 2\n1 2\n2 3', '1-2, 1-3, 2-3'],
  [',X1,X2,X3\n1,1,2,7\n2,2,3,7\n3,2,1,7', PATH],
  ['R(a,b,c)', TRIANGLE],
  ['My query\nR(a,b), S(b,c),\nT(c,a)', TRIANGLE],
  ['P(a)P(b|a)P(c|ab)', 'a-b, ab-c'],
  ['E = [ab, bc, ca]', TRIANGLE],
  ['edges: 12, 23', PATH],
  ['E = {e1, e2, e3, e4}', 'e1-e2, e3-e4'],
  ['from,to\n1,2\n2,3\nNumber of edges,2', PATH],
  ['1 2\n2 3\n2 rows', PATH],
  ['from,to\na,b\nb,c\nSumma,7', '7-Summa, a-b, b-c'],
  ['edges = [(1, 2), (2, n-1)]', '1-2, 2-n-1'],
  ['[[1, -2], [2, 3]]', '-2-1, 2-3'],
  [',X1,X2,X3,X4\na,1,2,7,7\nb,2,3,7,7', PATH],
  ['E = {u₁u₂, u₂w₁}', 'u₁-u₂, u₂-w₁'],
  ['v1v2, v2v10, v10v1', 'v1-v10, v1-v2, v10-v2'],
  ['E = {12, 23}', PATH],
  ['let g = UnGraph::<(), ()>::from_edges(&[(1, 2), (2, 3)]);', PATH],
  ['edges := [][]int{{1, 2}, {2, 3}}', PATH],
  ['var e = Arrays.asList(new int[]{1, 2}, new int[]{2, 3});', PATH],
  ['val g = Net(listOf(Pair(1, 2), Pair(2, 3)))', PATH],
  [
    "from x import DAG\nm = DAG(ebunch=[\n('a', 'b'),\n('b', 'c'),\n('c', 'a'),\n], name='m')\nprint(m)",
    TRIANGLE,
  ],
  ['WeightedEdgeList[(1, 2, 0.5), (2, 3, 1.5)]', PATH],
  ['Q(a,c) :- R(a,b), S(b,c)', 'a-b, b-c'],
  ['road(a,b,7). road(b,c,3). road(c,a,1).', TRIANGLE],
  ['1 -2 0\n-2 3 0', PATH],
  ['1 2\n2 3\nTotal 5', PATH],
  ['from,to\n1,2\n2,3\nSource: county records,', PATH],
  [',p,q,r\na,0,1,1\nb,1,0,1\nc,1,1,0', TRIANGLE],
  ['x=1,y=2\ny=2,z!=3', 'x=1-y=2, y=2-z!=3'],
  ['0.5 1.5\n2.5 3.5', '0.5-1.5, 2.5-3.5'],
  ['CCO ethanol', 'CCO-ethanol'],
  ['1 2\n2 3\n#a #b\n#b #c\n#c #a', PATH],
  ['k = 3\nedges = [(1, 2), (2, k)]', '1-2, 2-k'],
  ['>>> G = nx.Graph([(1, 2), (2, 3)])\n>>> grow(G)', PATH],
  ['Dog', '0-1, 0-2, 0-4, 2-4'],
];

const edgesOf = ({ graph }) => namedEdges(graph).join(', ').replaceAll(' | ', '-');

test.each(SURE)('%j has the edges %s, with no guess', (text, edges, ...[fileName]) => {
  const reading = readGraph(text, { fileName });
  expect([edgesOf(reading), reading.guessedAs], String(reading.warnings)).toEqual([edges, undefined]);
});

test.each(GUESSED)('%j has the edges %s by a guess, which its format accepts', (text, edges) => {
  const reading = readGraph(text);
  expect([edgesOf(reading), reading.guessedAs]).toEqual([edges, expect.any(String)]);
  expect(reading.warnings).not.toEqual([]);
  const accepted = readGraph(text, { format: reading.guessedAs });
  expect([edgesOf(accepted), accepted.guessedAs]).toEqual([edges, undefined]);
});

test.each([
  ['Hoffman', 'is a word'],
  ['K_{3,3}', 'in the browser app'],
  ['1-2-3-...-10-1', 'Write out every edge'],
  ['a->b->…->z', 'Write out every edge'],
  ['1,2\n2,3\n...,...\n9,10', 'Line 3: "..." stands for a part'],
  ['1: 2, 3, ...\n2: 1', 'Write out every edge'],
  [tex`v_1 - v_2 - \cdots - v_n`, 'Write out every edge'],
  ['R(a,b), S(b,c), ...', 'a part of the text is missing'],
  ['G = Graph([(0, 1), (1, 2)]); G = ~G', 'only running'],
  ['G = Graph([(0, 1), (1, 2)]); del G[0]', 'only running'],
  ['edges = [(0, 1), (1, 2)]\nedges[0] = (5, 6)', 'only running'],
  ['R(a,b) ∨ S(b,c) ∨ T(c,a)', 'was not understood'],
  ['A_{ij} B_{jk} C_{ki}', 'an edge is two names'],
  ['val edges = listOf(1 to 2, 2 to 3)', 'part of a formula'],
  ['p cnf 2 1\n1 3 0', 'Line 2: variable 3 is out of range'],
  ['p cnf 2 1\n1 x 0', 'Line 2: a clause must be whole numbers'],
  ['H = complement([(1, 2), (2, 3)])', 'this is code'],
  ['A = np.zeros((3, 4))', 'this is code'],
  [tex`\begin{pmatrix} 0 & \cdots & 1 \\ 1 & \cdots & 0 \end{pmatrix}`, 'a part of the text is missing'],
])('%j is refused: %s', (text, cause) => {
  expect(() => readGraph(text)).toThrow(cause);
});

test('a word is graph6 if the format or the name of the file says so', () => {
  for (const options of [{ format: 'graph6' }, { fileName: 'a.g6' }])
    expect(readGraph('Heawood', options)).toMatchObject({ format: 'graph6', warnings: [] });
});

test('a footer is named in a warning', () => {
  expect(readGraph('from,to,km\na,b,1\nb,c,2\nTotal,,3').warnings).toEqual([
    'Line 4, "Total,,3", was skipped as a footer.',
  ]);
});

test('each of these texts, when damaged, gives a graph or an input error', { tags: 'long' }, () => {
  const random = seededRandom(20);
  for (const [text, , fileName] of [...SURE, ...GUESSED])
    for (const mutant of range(12).map(() => damaged(text, random))) {
      try {
        const { names, targets } = readGraph(mutant, { fileName }).graph;
        expect(new Set(names).size).toBe(names.length);
        expect(targets.every((v) => typeof names[v] === 'string')).toBe(true);
      } catch (error) {
        expect(error, mutant).toBeInstanceOf(InputError);
        expect(String(error), mutant).not.toMatch(/\bundefined\b|\[object/);
      }
    }
});
