import { expect, test } from 'vitest';
import '../../testing/views';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { record } from '../../algorithms/run';
import { Storyboard } from '../../features/export/storyboard';
import { moveVertices } from '../../graph/drawing';
import { edges, vertices } from '../../graph/graph';
import { automaticLayout } from '../../layout/automatic';
import { cameraFor, GRAPH_FRAMING } from '../../picture/camera';
import { writeSvg } from '../../picture/export/svg';
import { PALETTES } from '../../picture/palette';
import { graphOf, randomGraph } from '../../testing/graphs';
import { countRemainingVertices, remainingDrawing } from '../../trace/remainder';
import { Timeline } from '../../trace/timeline';
import { graphViewFor } from '../graph-view';
import { matrixView } from '../matrix';
import { drawingView } from '.';
import { remainderOf } from './remainder';

const PANE = { w: 470, h: 380 };
const palette = PALETTES.light;
const SPARSE = randomGraph(80, 0.05, 1);
const NAMED = ((graph) => ({ ...graph, names: graph.names.map((name, v) => name + 'm'.repeat(v % 12)) }))(
  randomGraph(40, 0.1, 2),
);
const PATH = graphOf(Array.from({ length: 40 }, (_, i) => `v${i}`).join('-'));

function runOf(id, graph, positions = automaticLayout(graph)) {
  const timeline = new Timeline(record(id, graph, { ...DEFAULT_OPTIONS, start: 0 }));
  const drawing = { graph, positions };
  const draw = drawingView.open(graph, timeline, PANE);
  const frames = [...timeline.run.iterations, timeline.lastIndex].map((index) => timeline.frameAt(index));
  return {
    timeline,
    drawing,
    frames,
    leaving: (count) => frames.find((frame) => countRemainingVertices(frame) <= count)!,
    picture: (frame, scene = {}) => draw({ drawing, frame, palette, hidesEliminated: true, ...scene }),
  };
}
const visible = ({ vertices: boxes }) => boxes.filter(({ alpha }) => alpha !== 0);
const place = ({ x, y }) => `${x} ${y}`;

test.each(['min-degree', 'mmd', 'mmd-plus', 'reductions'])(
  'during %s, the picture has just the vertices and edges that are left',
  (id) => {
    const { drawing, frames, picture } = runOf(id, randomGraph(36, 0.12, 3));
    const partial = frames.filter(
      (frame) => !frame.isFinal && countRemainingVertices(frame) > 0 && countRemainingVertices(frame) < 36,
    );
    expect(partial.length).toBeGreaterThan(5);
    for (const frame of partial) {
      const shown = picture(frame);
      const { graph } = remainingDrawing(drawing, frame);
      expect(visible(shown).map(({ text }) => text)).toEqual(graph.names);
      const nameAt = new Map(visible(shown).map((box) => [place(box), box.text]));
      const lines = shown.under
        .filter(({ key }) => /^(edge|fill|spoke) /.test(key))
        .map(({ points }: any) =>
          String([nameAt.get(place(points[0])), nameAt.get(place(points[3]))].sort()),
        );
      expect(new Set(lines)).toEqual(
        new Set(edges(graph).map((edge) => String(edge.map((v) => graph.names[v]).sort()))),
      );
    }
  },
);

test('with 19 of 80 vertices left, their names are half as large again', () => {
  const { leaving, picture } = runOf('min-degree', SPARSE);
  const nameSize = (shown) => visible(shown)[0].size * cameraFor(shown, PANE, GRAPH_FRAMING).zoom;
  const whole = picture(leaving(19), { hidesEliminated: false });
  expect(nameSize(picture(leaving(19)))).toBeGreaterThan(1.5 * nameSize(whole));
});

test.each([
  ['a sparse graph', SPARSE, undefined],
  ['long names', NAMED, undefined],
  ['a path on one line', PATH, vertices(PATH).map((v) => ({ x: 90 * v, y: 0 }))],
])('in %s, the vertices that are left never touch, stay in view, and seldom move', (_, graph, positions) => {
  const { frames, picture } = runOf('min-degree', graph, positions);
  let before;
  let moves = 0;
  for (const frame of frames.filter(({ isFinal }) => !isFinal)) {
    const shown = picture(frame);
    const boxes = visible(shown);
    const { bounds } = shown;
    const touch = (a, b) =>
      Math.hypot(Math.max(0, Math.abs(a.x - b.x) - (a.w - a.h + b.w - b.h) / 2), a.y - b.y) < (a.h + b.h) / 2;
    const hasMoved = boxes.some((box) => place(box) !== place(before?.vertices[box.subject.vertex] ?? box));
    if (hasMoved) expect(boxes.filter((a, i) => boxes.slice(0, i).some((b) => touch(a, b)))).toEqual([]);
    const isInside = ({ x, y, w, h }) =>
      2 * Math.abs(x - bounds.x) + w <= bounds.w && 2 * Math.abs(y - bounds.y) + h <= bounds.h;
    expect(boxes.every(isInside)).toBe(true);
    moves += Number(hasMoved);
    before = shown;
  }
  expect(moves).toBeGreaterThan(0);
  expect(moves).toBeLessThan(10);
});

test.each(['min-fill', 'mmd', 'reductions', 'clique'])(
  '%s ends on the whole graph, as it was drawn',
  (id) => {
    const { timeline, drawing, picture } = runOf(id, NAMED);
    expect(picture(timeline.result).vertices.filter(({ alpha }) => alpha !== 0)).toMatchObject(
      drawing.positions,
    );
  },
);

test('a dragged vertex follows the pointer, and the others stay', () => {
  const { drawing, leaving, picture } = runOf('min-degree', SPARSE);
  const [first, ...others] = visible(picture(leaving(19)));
  const dragged = moveVertices(drawing, [first.subject.vertex], { x: 30, y: -20 });
  expect(visible(picture(leaving(19), { drawing: dragged })).map(place)).toEqual(
    [{ x: first.x + 30, y: first.y - 20 }, ...others].map(place),
  );
});

test('an eliminated vertex that is selected comes back into the picture', () => {
  const { leaving, picture } = runOf('min-degree', SPARSE);
  const selected = { kind: 'vertex', vertex: leaving(19).ordering[0] };
  expect(visible(picture(leaving(19), { selected })).map(({ subject }) => subject)).toContainEqual(selected);
});

test('a run on the matrix turns to a drawing once, and so do its exports', () => {
  const graph = randomGraph(50, 0.6, 4);
  const { timeline, drawing, frames, leaving } = runOf('min-degree', graph);
  const viewsWith = (chosen) =>
    frames
      .map((frame) => graphViewFor(graph, chosen, remainderOf(graph, timeline, frame)).id)
      .filter((id, i, ids) => id !== ids[i - 1]);
  expect(viewsWith(undefined)).toEqual(['matrix', 'drawing', 'matrix']);
  expect(viewsWith('matrix')).toEqual(['matrix']);

  const setting = {
    title: '',
    drawing,
    timeline,
    palette,
    opened: 'all',
    parts: 'graph',
    withSentence: false,
  } as const;
  const frame = leaving(8);
  const svg = writeSvg(new Storyboard({ ...setting, hidesEliminated: true }).still(frame.index, true));
  expect(svg).toContain('8 of 50 left');
  const named = vertices(graph).filter((v) => v > 8 && svg.includes(`>${graph.names[v]}<`));
  expect(named).toEqual(vertices(graph).filter((v) => v > 8 && frame.statuses[v] === 'open'));
});

test('the matrix drops the rows that have gone, and keeps the cells of the others', () => {
  const graph = randomGraph(100, 0.2, 5);
  const { timeline, drawing, leaving } = runOf('min-degree', graph, []);
  const frame = leaving(56);
  const [whole, part]: any[] = [false, true].map((hidesEliminated) =>
    matrixView
      .open(
        graph,
        timeline,
        PANE,
      )({ drawing, frame, palette, hidesEliminated })
      .under.find(({ key }) => key === 'cells'),
  );
  expect(part.rows).toEqual(whole.rows.slice(44));
  expect(part.codes).toEqual(whole.codes.filter((_, at) => at >= 4400 && at % 100 >= 44));
});

test('in a small graph, the vertices stay where they were drawn and the camera closes in', () => {
  const graph = graphOf('a-b-c-d-e-f-g-h-i-j');
  const { drawing, leaving, picture } = runOf(
    'min-degree',
    graph,
    vertices(graph).map((v) => ({ x: 90 * v, y: 0 })),
  );
  expect(picture(leaving(6)).vertices).toMatchObject(drawing.positions);
  expect(picture(leaving(6)).bounds.w).toBeLessThan(0.65 * picture(leaving(10)).bounds.w);
});
