import { describe, expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { TIE_RULES } from '../../algorithms/ties';
import { adjacent, createGraph, edges, inducedSubgraph, vertexCount, vertices } from '../../graph/graph';
import { solverIn } from '../../lab/solvers';
import { graphIn } from '../../lab/state';
import { changeSettings, openWorkspace, undoOrRedo } from '../../lab/workspace';
import { treewidth } from '../../testing/brute-force';
import { forAllGraphs, graphOf } from '../../testing/graphs';
import { openTab } from '../../testing/lab';
import { solve } from '../../testing/solve';
import { counterexampleSearch, startCounterexampleSearch } from './counterexample-search';
import { debugging, pairingJobIn } from './debugging';
import { shrinkCounterexample } from './shrink-counterexample';

const subgraphsOneSmaller = (graph) => [
  ...vertices(graph).map((v) => inducedSubgraph(graph, vertices(graph).toSpliced(v, 1))),
  ...edges(graph).map((_, i) => createGraph(graph.names, edges(graph).toSpliced(i, 1))),
];

describe.each([['min-fill'], [undefined]])('a graph on which a search loses to %s', (rival) => {
  test(
    'shrinks to a minimal subgraph that loses with the same seed, ties and start',
    { tags: 'long' },
    () => {
      let shrunk = 0;
      forAllGraphs(11, 120, (graph, seed) => {
        if (vertexCount(graph) === 0) return;
        const options = { ...DEFAULT_OPTIONS, seed };
        const heuristic = { algorithm: 'lex-p', ties: TIE_RULES[seed % 4], start: graph.names.at(-1) };
        const rivalSetup = rival ? { algorithm: rival, ties: TIE_RULES[(seed >> 2) % 4] } : undefined;
        const widths = (part) => [
          solve('lex-p', part, {
            ...options,
            ties: heuristic.ties,
            start: part.names.indexOf(heuristic.start),
          }).value,
          rivalSetup ? solve(rival, part, { ...options, ties: rivalSetup.ties }).value : treewidth(part),
        ];
        const loses = (part) => part.names.includes(heuristic.start) && widths(part)[0] > widths(part)[1];

        const { found, unchanged } = shrinkCounterexample({ graph, heuristic, rival: rivalSetup, options });
        const { graph: result, width, referenceWidth } = (found ?? unchanged)!;
        expect([width, referenceWidth]).toEqual(widths(result));
        expect(loses(result)).toBe(loses(graph));
        if (!loses(graph)) {
          expect(unchanged!.graph).toBe(graph);
          return;
        }
        expect(subgraphsOneSmaller(result).filter(loses)).toEqual([]);
        const original = (v) => graph.names.indexOf(result.names[v]);
        expect(edges(result).every(([v, w]) => adjacent(graph, original(v), original(w)))).toBe(true);
        if (found) shrunk++;
      });
      expect(shrunk).toBeGreaterThan(10);
    },
  );
});

/** LEX_P from a gives width 3 here, and min-fill gives the treewidth, 2. */
const LOSING = 'a-b-c-d-a\na-e-c\nc-f-g-h';

test('shrinking that runs out of time says so', () => {
  const heuristic = { algorithm: 'lex-p', ties: 'lowest', start: 'a' } as const;
  const outcome = shrinkCounterexample({
    graph: graphOf(LOSING),
    heuristic,
    options: DEFAULT_OPTIONS,
    seconds: 0,
  });
  expect(outcome.isUnfinished).toBe(true);
  expect(outcome.found ?? outcome.unchanged).toMatchObject({ width: 3, referenceWidth: 2 });
});

test('the shrunk graph opens with both runs as they were set up, and undo brings back the original', async () => {
  const { lab, pool } = await openTab();
  const graph = graphOf(LOSING);
  const drawing = { graph, positions: vertices(graph).map((v) => ({ x: 50 * v, y: 0 })) };
  openWorkspace(lab, { title: 'Mine', origin: 'own', drawing });
  const settings = { algorithm: 'lex-p', ties: 'highest', seed: 7, start: 'a' } as const;
  const rival = { algorithm: 'min-fill', ties: 'random' } as const;
  changeSettings(lab, settings);
  debugging.set(lab, { rival });
  startCounterexampleSearch(lab, 'min-fill', graph);
  await pool.answer();

  const { found } = counterexampleSearch.of(lab.state).search!.outcome!;
  expect(lab.state.workspace).toMatchObject({ title: 'Mine, shrunk', settings });
  expect(vertexCount(graphIn(lab.state))).toBeLessThan(vertexCount(graph));
  expect(debugging.of(lab.state).rival).toEqual(rival);
  expect(lab.state.run.timeline!.result.value).toBe(found!.width);
  expect(pairingJobIn(lab.state)!.output!.second.result.value).toBe(found!.referenceWidth);
  expect(solverIn(lab.state, 'exact')!.result!.value).toBeLessThan(found!.width);

  undoOrRedo(lab, 'undo');
  expect(lab.state.workspace).toMatchObject({ title: 'Mine', drawing, settings });
});
