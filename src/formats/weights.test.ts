import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { contractInDrawing, subdivideInDrawing } from '../graph/contract';
import { addEdge, addVertex, removeEdge, removeVertices, renameVertex } from '../graph/drawing';
import { withWeightsFrom } from '../graph/weights';
import { readGraph } from './read';
import { writeWorkspace } from './workspace/document';
import { readWorkspace } from './workspace/read';
import { WRITERS } from './write';

const byName = ({ names, weights }: any) =>
  weights && Object.fromEntries(names.map((name, v) => [name, weights[v]]));

/** Each is the path 1 – 2 – 3, with the weights 5, 7 and 7. A weight of 9 belongs to an edge. */
const FILES = {
  'a.col': 'p edge 3 2\nn 3 7\nn 1 5.00\nn 2 7\ne 1 2\ne 2 3\n',
  'a.graph': '3 2 10\n5 2\n7 1 3\n7 2\n',
  'sizes.metis': '3 2 111\n4 5 2 9\n4 7 1 9 3 9\n4 7 2 9\n',
  'a.gml':
    'graph [ node [ id 1 weight 5 ] node [ id 2 weight 7.0 ] node [ id 3 weight "7" ] edge [ source 1 target 2 weight 9 ] edge [ source 2 target 3 ] ]',
  'a.dot': 'graph { 1 [weight=5]; node [weight=7]; edge [weight=9]; 1 -- 2 [weight=9]; 2 -- 3 }',
  'listed.dot': 'graph { 1 -- 2 -- 3; 1 [weight=5]; 2, 3 [weight=7] }',
  'a.json':
    '{"nodes":[{"id":1,"weight":5},{"id":2,"weight":7},{"id":3,"weight":7}],"links":[{"source":1,"target":2,"weight":9},{"source":2,"target":3}]}',
  'graphology.json':
    '{"nodes":[{"key":"1","attributes":{"weight":5}},{"key":"2","attributes":{"weight":7}},{"key":"3","attributes":{"weight":7}}],"edges":[{"source":"1","target":"2"},{"source":"2","target":"3"}]}',
  'a.graphml': `<graphml><key id="d0" for="node" attr.name="weight"><default>7</default></key>
    <key id="d1" for="edge" attr.name="weight"><default>9</default></key><graph>
    <node id="1"><data key="d0">5</data></node><node id="2"/><node id="3"/>
    <edge source="1" target="2"><data key="d1">9</data></edge><edge source="2" target="3"/></graph></graphml>`,
  'a.gexf': `<gexf><graph><attributes class="node"><attribute id="0" title="Weight"><default>7</default></attribute></attributes>
    <nodes><node id="1"><attvalues><attvalue for="0" value="5"/></attvalues></node><node id="2"/><node id="3"/></nodes>
    <edges><edge source="1" target="2" weight="9"/><edge source="2" target="3"/></edges></graph></gexf>`,
};

test.each(Object.entries(FILES))('%s gives its weights', (fileName, text) => {
  const { graph, warnings } = readGraph(text, { fileName });
  expect([byName(graph), warnings]).toEqual([{ 1: 5, 2: 7, 3: 7 }, []]);
});

test.each([
  ['p edge 2 1\nn 1 5\ne 1 2', [5, 1], 'Gave the weight 1 to 1 vertex without a weight, such as "2"'],
  ['p edge 2 1\nn 1 heavy\nn 2 light\ne 1 2', undefined, 'not numbers, such as "heavy"'],
  ['p edge 2 1\nn 1 5\nn 2 3\nn 1 6\ne 1 2', [6, 3], 'more than one weight'],
  ['3 2 010 2\n5 1 2\n7 1 1 3\n7 1 2\n', [5, 7, 7], 'Only the first was read'],
  ['G = nx.Graph()\nG.add_node(1, weight=3)\nG.add_edge(1, 2)', undefined, 'they were not read'],
])('no weight of %j is dropped without a word', (text, weights, warning) => {
  const { graph, warnings } = readGraph(text);
  expect([graph.weights, warnings.join()]).toEqual([weights, expect.stringContaining(warning)]);
});

const drawing = {
  graph: readGraph('p edge 3 2\nn 1 0.1\nn 2 0.2\nn 3 -4\ne 1 2\ne 2 3').graph,
  positions: [0, 100, 200].map((x) => ({ x, y: 0 })),
};

test.each(WRITERS.filter(({ extension }) => ['col', 'dot', 'graphml'].includes(extension)))(
  '$name keeps the weights',
  (writer) => expect(readGraph(writer.write(drawing)).graph.weights).toEqual([0.1, 0.2, -4]),
);

test('weights follow their vertices through every edit', () => {
  const all = { 1: 0.1, 2: 0.2, 3: -4 };
  expect(
    [
      addEdge(drawing, [0, 2]),
      removeEdge(drawing, [0, 1]),
      addVertex(drawing, { x: 0, y: 90 }, 0),
      subdivideInDrawing(drawing, [0, 1]),
      removeVertices(drawing, [0]),
      renameVertex(drawing, 0, '9'),
      contractInDrawing(drawing, [0, 1]),
      { graph: withWeightsFrom(drawing.graph, readGraph('3 -- x\nx -- 1').graph) },
    ].map(({ graph }) => byName(graph)),
  ).toEqual([
    all,
    all,
    { ...all, 4: 1 },
    { ...all, 4: 1 },
    { 2: 0.2, 3: -4 },
    { 9: 0.1, 2: 0.2, 3: -4 },
    { '1+2': 0.3, 3: -4 },
    { 1: 0.1, x: 1, 3: -4 },
  ]);
});

test('a stored workspace opens with its weights, and refuses too few', () => {
  const text = readFileSync('src/testing/frozen/workspace-1-weights.json', 'utf8').trim();
  const snapshot = readWorkspace(text);
  expect(snapshot.drawing.graph.weights).toEqual([0.1, -4, 1e16]);
  expect(JSON.parse(writeWorkspace(snapshot))).toEqual(JSON.parse(text));
  expect(() => readWorkspace(text.replace('0.1,', ''))).toThrow('damaged in its field "weights"');
});
