import { expect, test } from 'vitest';
import '../testing/views';
import { DEFAULT_OPTIONS } from '../algorithms/params';
import { record } from '../algorithms/run';
import { automaticLayout } from '../layout/automatic';
import { overlap } from '../layout/geometry';
import { textWidth } from '../layout/text';
import { graphOf, randomGraph } from '../testing/graphs';
import { Timeline } from '../trace/timeline';
import { graphPicture } from './drawing/graph-picture';
import { PALETTES } from '../picture/palette';
import { litBy } from '../picture/pointing';
import { tween } from '../picture/tween';
import { VIEWS, viewFor } from './registry';

const palette = PALETTES.light;
const PANE = { w: 470, h: 380 };
const GRAPHS = [
  graphOf('Wolverhampton-Ulm-Saint_Petersburg-Rio-Wolverhampton, Ulm-Bonn-Rio, Oslo'),
  randomGraph(14, 0.3, 1),
  randomGraph(40, 0.05, 2),
];

function framesOf(id, graph) {
  const timeline = new Timeline(record(id, graph, { ...DEFAULT_OPTIONS, start: 0 }));
  const pictures = new Map(VIEWS.map((view) => [view, view.open(graph, timeline, PANE)]));
  return timeline.run.steps
    .map((_, i) => timeline.frameAt(i))
    .map((frame) => ({
      frame,
      side: pictures.get(viewFor('side', graph, frame))!({
        drawing: { graph, positions: [] },
        frame,
        palette,
      }),
    }));
}
const keyed = (shapes, prefix) => shapes.filter(({ key }) => key.startsWith(prefix));
const overlapping = (boxes) =>
  boxes.flatMap((a, i) => boxes.slice(0, i).flatMap((b) => (overlap(a, b) ? `${a.key}, ${b.key}` : [])));

test.each(['lex-m', 'msvs'])(
  'in every frame of %s, bags neither overlap nor clip their text',
  { tags: 'long' },
  (id) => {
    for (const { side } of GRAPHS.flatMap((graph) => framesOf(id, graph))) {
      const bags = keyed(side.under, 'bag ');
      expect(overlapping(bags)).toEqual([]);
      const clipped = bags.flatMap((bag) =>
        keyed(side.under, `chip ${bag.subject.bag} `).filter(
          (chip) =>
            chip.text &&
            (Math.abs(chip.x - bag.x) + textWidth(chip.text, chip.size) / 2 > bag.w / 2 ||
              Math.abs(chip.y - bag.y) + chip.h / 2 > bag.h / 2),
        ),
      );
      expect(clipped).toEqual([]);
    }
  },
);

test('labels beside the vertices never overlap, and vertices never move', { tags: 'long' }, () => {
  for (const graph of GRAPHS) {
    const drawing = { graph, positions: automaticLayout(graph) };
    for (const { frame } of framesOf('lex-p', graph)) {
      const picture = graphPicture({ drawing, frame, palette });
      expect(overlapping(keyed(picture.over, 'badge'))).toEqual([]);
      expect(picture.vertices).toMatchObject(drawing.positions);
    }
  }
});

test('the pieces of a split start out as the old bag', () => {
  const frames = framesOf('msvs', GRAPHS[0]);
  const split = frames.findIndex(({ frame }) => frame.step.line === 'split');
  const [{ x, y, w, h }] = keyed(frames[split - 1].side.under, 'bag ');
  const pieces = keyed(tween(frames[split - 1].side.under, frames[split].side.under)(0), 'bag ');
  expect(pieces.length).toBeGreaterThan(2);
  for (const piece of pieces) expect(piece).toMatchObject({ x, y, w, h });
});

test('pointing lights the counterpart', () => {
  const graph = graphOf('a-b-c-d');
  const bags = new Map([0, 1, 2].map((id) => [id, { vertices: [id, id + 1], parent: id < 2 ? id + 1 : -1 }]));
  expect(litBy({ kind: 'vertex', vertex: 1 }, graph, bags)).toMatchObject({
    bags: new Set([0, 1]),
    links: new Set([0]),
  });
  expect(litBy({ kind: 'bag', bag: 2 }, graph, bags).vertices).toEqual(new Set([2, 3]));
  expect(litBy({ kind: 'link', bag: 1 }, graph, bags).vertices).toEqual(new Set([2]));
});
