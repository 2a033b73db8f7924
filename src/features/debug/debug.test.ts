import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { record } from '../../algorithms/run';
import { readOrdering, writeOrdering } from '../../formats/ordering';
import {
  adjacent,
  ascending,
  createGraph,
  edges,
  inducedSubgraph,
  invert,
  vertexCount,
  vertices,
} from '../../graph/graph';
import { seededRandom, shuffle } from '../../graph/random';
import { rolesOf } from '../../picture/roles';
import { eliminateNaively, treewidth, widthsAfter } from '../../testing/brute-force';
import { forAllGraphs, graphOf } from '../../testing/graphs';
import { solve } from '../../testing/solve';
import { landmarksOf } from '../../trace/landmarks';
import { markOf } from '../../trace/marks';
import { Timeline } from '../../trace/timeline';
import { withForcingPath } from './annotate';
import { findCounterexample } from './find-counterexample';
import { firstMistake } from './mistake';
import { Pairing } from './side-by-side';

const timelineOf = (id, graph, options = {}) =>
  new Timeline(record(id, graph, { ...DEFAULT_OPTIONS, ...options }));

test('the first mistake and the vertices that avoid it agree with brute force', () => {
  let mistakes = 0;
  forAllGraphs(10, 400, (graph, seed) => {
    const ordering = shuffle(vertices(graph), seededRandom(seed));
    const after = widthsAfter(graph);
    const bestWith = (prefix) =>
      Math.max(eliminateNaively(graph, prefix).width, after[prefix.reduce((gone, v) => gone | (1 << v), 0)]);
    const turn = ordering.findIndex((_, i) => bestWith(ordering.slice(0, i + 1)) > after[0]);
    const safe = ordering
      .slice(turn)
      .filter((v) => turn >= 0 && bestWith([...ordering.slice(0, turn), v]) === after[0])
      .sort(ascending);
    const { commitments } = landmarksOf(timelineOf('own-ordering', graph, { hand: ordering }));
    expect(
      firstMistake(
        graph,
        after[0],
        commitments.map((commitment) => commitment.vertices),
        ordering,
      ),
    ).toEqual(turn < 0 ? undefined : { turn, safe });
    if (turn >= 0) mistakes++;
  });
  expect(mistakes).toBeGreaterThan(80);
});

test.each([['min-degree'], ['mcs'], ['lex-p', 'min-fill']])(
  'a counterexample to %s is small, true, and cannot shrink',
  (algorithm, rival?: string) => {
    const { graph, width, referenceWidth } = findCounterexample({
      algorithm,
      rival,
      options: DEFAULT_OPTIONS,
    }).found!;
    const widths = (g) => [
      solve(algorithm, g, DEFAULT_OPTIONS).value,
      rival ? solve(rival, g, DEFAULT_OPTIONS).value : treewidth(g),
    ];
    expect(vertexCount(graph)).toBeLessThanOrEqual(12);
    expect(widths(graph)).toEqual([width, referenceWidth]);
    expect(width).toBeGreaterThan(referenceWidth);
    const smaller = [
      ...vertices(graph).map((v) => inducedSubgraph(graph, vertices(graph).toSpliced(v, 1))),
      ...edges(graph).map((_, i) => createGraph(graph.names, edges(graph).toSpliced(i, 1))),
    ];
    for (const [own, other] of smaller.map(widths)) expect(own).toBeLessThanOrEqual(other);
  },
);

test('a search that finds nothing says so', () => {
  expect(
    findCounterexample({ algorithm: 'mcs', rival: 'mcs', options: DEFAULT_OPTIONS, graphs: 30 }),
  ).toEqual({ tried: 30, found: undefined });
});

test.each(['lex-m', 'mcs', 'min-fill', 'mmd', 'mmd-plus'])(
  '%s goes on from any tied vertex that the user picks',
  (id) => {
    forAllGraphs(12, 60, (graph, seed) => {
      const before = timelineOf(id, graph, { start: 0 });
      const { picks } = landmarksOf(before);
      const turn = 1 + (seed % Math.max(1, picks.length - 1));
      if (turn >= picks.length) return;
      const other = rolesOf(before.frameAt(picks[turn].step)).lastIndexOf('candidate');
      if (other < 0) return;
      const choices = [...picks.slice(0, turn).map(({ vertex }) => vertex), other];
      const after = landmarksOf(timelineOf(id, graph, { start: 0, choices })).picks.slice(0, turn + 1);
      expect(after.map(({ vertex, isUsers }) => [vertex, isUsers])).toEqual(
        choices.map((v, i) => [v, i === turn]),
      );
    });
  },
);

test('each fill edge is forced by a path of the graph through eliminated vertices', () => {
  forAllGraphs(14, 40, (graph) => {
    const timeline = timelineOf('mcs', graph);
    const { ordering, fill } = timeline.result;
    const position = invert(ordering);
    for (const edge of fill.flat()) {
      const frame = timeline.frameAt(landmarksOf(timeline).stepOfFill(edge)!);
      const [path] = markOf(withForcingPath(graph, frame, edge), 'paths')!.paths;
      expect([path[0], path.at(-1)]).toEqual(edge);
      expect(path.slice(1).every((v, i) => adjacent(graph, path[i], v))).toBe(true);
      expect(path.slice(1, -1).every((v) => edge.every((end) => position[v] < position[end]))).toBe(true);
    }
  });
});

test('two runs part at their first different pick, and each has its own fill', () => {
  const graph = graphOf('a-b-c-d-a');
  const [first, second] = [
    [0, 1, 2, 3],
    [1, 0, 2, 3],
  ].map((hand) => timelineOf('own-ordering', graph, { hand }));
  const pairing = new Pairing(graph, first, second);
  expect(pairing).toMatchObject({
    firstDifference: { step: 1, vertices: [0, 1] },
    exclusiveFill: [[[1, 3]], [[0, 2]]],
  });
  expect(pairing.frameBeside(2).fill.flat()).toEqual([[0, 2]]);
  expect(new Pairing(graph, first, first).firstDifference).toBeUndefined();
});

test('an ordering survives a round trip, and a faulty one is refused with its cause', () => {
  const graph = createGraph(['a b', '#c', '"d"', 'e,f'], []);
  expect(readOrdering(writeOrdering(graph, [3, 1, 0, 2]), graph)).toEqual([3, 1, 0, 2]);
  const path = graphOf('a-b-c');
  expect(readOrdering("['c', 'a', 'b']", path)).toEqual([2, 0, 1]);
  expect(() => readOrdering('a b', path)).toThrow('lacks the vertex "c"');
  expect(() => readOrdering('a\nb a', path)).toThrow('Line 2: the vertex "a" appears twice');
  expect(() => readOrdering('a x', path)).toThrow('no vertex "x"');
});
