import { expect, test } from 'vitest';
import { investigate } from '../../algorithms/critical/investigate';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { record } from '../../algorithms/run';
import { edges, range } from '../../graph/graph';
import { degreeInFrame, litBy } from '../../picture/pointing';
import { eliminateNaively } from '../../testing/brute-force';
import { forAllGraphs } from '../../testing/graphs';
import '../../testing/solve';
import { eventOf } from '../../trace/events';
import { landmarksOf } from '../../trace/landmarks';
import { openVertices } from '../../trace/state';
import { Timeline } from '../../trace/timeline';
import { candidateRowsOf, hasCandidates, rankedCandidates } from './candidates';

test.each(['min-fill', 'min-degree', 'lex-m'])(
  "before each elimination of %s, the first candidate is the run's, and each has its true fill",
  (id) => {
    forAllGraphs(10, 40, (graph) => {
      const timeline = new Timeline(record(id, graph, DEFAULT_OPTIONS));
      const gone: number[] = [];
      for (const { vertex, first } of landmarksOf(timeline).eliminations) {
        const frame = timeline.frameAt(first);
        if (eventOf(frame.step, 'eliminate')!.stage === 'begin' && frame.statuses[vertex] === 'open') {
          const rows = candidateRowsOf(graph, frame, rankedCandidates(frame));
          const fillAfter = (order) => eliminateNaively(graph, order).fill.length;
          expect(rows[0]).toMatchObject({
            vertex,
            degree: eventOf(frame.step, 'eliminate')!.neighbours.length,
          });
          expect(rows).toHaveLength(graph.names.length - gone.length);
          for (const row of rows) expect(row.fill).toBe(fillAfter([...gone, row.vertex]) - fillAfter(gone));
        }
        gone.push(vertex);
      }
      expect(gone).toHaveLength(graph.names.length);
      expect(hasCandidates(timeline.result)).toBe(false);
    });
  },
);

test.each(['min-degree', 'mmd', 'mmd-plus'])('the present degree is the one that %s picks by', (id) => {
  let checked = 0;
  forAllGraphs(12, 40, (graph) => {
    const timeline = new Timeline(record(id, graph, DEFAULT_OPTIONS));
    for (const frame of range(timeline.lastIndex).map((i) => timeline.frameAt(i))) {
      if (!eventOf(frame.step, 'pick') || !hasCandidates(frame)) continue;
      for (const { vertex, degree } of candidateRowsOf(graph, frame, rankedCandidates(frame))) {
        expect([degree, degreeInFrame(graph, vertex, frame)]).toEqual([
          frame.labels[vertex],
          frame.labels[vertex],
        ]);
        checked++;
      }
    }
  });
  expect(checked).toBeGreaterThan(100);
});

test('no edge runs between the two sides of a tree edge', () => {
  forAllGraphs(14, 40, (graph) => {
    const frame = new Timeline(record('min-fill', graph, DEFAULT_OPTIONS)).result;
    for (const [bag, { parent, vertices }] of frame.bags) {
      if (parent < 0) continue;
      const { sides, vertices: separator } = litBy({ kind: 'link', bag }, graph, frame.bags, frame);
      expect(vertices.filter((v) => !separator.has(v) && !sides!.within.has(v))).toEqual([]);
      const crossing = edges(graph).filter(
        ([v, w]) => !separator.has(v) && !separator.has(w) && sides!.within.has(v) !== sides!.within.has(w),
      );
      expect(crossing).toEqual([]);
    }
  });
});

test('after the deletions and contractions of Shrink, the degrees are those of its minor', () => {
  forAllGraphs(12, 40, (graph) => {
    const timeline = new Timeline(record('shrink', graph, { ...DEFAULT_OPTIONS, timeLimit: Infinity }));
    const frame = timeline.frameAt(Math.max(0, timeline.lastIndex - 1));
    const left = openVertices(frame);
    const ends = investigate(graph, Infinity).shrinking!.edges.flat();
    const degrees = left.map((_, i) => ends.filter((end) => end === i).length);
    expect(left.map((v) => degreeInFrame(graph, v, frame))).toEqual(degrees);
    expect(candidateRowsOf(graph, frame, left).map(({ degree }) => degree)).toEqual(degrees);
  });
});
