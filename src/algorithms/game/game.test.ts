import { expect, test } from 'vitest';
import { vertexCount, vertices } from '../../graph/graph';
import { treewidth } from '../../testing/brute-force';
import { forAllGraphs, graphOf } from '../../testing/graphs';
import { solve } from '../../testing/solve';
import { DEFAULT_OPTIONS } from '../params';
import { record } from '../run';
import { isCaught, regionOf } from './rules';

/** Gives the position after some rounds, as the app plays it. */
function gameOn(graph, side) {
  const basis = solve(side === 'few-cops' ? 'bramble' : 'exact', graph, DEFAULT_OPTIONS);
  return (rounds): any =>
    record('game', graph, { ...DEFAULT_OPTIONS, game: { side, rounds } }, basis).steps.at(-1)!.event;
}

const flightsFrom = (graph, { cops }) =>
  [...new Set<number>(cops)].flatMap((from) =>
    vertices(graph).flatMap((to) => (cops.includes(to) ? [] : [[from, to, -1]])),
  );

/** Every position that the cops can bring about, each once. */
function positionsOf(graph, after) {
  const keyOf = ({ cops, robber }) => `${cops.toSorted()} ${robber}`;
  const seen = new Map([[keyOf(after([])), after([])]]);
  for (const turn of seen.values()) {
    for (const flight of turn.isOver ? [] : flightsFrom(graph, turn)) {
      const next = after([...turn.rounds, flight]);
      expect(
        regionOf(
          graph,
          turn.robber,
          turn.cops.filter((v) => v !== flight[0]),
        ),
      ).toContain(next.robber);
      if (!seen.has(keyOf(next))) seen.set(keyOf(next), next);
    }
  }
  return [...seen.values()];
}

test('the robber survives every strategy of too few cops, retreats included', { tags: 'long' }, () => {
  forAllGraphs(7, 25, (graph) => {
    if (vertexCount(graph) === 0) return;
    for (const { cops, robber, isOver } of positionsOf(graph, gameOn(graph, 'few-cops')))
      expect([cops.length, cops.includes(robber), isOver]).toEqual([treewidth(graph), false, false]);
  });
});

test('treewidth + 1 cops catch every robber', { tags: 'long' }, () => {
  forAllGraphs(9, 30, (graph) => {
    const after = gameOn(graph, 'robber');
    const seen = new Set();
    const chase = (rounds) => {
      const { cops, robber, flight, isOver } = after(rounds);
      expect(cops).toHaveLength(treewidth(graph) + 1);
      expect(rounds.length).toBeLessThanOrEqual(vertexCount(graph) + 1);
      if (isOver || seen.has(`${cops} ${robber} ${rounds.length}`)) return;
      seen.add(`${cops} ${robber} ${rounds.length}`);
      for (const v of regionOf(
        graph,
        robber,
        cops.filter((cop) => cop !== flight.from),
      ))
        chase([...rounds, [flight.from, flight.to, v]]);
    };
    for (const v of vertices(graph)) chase([[-1, -1, v]]);
  });
});

test('from any position, the hints win', { tags: 'long' }, () => {
  forAllGraphs(6, 12, (graph) => {
    if (vertexCount(graph) === 0) return;
    const after = gameOn(graph, 'enough-cops');
    for (let turn of positionsOf(graph, after)) {
      for (let left = 2 * vertexCount(graph); left > 0 && !turn.isOver; left--)
        turn = after([...turn.rounds, [turn.hint.from, turn.hint.to, -1]]);
      expect(isCaught(graph, turn.rounds, turn.cops.length)).toBe(true);
    }
  });
});

test('a robber who walks into a cop does not count as caught', () => {
  expect(
    isCaught(
      graphOf('a-b-c'),
      [
        [-1, -1, 0],
        [-1, 1, 1],
      ],
      2,
    ),
  ).toBe(false);
});
