import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../algorithms/params';
import { edges, isSameGraph, vertexCount } from '../graph/graph';
import { NAMED_GRAPHS } from '../graph/named-graphs';
import { distance, distanceToSegment, segmentsCross } from '../layout/geometry';
import { solve } from '../testing/solve';
import { REAL_SIZE_EXAMPLES } from './real-size';
import { findGraphByName, findGraphsByPartialName, searchExamples } from './search';
import { WELL_KNOWN } from './well-known';

const PLANAR =
  'octahedron pentagonal-prism k4 cube dodecahedron icosahedron goldner-harary herschel hajos triangular-prism frucht';
const linesOf = ({ graph, positions }) => edges(graph).map((edge) => edge.map((v) => positions[v]));
const entry = (id) => WELL_KNOWN.find((other) => other.id === id)!;
const idsOf = (entries) => entries.map(({ id }) => id);

test.each([...WELL_KNOWN, ...REAL_SIZE_EXAMPLES])(
  '$title has the treewidth that it claims',
  ({ lesson, drawing }) => {
    const { value, finished } = solve('exact', drawing.graph, { ...DEFAULT_OPTIONS, timeLimit: Infinity });
    expect(finished).toBe(true);
    expect(lesson).toContain(`Its treewidth is ${value}.`);
  },
);

test.each(REAL_SIZE_EXAMPLES)('$title has 60 to 100 vertices, and opens on its best tree', (example) => {
  const { graph } = example.drawing;
  expect(Math.abs(vertexCount(graph) - 80)).toBeLessThanOrEqual(20);
  expect(example.lesson.match(/\d+/g)!.map(Number)).toEqual([
    vertexCount(graph),
    solve(example.algorithm, graph, DEFAULT_OPTIONS).value,
  ]);
});

test.each(NAMED_GRAPHS)('$name is drawn with no vertex near another, or on an edge', ({ id, graph }) => {
  const { drawing } = entry(id);
  expect(isSameGraph(drawing.graph, graph)).toBe(true);
  expect(drawing.positions).toHaveLength(vertexCount(graph));
  for (const place of drawing.positions) {
    const others = drawing.positions.filter((other) => other !== place);
    const lines = linesOf(drawing).filter((ends) => !ends.includes(place));
    expect(Math.min(...others.map((other) => distance(place, other)))).toBeGreaterThan(70);
    expect(Math.min(...lines.map(([a, b]) => distanceToSegment(place, a, b)))).toBeGreaterThan(30);
  }
});

test.each(PLANAR.split(' '))('%s is drawn without crossings', (id) => {
  const lines = linesOf(entry(id).drawing);
  expect(lines.filter(([a, b]) => lines.some(([c, d]) => segmentsCross(a, b, c, d)))).toEqual([]);
});

test("the Moser spindle's edges are drawn with one length", () => {
  const lengths = linesOf(entry('moser-spindle').drawing).map(([a, b]) => distance(a, b));
  expect(Math.max(...lengths) / Math.min(...lengths)).toBeLessThan(1.01);
});

test('each name of each graph finds that graph, in the paste box and first in the gallery', () => {
  for (const { id, title, otherNames } of WELL_KNOWN)
    for (const name of [title, ...otherNames])
      expect([findGraphByName(name)?.id, searchExamples(WELL_KNOWN, name)[0].id], name).toEqual([id, id]);
});

test.each([
  ['wagner', 'wagner'],
  [' The WAGNER Graph\n', 'wagner'],
  ['grotzsch', 'groetzsch'],
  ['GRÖTZSCH GRAPH', 'groetzsch'],
  ['Gro\u0308tzsch', 'groetzsch'],
  ['Goldner-Harary', 'goldner-harary'],
  ['goldner harary graph', 'goldner-harary'],
  ['HeawoodGraph', 'heawood'],
  ["Moser's spindle", 'moser-spindle'],
  ['K_{3,3}', 'k33'],
  ['K₅', 'k5'],
  ['petersen', 'petersen'],
  ['', undefined],
  ['graph', undefined],
  ['wagner\ngraph', undefined],
  ['Wagner Heawood', undefined],
])('%j names %s', (text, id) => {
  expect(findGraphByName(text)?.id).toBe(id);
});

test('the start of a name suggests graphs, but a short text does not', () => {
  expect(idsOf(findGraphsByPartialName('prism'))).toEqual(['pentagonal-prism', 'triangular-prism']);
  expect(idsOf(findGraphsByPartialName('Goldner-H'))).toEqual(['goldner-harary']);
  expect(findGraphsByPartialName('c u')).toEqual([]);
});

test('the gallery is searched by what its graphs are known for, too', () => {
  const found = (query) => idsOf(searchExamples(WELL_KNOWN, query));
  expect(found('platonic')).toEqual(['octahedron', 'k4', 'cube', 'dodecahedron', 'icosahedron']);
  expect(found('forbidden minors')).toEqual(
    expect.arrayContaining(['k5', 'octahedron', 'wagner', 'pentagonal-prism']),
  );
  expect(found('chvatal gra')).toEqual(['chvatal']);
  expect(found('nonesuch')).toEqual([]);
});
