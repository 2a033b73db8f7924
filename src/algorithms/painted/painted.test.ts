import { expect, test } from 'vitest';
import { adjacent, type Edge, type Graph, neighbours, range, vertices } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { faultOfSets } from '../../graph/vertex-sets';
import { treewidth } from '../../testing/brute-force';
import { forAllGraphs, graphOf, numbered, randomGraph } from '../../testing/graphs';
import { markOf, verticesWithRole } from '../../trace/marks';
import { plainText } from '../../trace/sentence';
import { Timeline } from '../../trace/timeline';
import { findingOf } from '../outcome';
import { DEFAULT_OPTIONS } from '../params';
import { record, solve } from '../run';
import { ownBramble, ownMinor } from '.';

await ownMinor.prepare!();

const optionsOf = (painted: number[][], rest = {}) => ({
  ...DEFAULT_OPTIONS,
  minor: painted,
  bramble: painted,
  ...rest,
});
const isJoined = (graph: Graph, a: readonly number[], b: readonly number[]) =>
  a.some((v) => b.some((w) => adjacent(graph, v, w)));
const overlaps = (a: readonly number[], b: readonly number[]) => a.some((v) => b.includes(v));
const subsetsOf = (list: readonly number[]) =>
  range(2 ** list.length).map((mask) => list.filter((_, i) => mask & (1 << i)));
const pairsOf = (count: number) => range(count).flatMap((i) => range(i).map((j): Edge => [i, j]));

/** An edge crosses every way to cut the set in two. */
const isConnected = (graph: Graph, set: readonly number[]) =>
  subsetsOf(set)
    .slice(1, -1)
    .every((part) =>
      isJoined(
        graph,
        part,
        set.filter((v) => !part.includes(v)),
      ),
    );

/** Sets that mostly grow along edges, and that mostly keep clear of each other if they are to be `disjoint`. */
function someSets(graph: Graph, random: () => number, disjoint: boolean): number[][] {
  const sets: number[][] = [];
  const count = 1 + Math.floor(8 * random());
  while (sets.length < count) {
    const set: number[] = [];
    for (let size = 1 + Math.floor((disjoint ? 2 : 4) * random()); size > 0; size--) {
      const near =
        set.length > 0 && random() < 0.96 ? set.flatMap((v) => [...neighbours(graph, v)]) : vertices(graph);
      const taken = disjoint && random() < 0.96 ? [...set, ...sets.flat()] : set;
      const free = near.filter((v) => !taken.includes(v));
      if (free.length > 0) set.push(free[Math.floor(free.length * random())]);
    }
    if (set.length === 0) break;
    sets.push(set);
  }
  return sets;
}

test.each([
  ['minor', ownMinor, 'overlap'],
  ['bramble', ownBramble, 'apart'],
] as const)('the verdict on a painted %s is that of brute force', (meantAs, algorithm, pairFault) => {
  const seen = new Map<string, number>();
  forAllGraphs(10, 400, (graph, seed) => {
    const sets = someSets(graph, seededRandom(seed), meantAs === 'minor');
    if (sets.length === 0) return;
    const fits = ([i, j]: Edge) =>
      meantAs === 'minor'
        ? !overlaps(sets[i], sets[j])
        : overlaps(sets[i], sets[j]) || isJoined(graph, sets[i], sets[j]);
    const isValid = sets.every((set) => isConnected(graph, set)) && pairsOf(sets.length).every(fits);
    const fault = faultOfSets(graph, sets, meantAs, seed % 9);
    expect([algorithm.isReady!(graph, optionsOf(sets)), !fault]).toEqual([isValid, isValid]);
    seen.set(fault?.kind ?? 'valid', (seen.get(fault?.kind ?? 'valid') ?? 0) + 1);
    if (fault?.kind === 'disconnected') {
      expect(fault.parts.flat().sort()).toEqual(sets[fault.sets[0]].toSorted());
      expect(isJoined(graph, fault.parts[0], fault.parts.slice(1).flat())).toBe(false);
    } else if (fault) expect(fits(fault.sets)).toBe(false);
    if (fault) {
      expect(() => solve(algorithm.id, graph, optionsOf(sets))).toThrow('do not form');
      return;
    }

    const result = solve(algorithm.id, graph, optionsOf(sets));
    expect(result.finished).toBe(true);
    expect(result.value).toBeLessThanOrEqual(treewidth(graph));
    if (meantAs === 'minor') {
      const joined = pairsOf(sets.length).filter(([i, j]) => isJoined(graph, sets[i], sets[j]));
      expect(result.value).toBe(treewidth(numbered(sets.length, joined)));
      return;
    }
    const hitsAll = (hitting: readonly number[]) => sets.every((set) => overlaps(set, hitting));
    const order = Math.min(
      ...subsetsOf(vertices(graph))
        .filter(hitsAll)
        .map(({ length }) => length),
    );
    const hitting = findingOf(result, 'hitting-set')!.vertices;
    expect([result.value + 1, hitting.length, hitsAll(hitting)]).toEqual([order, order, true]);
  });
  for (const kind of ['valid', 'disconnected', pairFault]) expect(seen.get(kind), kind).toBeGreaterThan(15);
});

test('the order is found where the greedy choice is wrong', () => {
  // Vertex 0 meets four of the six sets, but 1 and 2 meet them all.
  const sets = [
    [0, 1],
    [0, 1, 3],
    [0, 2],
    [0, 2, 4],
    [1, 5],
    [2, 6],
  ];
  const result = solve(ownBramble.id, randomGraph(7, 1, 0), optionsOf(sets));
  expect([result.value, findingOf(result, 'hitting-set')!.vertices]).toEqual([1, [1, 2]]);
});

test('a search that runs out of time gives a true bound, and says that it has not finished', () => {
  // In a complete graph, the sets of all pairs have the order n − 1.
  const complete = randomGraph(14, 1, 0);
  const pairs = pairsOf(14).map((pair) => [...pair]);
  const cut = solve(ownBramble.id, complete, optionsOf(pairs, { timeLimit: 0 }));
  expect(cut.finished).toBe(false);
  expect(cut.value).toBeLessThan(12);
  expect(solve(ownBramble.id, complete, optionsOf(pairs))).toMatchObject({ value: 12, finished: true });

  const graph = randomGraph(16, 0.45, 3);
  const minor = solve(
    ownMinor.id,
    graph,
    optionsOf(
      vertices(graph).map((v) => [v]),
      { timeLimit: 0 },
    ),
  );
  expect(minor.finished).toBe(false);
  expect(minor.value).toBeLessThanOrEqual(treewidth(graph));
});

test('a bound that is known for the whole graph is not credited to a minor', () => {
  const options = optionsOf([[0], [1]], { known: { proved: 5 } });
  expect(solve(ownMinor.id, randomGraph(6, 1, 0), options).value).toBe(1);
});

test.each([
  ['own-minor', [[0, 1, 3]], 'Set 1 is not connected: no path inside it leads from a to d.', [3], [0]],
  [
    'own-minor',
    [
      [0, 1],
      [1, 2],
    ],
    'Sets 1 and 2 both contain b.',
    [1],
    [0, 1],
  ],
  ['own-bramble', [[0], [0, 1], [3]], 'Sets 1 and 3 do not touch', [3], [0, 2]],
  [
    'own-minor',
    [[0], [1], [2, 3], [4, 5]],
    'a minor of treewidth 2, so the graph’s treewidth is at least 2. No edge joins sets 1 and 3',
    undefined,
    [],
  ],
])('%s with %j says "%s", and marks it', (id, sets, words, culprits, faulty) => {
  const graph = graphOf('a-b-c-d-e-f-a');
  const frame = new Timeline(record(id, graph, optionsOf(sets))).frameAt(0);
  expect(plainText(frame.step.sentence, graph.names)).toContain(words);
  expect([verticesWithRole(frame, 'faulty'), markOf(frame, 'painted')!.faulty]).toEqual([culprits, faulty]);
});
