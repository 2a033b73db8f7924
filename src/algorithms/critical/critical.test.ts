import { describe, expect, test, vi } from 'vitest';
import { contractEdge } from '../../graph/contract';
import { cycleEdges, gridEdges } from '../../graph/families';
import {
  adjacent,
  connectedComponents,
  createGraph,
  type Edge,
  edges,
  type Graph,
  inducedSubgraph,
  range,
  vertexCount,
  vertices,
} from '../../graph/graph';
import { findIsomorphism, isomorphismHashOf } from '../../graph/isomorphism';
import { NAMED_GRAPHS } from '../../graph/named-graphs';
import { seededRandom, shuffle } from '../../graph/random';
import { treewidth } from '../../testing/brute-force';
import { forAllGraphs, graphOf, numbered, randomGraph } from '../../testing/graphs';
import '../../testing/solve';
import { markOf, marksOf, verticesWithRole } from '../../trace/marks';
import { plainText } from '../../trace/sentence';
import type { Run } from '../../trace/step';
import { DEFAULT_OPTIONS } from '../params';
import { record } from '../run';
import { findTreewidth } from './decider';
import { countChanges, findCritical } from './find-critical';
import { investigate } from './investigate';
import { graphOfMinor, shrink, type Shrinking } from './shrink';
import { findWellKnownGraph } from './well-known';

const NONE = { vertices: [], deleted: [], contracted: [] };
const named = (id: string) => NAMED_GRAPHS.find((entry) => entry.id === id)!.graph;
const grid = (n: number) => numbered(n * n, gridEdges(n, n));

function byBruteForce(graph: Graph) {
  const width = treewidth(graph);
  const all = edges(graph);
  return {
    vertices: vertices(graph).filter(
      (v) => treewidth(inducedSubgraph(graph, vertices(graph).toSpliced(v, 1))) < width,
    ),
    deleted: all.filter((_, i) => treewidth(createGraph(graph.names, all.toSpliced(i, 1))) < width),
    contracted: all.filter((edge) => treewidth(contractEdge(graph, edge)) < width),
  };
}

function expectMinorOfSameWidth(graph: Graph, result: Shrinking) {
  const sets = result.branchSets;
  expect(new Set(sets.flat()).size).toBe(sets.flat().length);
  for (const set of sets) expect(connectedComponents(inducedSubgraph(graph, set))).toHaveLength(1);
  for (const [a, b] of result.edges)
    expect(sets[a].some((v) => sets[b].some((w) => adjacent(graph, v, w)))).toBe(true);
  expect(treewidth(graphOfMinor(result))).toBe(treewidth(graph));
}

function expectRight(graph: Graph) {
  const { lower, upper, critical, shrinking } = investigate(graph, Infinity);
  expect([lower, upper]).toEqual([treewidth(graph), treewidth(graph)]);
  expect(critical).toEqual({ ...byBruteForce(graph), undecided: NONE });
  expectMinorOfSameWidth(graph, shrinking!);
  const minor = graphOfMinor(shrinking!);
  expect(shrinking!.isMinimal).toBe(true);
  expect(byBruteForce(minor)).toEqual({
    vertices: vertices(minor),
    deleted: edges(minor),
    contracted: edges(minor),
  });
  // The app shrinks without the marks, and must arrive at the same minor.
  expect(shrink(graph, findTreewidth(graph, Infinity), () => Infinity)).toEqual(shrinking);
}

function relabelled(graph: Graph, seed: number) {
  const image = shuffle(vertices(graph), seededRandom(seed));
  return numbered(
    vertexCount(graph),
    edges(graph).map(([v, w]): Edge => [image[v], image[w]]),
  );
}

const nameOfMinor = (graph: Graph) =>
  findWellKnownGraph(graphOfMinor(investigate(graph, Infinity).shrinking!))?.name;

describe('the marks and the minimal minor agree with brute force', () => {
  test('on random graphs', { tags: 'long' }, () => forAllGraphs(9, 80, expectRight));

  test('on larger random graphs', { tags: ['long'] }, () => forAllGraphs(11, 200, expectRight));

  test.each([
    ['one edge among isolated vertices', 'x, a-b, y'],
    ['a forest', 'a-b-c, b-d, e-f, g'],
    ['two equal components', 'a-b-c-a, d-e-f-d'],
    ['unequal components', 'a-b-c-d-a-c, b-d, e-f-g-e, h'],
  ])('on %s', (_, text) => expectRight(graphOf(text)));

  test.each(NAMED_GRAPHS.filter(({ graph }) => vertexCount(graph) <= 10))('on $phrase', ({ graph }) =>
    expectRight(graph),
  );
});

test.each([
  ['the Petersen graph', named('petersen'), [10, 0, 0]],
  ['the 4×4 grid', grid(4), [16, 16, 8]],
])('%s has the known numbers of marks', (_, graph, counts) => {
  const { vertices: removed, deleted, contracted } = investigate(graph, Infinity).critical;
  expect([removed.length, deleted.length, contracted.length]).toEqual(counts);
});

test('treewidths 0 to 4 end in their forbidden minors, by name', () => {
  const names = [['K1'], ['K2'], ['K3'], ['K4'], ['K5', 'Octahedron', 'Wagner graph', 'Pentagonal prism']];
  forAllGraphs(12, 80, (graph) => {
    const allowed = names[findTreewidth(graph, Infinity).value];
    if (allowed) expect(allowed).toContain(nameOfMinor(graph));
  });
  for (const { graph, name } of NAMED_GRAPHS.filter((entry) => names[4].includes(entry.name)))
    expect(nameOfMinor(relabelled(graph, 5))).toBe(name);
  expect(nameOfMinor(numbered(0, []))).toBeUndefined();
});

test('a name is given by isomorphism, and not by size or degrees', () => {
  for (const [seed, { graph, name }] of NAMED_GRAPHS.entries()) {
    expect(findWellKnownGraph(relabelled(graph, seed))?.name).toBe(name);
    expect(isomorphismHashOf(relabelled(graph, seed))).toBe(isomorphismHashOf(graph));
  }
  const moebiusLadder = numbered(10, [...cycleEdges(10), ...range(5).map((v): Edge => [v, v + 5])]);
  expect(findWellKnownGraph(moebiusLadder)).toBeUndefined();
  expect(findIsomorphism(graphOf('a-b-c-a, d-e-f-d'), graphOf('a-b-c-d-e-f-a'))).toBeUndefined();
});

test('wherever the time runs out, what is called decided is right, and the minor is not called minimal', () => {
  const graph = randomGraph(11, 0.4, 4);
  const solved = findTreewidth(graph, Infinity);
  const truth = byBruteForce(graph);
  const { operations } = shrink(graph, solved, () => Infinity);
  // The clock runs out at its so-manyth reading: for good, or for the length of a search.
  const clock = (readings: number, then: number) => () => (readings-- > 0 ? 1000 : then);
  let cutShort = 0;
  for (const readings of range(14).map((i) => 3 * i)) {
    for (const then of [0, 1e-9]) {
      const critical = findCritical(graph, solved, clock(readings, then));
      for (const kind of ['vertices', 'deleted', 'contracted'] as const) {
        expect(truth[kind]).toEqual(expect.arrayContaining([...critical[kind]]));
        expect([...critical[kind], ...critical.undecided[kind]]).toEqual(
          expect.arrayContaining([...truth[kind]]),
        );
      }
      const cut = shrink(graph, solved, clock(readings, then));
      expectMinorOfSameWidth(graph, cut);
      if (cut.isMinimal) expect(cut.operations).toEqual(operations);
      else if (countChanges(critical.undecided) > 0) cutShort++;
    }
  }
  expect(cutShort).toBeGreaterThan(6);
});

describe('the steps', () => {
  const sentencesOf = (id: string, graph: Graph, timeLimit = 100) =>
    record(id, graph, { ...DEFAULT_OPTIONS, timeLimit }).steps.map(({ sentence }) =>
      plainText(sentence, graph.names),
    );

  test('of What matters? say what lowers the treewidth', () => {
    expect(sentencesOf('critical', named('petersen'))).toEqual([
      'The treewidth falls from 4 to 3 if you remove any vertex. Deleting or contracting one edge never lowers it.',
    ]);
    expect(sentencesOf('critical', named('wagner'))[0]).toContain('Such a graph is called minor-minimal.');
    expect(sentencesOf('critical', named('cube'))[0]).toContain('no single change lowers it');
  });

  test('decide nothing while the treewidth is unknown', () => {
    const graph = grid(6);
    const [step] = record('critical', graph, { ...DEFAULT_OPTIONS, timeLimit: 0 }).steps;
    expect(
      marksOf({ step }, 'changed-edges').map(({ change, edges: list }) => [change, list.length]),
    ).toEqual([
      ['delete', 0],
      ['contract', 0],
      ['undecided', 60],
    ]);
    for (const id of ['critical', 'shrink'])
      expect(sentencesOf(id, graph, 0)).toEqual([
        expect.stringMatching(/proved only 2 ≤ treewidth ≤ .* undecided/),
      ]);
  });

  test('of What matters? are drafted with the marks found so far', () => {
    const graph = grid(4);
    const drafts: Run[] = [];
    // Each reading of the clock is later by the time between two drafts.
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 250));
    const whole = record('critical', graph, { ...DEFAULT_OPTIONS, timeLimit: Infinity }, undefined, (draft) =>
      drafts.push(draft),
    );
    clock.mockRestore();
    const counts = [...drafts, whole].map(
      ({ steps: [step] }) => verticesWithRole({ step }, 'deleted')!.length,
    );
    expect(counts).toEqual(counts.toSorted((a, b) => a - b));
    expect(new Set(counts).size).toBeGreaterThan(4);
    expect([counts[0], counts.at(-1)]).toEqual([0, 16]);
  });

  test('of Shrink are the same in every version, since links count them', () => {
    expect(
      sentencesOf('shrink', named('petersen'))
        .slice(1, -2)
        .map((text) => /\w – \w/.exec(text)?.[0]),
    ).toEqual(['b – a', 'd – c', 'j – e', 'h – f', 'i – g']);
  });

  test('of Shrink end with branch sets and deleted edges that give the minor', () => {
    forAllGraphs(11, 60, (graph) => {
      const step = record('shrink', graph, { ...DEFAULT_OPTIONS, timeLimit: 100 }).steps.at(-1)!;
      const sets = markOf({ step }, 'classes')?.sets ?? [];
      const absent = new Set(
        markOf({ step }, 'absent-edges')?.edges.flatMap(([v, w]) => [`${v},${w}`, `${w},${v}`]),
      );
      const joins = ([a, b]: Edge) =>
        sets[a].some((v) => sets[b].some((w) => adjacent(graph, v, w) && !absent.has(`${v},${w}`)));
      expect(edges(randomGraph(sets.length, 1, 0)).filter(joins)).toEqual(
        investigate(graph, Infinity).shrinking!.edges,
      );
    });
  });
});
