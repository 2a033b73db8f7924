import { polygonContains } from 'd3-polygon';
import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { record } from '../../algorithms/run';
import { EXAMPLES } from '../../gallery/examples';
import { range } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { distanceToSegment, onCircle } from '../../layout/geometry';
import { PALETTES } from '../../picture/palette';
import { litBy } from '../../picture/pointing';
import { Timeline } from '../../trace/timeline';
import { bagRegions } from './bag-regions';
import { graphPicture } from './graph-picture';
import { regionUnder } from './region';

const disc = (x, y, v = 0) => ({ kind: 'box', key: `vertex ${v}`, x, y, w: 38, h: 38, radius: 19 }) as const;
const discs = (...places) => places.map(([x, y], v) => disc(x, y, v));

test('a region holds the vertices of its bag whole, and no part of any other', () => {
  const random = seededRandom(1);
  let shaded = 0;
  for (let round = 0; round < 300; round++) {
    const boxes = range(9).map((v) =>
      disc(110 * (v % 3) + 50 * random(), 110 * Math.floor(v / 3) + 50 * random()),
    );
    const bags = range(2).map(() => range(9).filter(() => random() < 0.35));
    const regions = bagRegions(bags, boxes) ?? [];
    shaded += regions.length;
    regions.forEach((points, i) => {
      const polygon = points.map(({ x, y }) => [x, y]);
      const held = boxes.map(({ x, y }) =>
        range(16)
          .map((k) => onCircle(k, 16, 18))
          .filter((aside) => polygonContains(polygon, [x + aside.x, y + aside.y])),
      );
      expect(held.map(({ length }) => length)).toEqual(range(9).map((v) => (bags[i].includes(v) ? 16 : 0)));
    });
  }
  expect(shaded).toBeGreaterThan(100);
});

test('no bag is shaded if one would take in another vertex, or would hide under others', () => {
  const square = discs([0, 0], [200, 0], [200, 200], [0, 200], [140, 60]);
  expect(
    bagRegions(
      [
        [0, 1],
        [2, 3],
      ],
      square,
    ),
  ).toHaveLength(2);
  expect(
    bagRegions(
      [
        [0, 1, 2],
        [2, 3],
      ],
      square,
    ),
  ).toBeUndefined();
  expect(
    bagRegions(
      [
        [0, 1, 4],
        [0, 1, 2, 4],
      ],
      square,
    ),
  ).toBeUndefined();
});

test.each([false, true])(
  'bags have a colour each, until a separator colours the vertices (large: %s)',
  (isLarge) => {
    const { drawing } = EXAMPLES.find(({ id }) => id === 'branching');
    const given = {
      bags: [
        [0, 1, 2],
        [1, 3, 4],
        [2, 4, 5],
        [1, 2, 4],
        [5, 6],
      ],
      edges: [
        [0, 3],
        [1, 3],
        [2, 3],
        [4, 2],
      ],
    };
    const frame = new Timeline(record('own-decomposition', drawing.graph, { ...DEFAULT_OPTIONS, given }))
      .result;
    const coloursOf = (subject) => {
      const lit = litBy(subject, drawing.graph, frame.bags, frame);
      const { under } = graphPicture({ drawing, frame, lit, isLarge, palette: PALETTES.light });
      return new Set(under.flatMap((shape) => (shape.kind === 'area' ? shape.fill : [])));
    };
    expect(coloursOf({ kind: 'vertex', vertex: 2 }).size).toBe(5);
    expect(coloursOf({ kind: 'link', bag: 4 }).size).toBe(0);
  },
);

test('the patch under one bag goes around other vertices, or else rings them', () => {
  const all = discs([0, 0], [200, 0], [100, 250], [100, 0]);
  const bands = regionUnder(all.slice(0, 3), all, 14, 'cyan', 'white').filter(({ kind }) => kind === 'curve');
  expect(bands.map(({ points }) => distanceToSegment(all[3], points[0], points[3]) > 50)).toEqual([
    true,
    true,
  ]);
  expect(regionUnder(all.slice(0, 2), all, 14, 'cyan', 'white').at(-1)).toMatchObject({
    x: 100,
    y: 0,
    fill: 'white',
  });
});
