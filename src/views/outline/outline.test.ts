import { describe, expect, test } from 'vitest';
import '../../testing/views';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { record } from '../../algorithms/run';
import { compact } from '../../graph/compact';
import { connectedComponents, createGraph, edges, range } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { layOutAlongTree } from '../../layout/along-tree';
import { boundsOf, distance, overlap, segmentsCross } from '../../layout/geometry';
import { cameraFor } from '../../picture/camera';
import { PALETTES } from '../../picture/palette';
import { litBy } from '../../picture/pointing';
import { pointBetween, shapesOf } from '../../picture/shapes';
import { hasCorpus, readCorpusGraph } from '../../testing/corpus';
import { randomGraph } from '../../testing/graphs';
import { activeBagsOf } from '../../trace/marks';
import { decompositionOfBags } from '../../trace/state';
import { Timeline } from '../../trace/timeline';
import { SidePictures } from '../side';
import { outlineView } from '.';

const palette = PALETTES.light;
/** The tree's pane in a window of 1440×900, as it opens and when it is maximised. A browser test holds it to these. */
const PANE = { w: 546, h: 561 };
const MAXIMISED = { w: 1120, h: 561 };

const NAMES = {
  numbers: (v) => String(v + 1),
  'long names': (v) => `WOLVERHAMPTON`.slice(0, 12) + (10 + v),
  'mixed names': (v, random) => 'Wolverhampton'.slice(0, 12 * random()) + v,
};
const SHAPES = {
  path: (n) => range(n - 1).map((v) => [v, v + 1]),
  star: (n) => range(n - 1).map((v) => [0, v + 1]),
  'binary tree': (n) => range(n - 1).map((v) => [v >> 1, v + 1]),
  'no edges': () => [],
  disconnected: (n) => edges(randomGraph(n, 1.3 / n, n)),
  sparse: (n) => edges(randomGraph(n, 2.8 / n, n)),
  dense: (n) => edges(randomGraph(n, 0.4, n)),
};

function graphOf(shape, n, naming = 'numbers') {
  const random = seededRandom(n);
  return createGraph(
    range(n).map((v) => NAMES[naming](v, random)),
    SHAPES[shape](n),
  );
}

function runOf(graph, id, pane = PANE, options = {}) {
  const timeline = new Timeline(record(id, graph, { ...DEFAULT_OPTIONS, start: 0, ...options }));
  const paint = outlineView.open(graph, timeline, pane);
  function at(step = timeline.lastIndex, scene = {}) {
    const frame = timeline.frameAt(step);
    const picture = paint({ drawing: { graph, positions: [] }, frame, palette, ...scene });
    const shapes = shapesOf(picture);
    const keyed = (pattern) => shapes.filter(({ key }) => pattern.test(key));
    const { zoom } = cameraFor(picture, pane, outlineView.framing);
    const names = keyed(/^chip /).filter(({ text, minZoom = 0 }) => text && zoom >= minZoom);
    return {
      frame,
      picture,
      keyed,
      zoom,
      names,
      cards: keyed(/^(future )?bag /),
      links: keyed(/^(future )?link /),
    };
  }
  return { timeline, at };
}

/**
 * Finds crossing links, overlapping cards, and links under a third card. It shares no geometry code with the layout's
 * own checks.
 */
function faultsOf({ cards, links }) {
  const faults = [];
  cards.forEach((a, i) =>
    cards.slice(0, i).forEach((b) => overlap(a, b) && faults.push(`${a.key} on ${b.key}`)),
  );
  links.forEach(({ key, points: [a, , , b] }, i) => {
    for (const other of links.slice(0, i))
      if (segmentsCross(a, b, other.points[0], other.points[3])) faults.push(`${key} crosses ${other.key}`);
    const others = cards.filter((card) => distance(card, a) > 0 && distance(card, b) > 0);
    if (others.length !== cards.length - 2) faults.push(`${key} does not join two cards`);
    for (const card of others.filter((one) => overlap(one, boundsOf([a, b]))))
      if (range(200).some((k) => overlap(card, { ...pointBetween(a, b, k / 200), w: 0, h: 0 })))
        faults.push(`${key} under ${card.key}`);
  });
  return faults;
}

const unreadableIn = (graph, { names, zoom }) =>
  graph.names.filter((name) => !names.some(({ text, size }) => text === name && size * zoom >= 10));

const placesOf = ({ cards }) => cards.map(({ x, y, w, h }) => [x, y, w, h]);

function expectTree(graph, shown, label) {
  expect.soft(faultsOf(shown), label).toEqual([]);
  const { bags } = compact(decompositionOfBags(shown.frame.bags));
  expect(shown.cards, label).toHaveLength(bags.length);
  expect(shown.links, label).toHaveLength(bags.length - connectedComponents(graph).length);
}

test.each(Object.keys(SHAPES))(
  '%s: one card for each compact bag, and nothing crosses or overlaps',
  (shape) => {
    for (const [n, naming] of [
      [9, 'numbers'],
      [30, 'long names'],
      [60, 'mixed names'],
    ]) {
      const graph = graphOf(shape, n, naming);
      for (const id of ['min-fill', 'msvs']) expectTree(graph, runOf(graph, id).at(), `${n} ${naming} ${id}`);
    }
  },
);

test.each(Object.keys(SHAPES))(
  '%s: the same holds for larger graphs, and in a small pane',
  { tags: 'long' },
  (shape) => {
    for (const [n, naming, pane] of [
      [90, 'long names', PANE],
      [150, 'numbers', PANE],
      [70, 'numbers', { w: 360, h: 220 }],
    ] as const) {
      const graph = graphOf(shape, n, naming);
      for (const id of ['mcs', 'msvs'])
        expectTree(graph, runOf(graph, id, pane).at(), `${n} ${naming} ${id}`);
    }
  },
);

test
  .skipIf(!hasCorpus)
  .each(['formats/bif/alarm.bif', 'paper/huck.col', 'paper/david.col', 'paper/miles250.col'])(
  '%s opens on Outline, which names every vertex in 10 px or more and fills its pane',
  { tags: 'long' },
  (file) => {
    const { graph } = readCorpusGraph(file);
    for (const id of ['lex-p', 'lex-m', 'mcs', 'min-degree', 'min-fill', 'msvs']) {
      const { timeline, at } = runOf(graph, id);
      const shown = at();
      expect(new SidePictures(graph, timeline, PANE).viewOf(shown.frame).id).toBe('outline');
      expectTree(graph, shown, id);
      expect.soft(unreadableIn(graph, shown), id).toEqual([]);
      const { w, h } = boundsOf(shown.cards);
      expect(Math.min(w / PANE.w, h / PANE.h) * shown.zoom, id).toBeGreaterThan(0.8);
    }
  },
);

test.each([1.5, 2.2, 3, 4])(
  'maximised, it names all of 200 vertices of mean degree %d',
  { tags: 'long' },
  (degree) => {
    for (const [seed, id] of ['min-fill', 'lex-p', 'mcs', 'msvs'].entries()) {
      const graph = randomGraph(200, degree / 200, seed + 1);
      const shown = runOf(graph, id, MAXIMISED).at();
      expectTree(graph, shown, id);
      expect.soft(unreadableIn(graph, shown), id).toEqual([]);
    }
  },
);

test('where not all names fit, those of the smallest bags wait for a zoom', () => {
  const graph = graphOf('sparse', 110);
  const { frame, cards, keyed, zoom } = runOf(graph, 'min-fill', { w: 360, h: 320 }).at();
  const sizesOf = (isHidden) =>
    cards
      .filter(
        ({ subject }) =>
          keyed(RegExp(`^chip ${subject.bag} `)).some(({ minZoom = 0 }) => minZoom > zoom) === isHidden,
      )
      .map(({ subject }) => frame.bags.get(subject.bag).vertices.length);
  expect(sizesOf(true).length).toBeGreaterThan(10);
  expect(sizesOf(false).length).toBeGreaterThan(10);
  expect(Math.max(...sizesOf(true))).toBeLessThanOrEqual(Math.min(...sizesOf(false)));
  expect(keyed(/^chip /).filter(({ text }) => text)).toHaveLength(110);
});

describe('a card', () => {
  const graph = graphOf('sparse', 40);
  const { at } = runOf(graph, 'min-fill');
  const { frame, cards, keyed } = at();
  const verticesOf = ({ subject }) => frame.bags.get(subject.bag).vertices;

  test('has a name or a dot for each vertex of its bag, and is darker if that is larger', () => {
    for (const card of cards)
      expect(keyed(RegExp(`^chip ${card.subject.bag} `))).toHaveLength(verticesOf(card).length);
    const bySize = cards
      .toSorted((a, b) => verticesOf(a).length - verticesOf(b).length)
      .map(({ fill }) => fill);
    expect(bySize).toEqual(bySize.toSorted().reverse());
    expect(new Set(bySize).size).toBe(new Set(cards.map((card) => verticesOf(card).length)).size);
    const largest = cards.filter((card) => verticesOf(card).length === frame.value + 1);
    expect(keyed(/^ring /).map(({ key }) => key)).toEqual(
      largest.map(({ subject }) => `ring ${subject.bag}`),
    );
  });

  test('lists its whole bag and its size when it is pointed at, and stays in view', () => {
    for (const card of cards) {
      const pointed = at(undefined, { lit: litBy(card.subject, graph, frame.bags, frame) });
      const names = pointed.keyed(/^callout name/).map(({ text }) => text);
      expect(names.toSorted()).toEqual(
        verticesOf(card)
          .map((v) => graph.names[v])
          .toSorted(),
      );
      expect(pointed.keyed(/^callout title/)[0].text).toContain(`: ${names.length} vert`);
      expect(overlap(pointed.keyed(/^callout$/)[0], card)).toBe(false);
      expect(pointed.zoom).toBe(at().zoom);
    }
  });

  test('has the colour that it would have in the tree beside it', () => {
    const looks = (id) => {
      const shown = runOf(graph, id).at(undefined, { largestBagBeside: 12 });
      return new Map(
        shown.cards.map(({ subject, fill }) => [shown.frame.bags.get(subject.bag).vertices.length, fill]),
      );
    };
    const [one, other] = [looks('min-fill'), looks('lex-p')];
    expect(one.size).not.toBe(other.size);
    for (const size of [2, 3, 4]) expect(one.get(size)).toBe(other.get(size));
  });
});

test(
  'in an elimination the cards stand still, a name appears when its vertex goes, and the new bag is shown in full',
  { tags: 'long' },
  () => {
    const graph = graphOf('sparse', 36);
    const { timeline, at } = runOf(graph, 'min-fill');
    for (let step = 1; step < timeline.lastIndex; step++) {
      const shown = at(step);
      const { frame } = shown;
      expect(placesOf(shown)).toEqual(placesOf(at()));
      const gone = graph.names.filter((_, v) => frame.statuses[v] === 'removed');
      expect(shown.names.map(({ text }) => text).toSorted()).toEqual(gone.toSorted());
      const newBag = activeBagsOf(frame).flatMap((id) =>
        frame.bags.get(id).vertices.map((v) => graph.names[v]),
      );
      expect(
        shown
          .keyed(/^callout name/)
          .map(({ text }) => text)
          .toSorted(),
      ).toEqual(newBag.toSorted());
    }
  },
);

test.each([
  ['sparse', 50],
  ['disconnected', 40],
  ['binary tree', 31],
  ['path', 30],
  ['dense', 25],
])(
  '%s: all through MSVS nothing crosses or overlaps, and a split leaves most cards where they are',
  { tags: 'long' },
  (shape, n) => {
    const graph = graphOf(shape, n);
    const { timeline, at } = runOf(graph, 'msvs');
    const moves = [];
    let before = at(0);
    for (let step = 1; step <= timeline.run.resultIndex; step++) {
      if (!timeline.run.steps[step].changes) continue;
      const shown = at(step);
      expect.soft(faultsOf(shown), `step ${step}`).toEqual([]);
      expect.soft(unreadableIn(graph, shown), `step ${step}`).toEqual([]);
      for (const card of shown.cards) {
        const old = before.cards.find(({ key }) => key === card.key);
        if (old) moves.push(distance(old, card));
      }
      before = shown;
    }
    expect(moves.filter((move) => move < 3).length / moves.length).toBeGreaterThan(0.8);
    expect(placesOf(at())).toEqual(placesOf(before));
  },
);

test('the same tree gets the same layout, whether it is made at once or in slices, and in whatever order it is seen', () => {
  const graph = graphOf('sparse', 45);
  const { timeline, at } = runOf(graph, 'msvs');
  const middle = timeline.lastIndex >> 1;
  const [atEnd, inMiddle] = [at(), at(middle)];
  const pictures = new SidePictures(graph, timeline, PANE);
  const scene = { drawing: { graph, positions: [] }, frame: inMiddle.frame, palette };
  expect(pictures.pictureWithin(0, outlineView, scene)).toBeUndefined();
  let sliced;
  while (!sliced) sliced = pictures.pictureWithin(1, outlineView, scene);
  expect(sliced).toEqual(inMiddle.picture);
  expect(pictures.picture(outlineView, { ...scene, frame: atEnd.frame })).toEqual(atEnd.picture);
  expect(placesOf(runOf(graph, 'min-fill', PANE, { shape: 'compact' }).at())).toEqual(
    placesOf(runOf(graph, 'min-fill').at()),
  );
});

test('a nice decomposition is shown in Bags, since Outline would merge its bags', () => {
  const graph = graphOf('sparse', 40);
  const { timeline } = runOf(graph, 'min-fill', PANE, { shape: 'nice' });
  const pictures = new SidePictures(graph, timeline, PANE);
  expect(pictures.viewOf(timeline.result, 'outline').id).toBe('outline');
  expect(pictures.viewOf(timeline.frameAt(timeline.lastIndex), 'outline').id).toBe('bags');
});

test.each(['min-fill', 'msvs'])('along the tree of %s, each vertex lies where Outline names it', (id) => {
  const graph = graphOf('sparse', 60);
  const { timeline, at } = runOf(graph, id);
  const inUnitSquare = (points) => {
    const { x, y, w, h } = boundsOf(points.map((point) => ({ x: point.x, y: point.y })));
    return points.map((point) => ({ x: (point.x - x) / w, y: (point.y - y) / h }));
  };
  const { names } = at();
  const named = inUnitSquare(graph.names.map((name) => names.find(({ text }) => text === name)));
  const laidOut = inUnitSquare(layOutAlongTree(graph, { result: timeline.result, pane: PANE }));
  expect(Math.max(...named.map((point, v) => distance(point, laidOut[v])))).toBeLessThan(0.15);
});
