import { expect, test } from 'vitest';
import '../testing/views';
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
import { Timeline } from '../trace/timeline';
import { drawingView } from './drawing';
import { SidePictures } from './side';

const palette = PALETTES.light;
/** The tree's pane in a window of 1440×900. A browser test holds it to this. */
const ON_SCREEN = { w: 546, h: 561 };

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

/**
 * Names that Outline shows only after a zoom: long names around a hub, and 80 of the widest names with no tree to order
 * them.
 */
const isCrowded = (shape, naming, n) =>
  (shape === 'star' && n > { capitals: 12, mixed: 40, numbers: 80 }[naming]) ||
  (shape === 'no edges' && naming === 'capitals' && n === 80);

function* runsOf(shape, sizes) {
  for (const n of sizes)
    for (const [naming, name] of Object.entries(NAMES))
      for (const id of ['min-fill', 'mcs', 'msvs']) {
        if (isCrowded(shape, naming, n)) continue;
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
  { tags: 'long' },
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
  { tags: 'long' },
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
