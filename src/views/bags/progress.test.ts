import { expect, test } from 'vitest';
import '../../testing/views';
import { inference } from '../../algorithms/network';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { dynamicProgramming } from '../../algorithms/problems';
import { record } from '../../algorithms/run';
import { EXAMPLES } from '../../gallery/examples';
import { createGraph, edges, range } from '../../graph/graph';
import { overlap } from '../../layout/geometry';
import { cameraFor, TREE_FRAMING } from '../../picture/camera';
import { PALETTES } from '../../picture/palette';
import { shapesOf } from '../../picture/shapes';
import { randomGraph } from '../../testing/graphs';
import { activeBagsOf, markOf } from '../../trace/marks';
import { Timeline } from '../../trace/timeline';
import { SidePictures } from '../side';

await Promise.all([inference.prepare(), dynamicProgramming.prepare()]);

const palette = PALETTES.light;
/** The tree's pane above the tables, at 1280×720 and on a phone. */
const PANES = [
  { w: 570, h: 170 },
  { w: 350, h: 250 },
];
const exampleGraph = (id) => EXAMPLES.find((example) => example.id === id).drawing.graph;

function* picturesOf(algorithm, graph, pane) {
  const timeline = new Timeline(record(algorithm, graph, DEFAULT_OPTIONS));
  const pictures = new SidePictures(graph, timeline, pane);
  for (const frame of range(timeline.lastIndex + 1).map((i) => timeline.frameAt(i))) {
    if (frame.phase.shows !== 'decomposition') continue;
    const picture = pictures.picture(pictures.viewOf(frame), {
      drawing: { graph, positions: [] },
      frame,
      palette,
    });
    yield { frame, picture, shapes: new Map(shapesOf(picture).map((shape) => [shape.key, shape])) };
  }
}

test.each(
  Object.entries({
    'the first graph': exampleGraph('first'),
    'a star': createGraph(
      range(14).map(String),
      range(13).map((v) => [0, v + 1]),
    ),
    'a sparse graph': createGraph(range(45).map(String), edges(randomGraph(45, 0.05, 4))),
  }),
)('on %s, the bag at work and its children are in view, with names of 12 px', (_, graph) => {
  for (const pane of PANES)
    for (const { frame, picture, shapes } of picturesOf('dynamic-programming', graph, pane)) {
      const { x, y, zoom } = cameraFor(picture, pane, TREE_FRAMING);
      const atWork = activeBagsOf(frame);
      for (const [id, { vertices, parent }] of frame.bags) {
        if (!atWork.includes(id) && !atWork.includes(parent)) continue;
        for (const chip of vertices.map((v) => shapes.get(`chip ${id} ${v}`))) {
          expect(chip.size * zoom).toBeGreaterThanOrEqual(12);
          expect(zoom * (2 * Math.abs(chip.x - x) + chip.w)).toBeLessThan(pane.w);
          expect(zoom * (2 * Math.abs(chip.y - y) + chip.h)).toBeLessThan(pane.h);
        }
      }
      const boxes = [...shapes.values()].filter(({ key }) => /^(bag|caption) /.test(key));
      expect(boxes.filter((a, i) => boxes.slice(0, i).some((b) => overlap(a, b)))).toEqual([]);
    }
});

test('a bag looks done exactly when an earlier step has filled its table', () => {
  const filled = new Set();
  for (const { frame, shapes } of picturesOf('dynamic-programming', exampleGraph('first'), PANES[0])) {
    const atWork = activeBagsOf(frame);
    for (const id of frame.bags.keys())
      expect(shapes.get(`bag ${id}`).fill === palette.goodSoft).toBe(filled.has(id) && !atWork.includes(id));
    for (const id of atWork) filled.add(id);
  }
  expect(filled.size).toBe(26);
});

test("a step holds the very tables that its bag's children had", () => {
  const tables = new Map();
  for (const { frame } of picturesOf('dynamic-programming', exampleGraph('first'), PANES[0])) {
    const mark = markOf(frame, 'table');
    if (!mark) continue;
    tables.set(activeBagsOf(frame)[0], mark.table);
    expect(mark.inputs).toEqual(markOf(frame, 'links').ids.map((child) => tables.get(child)));
  }
});

test('messages go up the picture to the root, and then down', () => {
  const rises = [];
  for (const { frame, shapes } of picturesOf('inference', exampleGraph('late'), { w: 430, h: 430 })) {
    const [from, to] = activeBagsOf(frame).map((id) => shapes.get(`bag ${id}`));
    if (from) rises.push([frame.phase.name, to.y < from.y]);
    const captions = [...shapes.values()].filter(({ key }) => key.startsWith('caption '));
    expect(captions.sort((a, b) => a.y - b.y)[0].text).toMatch(/^root/);
  }
  expect(rises).toEqual([...Array(3).fill(['To the root', true]), ...Array(3).fill(['Back', false])]);
});
