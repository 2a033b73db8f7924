import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../algorithms/params';
import { record } from '../algorithms/run';
import { Storyboard } from '../features/export/storyboard';
import { createGraph, edges, range } from '../graph/graph';
import { seededRandom } from '../graph/random';
import { overlap } from '../layout/geometry';
import { textWidth } from '../layout/text';
import { cameraFor, TREE_FRAMING } from '../picture/camera';
import { PALETTES } from '../picture/palette';
import { shapesOf } from '../picture/shapes';
import { randomGraph } from '../testing/graphs';
import { bagsAtWork } from '../trace/marks';
import { Timeline } from '../trace/timeline';
import { drawingView } from './drawing';
import { SidePictures } from './side';

const palette = PALETTES.light;
/** The tree's pane in a window of 1440×900. A browser test holds it to this. */
const ON_SCREEN = { w: 540, h: 555 };

const NAMES = {
  numbers: (v) => String(v + 1),
  capitals: (v, random) =>
    range(12)
      .map(() => 'ABCDEFGHKLMNOPRSTUVW'[Math.floor(20 * random())])
      .join('') +
    (10 + v),
  mixed: (v, random) => 'Wolverhampton'.slice(0, 12 * random()) + v,
};
const SHAPES = {
  path: (n) => range(n - 1).map((v) => [v, v + 1]),
  star: (n) => range(n - 1).map((v) => [0, v + 1]),
  'binary tree': (n) => range(n - 1).map((v) => [v >> 1, v + 1]),
  'no edges': () => [],
  sparse: (n) => edges(randomGraph(n, 2.6 / n, n)),
  dense: (n) => edges(randomGraph(n, 0.5, n)),
};

function* runsOf(shape, sizes) {
  for (const n of sizes)
    for (const [naming, name] of Object.entries(NAMES))
      for (const id of ['min-fill', 'mcs', 'msvs']) {
        const random = seededRandom(n);
        const graph = createGraph(
          range(n).map((v) => name(v, random)),
          SHAPES[shape](n),
        );
        const timeline = new Timeline(record(id, graph, { ...DEFAULT_OPTIONS, start: 0 }));
        yield { label: `${n} ${naming} ${id}`, graph, timeline, drawing: { graph, positions: [] } };
      }
}

/** What keeps these shapes from naming every vertex readably, when they are shown at this scale. */
function faultsOf(shapes, names, scale) {
  const texts = shapes
    .filter(({ text }) => text)
    .map((box) => ({ ...box, w: textWidth(box.text, box.size), h: box.size }));
  const bags = shapes.filter(({ key }) => key.startsWith('bag '));
  const isName = ({ key, size }) => /^(chip|name) /.test(key) && size * scale >= 10;
  const clashes = (boxes) =>
    boxes.flatMap((a, i) => boxes.slice(0, i).flatMap((b) => (overlap(a, b) ? `${a.key} on ${b.key}` : [])));
  return [
    ...names.filter((name) => !texts.some((box) => box.text === name && isName(box))),
    ...clashes(texts),
    ...clashes(bags),
  ].slice(0, 3);
}

test.each(Object.keys(SHAPES))(
  '%s: on screen, a finished decomposition of up to 40 vertices names them all',
  (shape) => {
    for (const { label, graph, timeline, drawing } of runsOf(shape, [12, 25, 40])) {
      const [pictures, frame] = [new SidePictures(graph, timeline, ON_SCREEN), timeline.result];
      const picture = pictures.picture(pictures.viewOf(frame), { drawing, frame, palette });
      const { zoom } = cameraFor(picture, ON_SCREEN, TREE_FRAMING);
      expect.soft(faultsOf(shapesOf(picture), graph.names, zoom), label).toEqual([]);
    }
  },
);

test.each(Object.keys(SHAPES))(
  '%s: exported alone and fitted to 1400×760, so does one of up to 80',
  (shape) => {
    for (const { label, graph, timeline, drawing } of runsOf(shape, [12, 55, 80])) {
      const setting = {
        title: '',
        drawing,
        timeline,
        palette,
        opened: new Set(),
        view: drawingView,
        parts: 'tree',
        withSentence: true,
      };
      const { w, h, groups } = new Storyboard(setting).still(timeline.lastIndex, true);
      expect.soft(faultsOf(groups[0].shapes, graph.names, Math.min(1400 / w, 760 / h)), label).toEqual([]);
    }
  },
);

test("in Outline, the entries of a network's tables cover no name and no bag", () => {
  const random = seededRandom(2);
  const plain = createGraph(
    range(36).map((v) => NAMES.mixed(v, random)),
    SHAPES.sparse(36),
  );
  const graph = { ...plain, network: { states: plain.names.map(() => range(8).map(String)), factors: [] } };
  const timeline = new Timeline(record('min-fill', graph, DEFAULT_OPTIONS));
  const [pictures, frame] = [new SidePictures(graph, timeline, ON_SCREEN), timeline.result];
  const shapes = shapesOf(
    pictures.picture(pictures.viewOf(frame, 'outline'), {
      drawing: { graph, positions: [] },
      frame,
      palette,
    }),
  );
  const [tags, bags] = ['entries ', 'bag '].map((kind) => shapes.filter(({ key }) => key.startsWith(kind)));
  expect(tags).toHaveLength(36);
  expect(tags.filter((tag) => bags.some((bag) => overlap(tag, bag)))).toEqual([]);
});

test.each(['min-fill', 'msvs'])(
  'in each frame of %s, Outline shows the true bags, and the one at work whole and in view',
  (id) => {
    const graph = randomGraph(36, 0.1, 3);
    const timeline = new Timeline(record(id, graph, DEFAULT_OPTIONS));
    const pictures = new SidePictures(graph, timeline, ON_SCREEN);
    for (const frame of range(timeline.lastIndex + 1).map((i) => timeline.frameAt(i))) {
      for (const view of ['outline']) {
        const picture = pictures.picture(pictures.viewOf(frame, view), {
          drawing: { graph, positions: [] },
          frame,
          palette,
        });
        const shapes = new Map(shapesOf(picture).map((shape) => [shape.key, shape]));
        const { x, y, zoom } = cameraFor(picture, ON_SCREEN, TREE_FRAMING);
        for (const [bag, { vertices, parent }] of frame.bags) {
          const shown = range(36).filter((v) => shapes.has(`chip ${bag} ${v}`));
          const above = (frame.planned ?? frame.bags).get(parent)?.vertices ?? [];
          const isAtWork = bagsAtWork(frame).includes(bag) && !frame.isFinal;
          const isWhole = isAtWork || !picture.folded?.has(bag);
          expect(shown).toEqual(vertices.filter((v) => isWhole || !above.includes(v)).sort((a, b) => a - b));
          expect(shapes.get(`size ${bag}`).text).toBe(String(vertices.length));
          if (!isAtWork) continue;
          const box = shapes.get(`bag ${bag}`);
          expect(zoom * (2 * Math.abs(box.x - x) + box.w)).toBeLessThan(ON_SCREEN.w + 1);
          expect(zoom * (2 * Math.abs(box.y - y) + box.h)).toBeLessThan(ON_SCREEN.h + 1);
        }
      }
    }
  },
);
