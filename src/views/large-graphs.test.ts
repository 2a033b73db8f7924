import { expect, test } from 'vitest';
import { measureOrdering } from '../algorithms/elimination/measure';
import { DEFAULT_OPTIONS } from '../algorithms/params';
import { record } from '../algorithms/run';
import { edgeCount } from '../graph/graph';
import { PALETTES } from '../picture/palette';
import { rolesOf } from '../picture/roles';
import { rasterRectangles } from '../picture/shapes';
import { randomGraph } from '../testing/graphs';
import { solve } from '../testing/solve';
import { Timeline } from '../trace/timeline';
import { windowOn } from './bags/tree-window';
import { CELL, Matrix, PALE } from './matrix/matrix-cells';
import { matrixPicture } from './matrix/matrix-picture';

const timelineOf = (id, graph) => new Timeline(record(id, graph, { ...DEFAULT_OPTIONS, start: 0 }));

test.each(['lex-m', 'msvs'])(
  'the matrix of %s ends with the edges and the fill, and its rows in elimination order',
  (id) => {
    const graph = randomGraph(45, 0.1, 2);
    const timeline = timelineOf(id, graph);
    const last = timeline.frameAt(timeline.lastIndex);
    const matrix = new Matrix(graph, timeline);
    const cells = matrix.cellsAt(last, rolesOf(last));
    const count = (code) => cells.filter((cell) => cell % PALE === code).length / 2;
    const result = solve(id, graph, { ...DEFAULT_OPTIONS, start: 0 });
    expect([count(CELL.edge), count(CELL.fill)]).toEqual([edgeCount(graph), result.fill]);
    expect(measureOrdering(graph, matrix.order).width).toBeLessThanOrEqual(result.value);

    const raster = matrixPicture({ graph, matrix, frame: last, palette: PALETTES.light }).under.find(
      ({ key }) => key === 'cells',
    );
    const area = [...rasterRectangles(raster).values()].flat().reduce((total, { w, h }) => total + w * h, 0);
    expect(area / (raster.w / 45) ** 2).toBeCloseTo(cells.filter(Boolean).length);
  },
);

test('a large tree shows a connected part, and counts every other bag once', () => {
  const timeline = timelineOf('mcs', randomGraph(400, 0.006, 1));
  const { bags } = timeline.frameAt(timeline.lastIndex);
  for (const opened of [[], [5, 390]]) {
    const { bags: shown, hidden } = windowOn(bags, [200], new Set(opened));
    expect([200, ...opened].every((id) => shown.has(id))).toBe(true);
    expect(shown.size).toBeLessThan(200);
    expect([...shown.values()].filter(({ parent }) => !shown.has(parent))).toHaveLength(1);
    expect([...shown.keys()].reduce((total, id) => total + 1 + (hidden.get(id) ?? 0), 0)).toBe(400);
  }
});
