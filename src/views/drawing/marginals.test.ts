import { expect, test } from 'vitest';
import { inference } from '../../algorithms/network';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { record } from '../../algorithms/run';
import { EXAMPLES } from '../../gallery/examples';
import { createGraph, edges, range } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { boundsOf, overlap, segmentsCross } from '../../layout/geometry';
import { layOut } from '../../layout/layouts';
import { cameraFor, GRAPH_FRAMING } from '../../picture/camera';
import { PALETTES } from '../../picture/palette';
import { type Picture, pointOn } from '../../picture/shapes';
import { hasCorpus, readCorpusGraph } from '../../testing/corpus';
import { Timeline } from '../../trace/timeline';
import { graphPicture } from './graph-picture';

await inference.prepare();

/** The graph's pane at 1280×720. */
const PANE = { w: 500, h: 435 };
const late = EXAMPLES.find(({ id }) => id === 'late').drawing;

function pictureOf(drawing, isLarge = false) {
  const frame = new Timeline(record('inference', drawing.graph, DEFAULT_OPTIONS)).result;
  return graphPicture({ drawing, frame, palette: PALETTES.light, isLarge });
}

/** Each thing that a variable's box covers: another box, another variable, or an edge. */
function coveredIn({ over, vertices, staticGraph }: Picture) {
  const boxes = vertices.map((_, v) => boundsOf(over.filter(({ key }) => key.startsWith(`rim ${v} `))));
  expect(boxes.every(({ w, h }) => w > 0 && h > 0)).toBe(true);
  const passes = (box, { points }) =>
    range(101).some((i) => overlap(box, { ...pointOn(points, i / 100), w: 0, h: 0 }));
  return boxes.flatMap((box, v) =>
    [
      ...boxes.flatMap((other, w) => (w < v && overlap(box, other) ? `box ${w}` : [])),
      ...vertices.flatMap((other, w) => (w !== v && overlap(box, other) ? other.key : [])),
      ...staticGraph.edges.flatMap((edge) => (passes(box, edge) ? edge.key : [])),
    ].map((what) => `box ${v} covers ${what}`),
  );
}

/** Each variable has up to two parents, among the four before it. */
function randomNetwork(n) {
  const random = seededRandom(n);
  const below = (count) => Math.floor(count * random());
  const states = range(n).map(() => ['low', 'medium', 'high'].slice(0, 2 + below(2)));
  const parents = range(n).map((v) =>
    [...new Set(range(2).map(() => v - 1 - below(4)))].filter((w) => w >= 0),
  );
  const arcs = parents.flatMap((own, v) => own.map((parent) => [parent, v]));
  const factors = parents.map((own, v) => ({
    scope: [...own, v],
    values: new Float64Array([...own, v].reduce((size, w) => size * states[w].length, 1)).fill(
      1 / states[v].length,
    ),
  }));
  const names = range(n).map((v) => `${'temperature'.slice(0, below(11))}x${v}`);
  const graph = createGraph(names, [...arcs, ...parents.filter(({ length }) => length === 2)]);
  return { ...graph, arcs, network: { states, factors } };
}

test.each(['late', 'asia'])('the boxes of the example "%s" cover nothing, in Present too', (name) => {
  const { drawing } = EXAMPLES.find(({ id }) => id === name);
  for (const isLarge of [false, true]) expect(coveredIn(pictureOf(drawing, isLarge))).toEqual([]);
});

test.each([1, 2, 5, 8, 12])(
  'the boxes of a network of %i variables cover nothing once it is laid out',
  async (n) => {
    const graph = randomNetwork(n);
    const drawing = { graph, positions: await layOut(graph, 'automatic') };
    for (const isLarge of [false, true]) expect(coveredIn(pictureOf(drawing, isLarge))).toEqual([]);
  },
);

test.skipIf(!hasCorpus)('making room for the boxes of asia crosses no edges', async () => {
  const { graph } = readCorpusGraph('formats/bif/asia.bif');
  const at = await layOut(graph, 'automatic');
  const crosses = ([a, b]) => edges(graph).some(([c, d]) => segmentsCross(at[a], at[b], at[c], at[d]));
  expect(edges(graph).filter(crosses)).toEqual([]);
});

test('a network always gets the same layout', async () => {
  expect(await layOut(late.graph, 'automatic')).toEqual(await layOut(late.graph, 'automatic'));
});

test('positions that are too tight for the boxes are kept all the same', () => {
  const positions = late.positions.map(({ x, y }) => ({ x: x / 2, y: y / 2 }));
  expect(pictureOf({ ...late, positions }).vertices.map(({ x, y }) => ({ x, y }))).toEqual(positions);
});

test.skipIf(!hasCorpus).each(['asia', 'child', 'alarm'])(
  '%s fills its pane, and its boxes cover nothing',
  { tags: 'long' },
  async (name) => {
    const { graph } = readCorpusGraph(`formats/bif/${name}.bif`);
    const picture = pictureOf({ graph, positions: await layOut(graph, 'automatic') });
    expect(coveredIn(picture)).toEqual([]);
    const { zoom } = cameraFor(picture, PANE, GRAPH_FRAMING);
    expect((picture.bounds.w * picture.bounds.h * zoom ** 2) / (PANE.w * PANE.h)).toBeGreaterThan(0.8);
  },
);
