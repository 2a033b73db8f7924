import { expect, test } from 'vitest';
import { SPACING } from '../graph/drawing';
import { inducedSubgraph, vertices } from '../graph/graph';
import { forAllGraphs, graphOf } from '../testing/graphs';
import { distance } from './geometry';
import { keepPlaces } from './keep-places';
import { circleOf } from './simple';

const drawn = (graph) => ({ graph, positions: circleOf(graph.names.length) });

test('survivors keep their places, and a new vertex covers no other', () => {
  forAllGraphs(30, 40, (graph) => {
    const kept = vertices(graph)
      .filter((v) => v % 3 === 0)
      .reverse();
    if (kept.length === 0) return;
    const before = drawn(inducedSubgraph(graph, kept));
    const places = keepPlaces(graph, before)!;
    expect(places).toHaveLength(graph.names.length);
    expect(kept.map((v) => places[v])).toEqual(before.positions);
    for (const v of vertices(graph).filter((u) => !kept.includes(u)))
      expect(places.filter((other) => distance(other, places[v]) < 0.8 * SPACING)).toHaveLength(1);
  });
});

test('a new leaf stands beside its neighbour, and a graph with only new names has no places', () => {
  const before = drawn(graphOf('a-b-c-d-e-a'));
  const places = keepPlaces(graphOf('a-b-c-d-e-a, c-f'), before)!;
  expect(distance(places[5], places[2])).toBeCloseTo(SPACING, -1);
  expect(keepPlaces(graphOf('x-y-z'), before)).toBeUndefined();
});
