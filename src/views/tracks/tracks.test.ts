import { expect, test } from 'vitest';
import '../../testing/views';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { record } from '../../algorithms/run';
import { Storyboard } from '../../features/export/storyboard';
import { createGraph, edges, range } from '../../graph/graph';
import { overlap } from '../../layout/geometry';
import { cameraFor, clampCamera, scrollToSpotlight, visibleRectOf } from '../../picture/camera';
import { PALETTES } from '../../picture/palette';
import { randomGraph } from '../../testing/graphs';
import { marksOf } from '../../trace/marks';
import { Timeline } from '../../trace/timeline';
import { drawingView } from '../drawing';
import { tracksView } from '.';

const palette = PALETTES.light;
const PANES = [
  { w: 546, h: 560 },
  { w: 350, h: 255 },
];
const NAMES = [(v) => String(v + 1), (v) => 'Wolverhampton'.slice(0, (7 * v) % 12) + v];

function runOf(id, n, name, pane) {
  const graph = createGraph(range(n).map(name), edges(randomGraph(n, 3 / n, n)));
  const timeline = new Timeline(record(id, graph, { ...DEFAULT_OPTIONS, start: 0 }));
  const drawing = { graph, positions: [] };
  const paint = tracksView.open(graph, timeline, pane);
  return { timeline, drawing, pictureOf: (frame) => paint({ drawing, frame, palette }) };
}

const ofKind = (shapes, kind) => shapes.filter(({ key }) => key.startsWith(`${kind} `));
const holds = (outer, inner) =>
  2 * Math.abs(outer.x - inner.x) + inner.w <= outer.w + 1e-6 &&
  2 * Math.abs(outer.y - inner.y) + inner.h <= outer.h + 1e-6;

test.each([8, 30, 100, 200])(
  '%i names have 10 px or more, and each lies in one column, of a bag that holds it',
  (n) => {
    for (const pane of PANES)
      for (const name of NAMES) {
        const { timeline, pictureOf } = runOf('min-fill', n, name, pane);
        const picture = pictureOf(timeline.result);
        const { zoom } = cameraFor(picture, pane, tracksView.framing);
        const names = ofKind(picture.under, 'name');
        expect(names).toHaveLength(n);
        expect(ofKind(picture.under, 'link')).toHaveLength(n - 1);
        for (const box of names) {
          expect(box.size * zoom).toBeGreaterThanOrEqual(10);
          const columns = ofKind(picture.under, 'bag').filter((column) => overlap(column, box));
          expect(columns.map((column) => holds(column, box))).toEqual([true]);
          expect(timeline.result.bags.get(columns[0].subject.bag).vertices).toContain(box.subject.vertex);
          expect(names.filter((other) => overlap(other, box))).toHaveLength(1);
        }
      }
  },
);

test.each(['min-fill', 'msvs'])(
  'each frame of %s shows the true bags, and the camera follows the one at work',
  { tags: 'long' },
  (id) => {
    const [pane] = PANES;
    const { timeline, pictureOf } = runOf(id, 40, NAMES[1], pane);
    let camera;
    let moves = 0;
    for (const frame of range(timeline.lastIndex + 1).map((i) => timeline.frameAt(i))) {
      const picture = pictureOf(frame);
      if (frame.bags.size === 0) continue;
      const marks = [...ofKind(picture.under, 'chip'), ...ofKind(picture.under, 'name')];
      const shapes = new Map(picture.under.map((shape) => [shape.key, shape]));
      for (const [bag, { vertices }] of frame.bags) {
        const shown = marks.filter((box) => overlap(box, shapes.get(`bag ${bag}`)));
        expect(new Set(shown.map(({ key }) => Number(key.split(' ').at(-1))))).toEqual(new Set(vertices));
        expect(shapes.get(`size ${bag}`).text).toBe(String(vertices.length));
      }
      const work = shapes.get(`bag ${marksOf(frame, 'bag').at(0)?.id}`);
      if (!picture.gutter || !work) continue;
      const before = camera ?? cameraFor(picture, pane, tracksView.framing);
      camera = scrollToSpotlight(before, picture, pane);
      if (camera.x !== before.x) moves++;
      const view = visibleRectOf(camera, pane);
      const open = { ...view, x: view.x + picture.gutter.w / 2, w: view.w - picture.gutter.w };
      expect(holds(open, { ...work, y: view.y, h: 0 })).toBe(true);
    }
    expect(moves).toBeGreaterThan(0);
  },
);

test('wherever it is scrolled to, each dot in view has its name in view', () => {
  const [pane] = PANES;
  const { timeline, pictureOf } = runOf('min-fill', 100, NAMES[1], pane);
  const picture = pictureOf(timeline.result);
  const { bounds, gutter, under } = picture;
  const home = cameraFor(picture, pane, tracksView.framing);
  for (let x = 0; x < bounds.w; x += 97) {
    const view = {
      ...visibleRectOf(clampCamera({ ...home, x }, bounds, pane), pane),
      y: bounds.y,
      h: bounds.h,
    };
    const open = { ...view, x: view.x + gutter.w / 2, w: view.w - gutter.w };
    const pinned = ofKind(gutter.shapesIn(view), 'name');
    expect(pinned.every((box) => holds(view, box) && !overlap(open, box))).toBe(true);
    expect(new Set(pinned.map(({ y }) => y)).size).toBe(pinned.length);
    const named = [...pinned, ...ofKind(under, 'name').filter((box) => holds(open, box))];
    for (const { key, y } of ofKind(under, 'chip').filter((dot) => holds(open, dot)))
      expect(named.find((box) => box.key === `name ${key.split(' ')[2]}`)?.y).toBe(y);
  }
});

test.each([true, false])('an export shows it whole (standing alone: %s)', (standsAlone) => {
  const { timeline, drawing } = runOf('min-fill', 100, NAMES[0], PANES[0]);
  const setting = { title: '', drawing, timeline, palette, opened: new Set(), view: drawingView };
  const [{ clip, shapes }] = new Storyboard({ ...setting, treeView: 'tracks', parts: 'tree' }).still(
    timeline.lastIndex,
    standsAlone,
  ).groups;
  expect(ofKind(shapes, 'name').filter((box) => holds(clip, box))).toHaveLength(100);
});
