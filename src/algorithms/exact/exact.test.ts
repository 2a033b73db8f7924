import { expect, test } from 'vitest';
import { generate } from '../../gallery/generators';
import { graphOfRows } from '../../graph/bits';
import { widthOf } from '../../graph/decomposition';
import {
  connectedComponents,
  createGraph,
  edges,
  edgesWithin,
  inducedSubgraph,
  range,
  vertexCount,
  vertices,
} from '../../graph/graph';
import { seededRandom, shuffle } from '../../graph/random';
import { validate } from '../../graph/validate';
import { eliminateNaively, isChordal, treewidth } from '../../testing/brute-force';
import { corpusRows, hasCorpus, readCorpusGraph } from '../../testing/corpus';
import { forAllGraphs, randomGraph } from '../../testing/graphs';
import { solve } from '../../testing/solve';
import { UNLIMITED } from '../budget';
import { eliminate } from '../elimination/eliminate';
import { measureOrdering } from '../elimination/measure';
import { createMeasurer } from '../elimination/measurer';
import { minimalTriangulation, orderingOfBags } from '../elimination/triangulation';
import { EliminationTree } from '../local-search/elimination-tree';
import { mergeResumedResult } from '../local-search/resumed';
import { Minor } from '../minors/minor';
import { reduce } from '../minors/reduce';
import { decompositionOf, findingOf } from '../outcome';
import { DEFAULT_OPTIONS } from '../params';
import { algorithmById } from '../registry';
import { ContractionSearch } from './contraction-search';
import { Decision } from './decision';
import { splitSafely } from './safe-separators';

const connected = (graph) => connectedComponents(graph).length === 1;

/** Checks that the sets are disjoint and connected, and contracts them. */
function minorOf(graph, sets) {
  const owner = new Map(sets.flatMap((set, i) => set.map((v) => [v, i])));
  expect([owner.size, sets.every((set) => connected(inducedSubgraph(graph, set)))]).toEqual([
    sets.flat().length,
    true,
  ]);
  return createGraph(
    sets.map(String),
    edgesWithin(graph, sets.flat()).map((edge) => edge.map((v) => owner.get(v))),
  );
}

test('exact agrees with brute force', () => {
  forAllGraphs(12, 2000, (graph, seed) => {
    const { value, lower, finished, ordering } = solve('exact', graph, { ...DEFAULT_OPTIONS, seed });
    const width = treewidth(graph);
    expect([value, lower, finished, eliminateNaively(graph, ordering!).width]).toEqual([
      width,
      width,
      true,
      width,
    ]);
  });
});

// Heuristics settle most small graphs before the search begins, so each part is also tested by itself.
test('the exhaustive search alone says yes at the treewidth, and no just below', { tags: 'long' }, () => {
  forAllGraphs(13, 1200, (graph) => {
    if (!connected(graph)) return;
    const width = treewidth(graph);
    const [below, at] = [width - 1, width].map((k) => new Decision(graph, k, UNLIMITED));
    expect([below.run(Infinity), at.run(Infinity), below.bags]).toEqual([true, true, undefined]);
    expect(eliminateNaively(graph, orderingOfBags(graph, at.bags!)).width).toBe(width);
  });
});

test(
  'the contraction search alone refutes each width below the treewidth by a minor, and then finds an optimal ordering',
  { tags: 'long' },
  () => {
    forAllGraphs(12, 300, (graph, seed) => {
      if (!connected(graph)) return;
      const search = new ContractionSearch(graph, { seed, lower: 0, budget: UNLIMITED });
      for (let k = 0; ;) {
        const answer = search.step(k);
        if (answer?.ordering) {
          expect([k, eliminateNaively(graph, answer.ordering).width]).toEqual([treewidth(graph), k]);
          break;
        }
        if (answer) expect(treewidth(minorOf(graph, answer.branchSets))).toBeGreaterThan(k++);
      }
    });
  },
);

test.each(['exact', 'anytime'])(
  '%s agrees with the plain search on larger graphs, and gives one result for one seed',
  (id) => {
    let searched = 0;
    for (const seed of range(8)) {
      const graph = randomGraph(30, 0.17, seed);
      const options = { ...DEFAULT_OPTIONS, seed, timeLimit: 1000 };
      const { value, ordering, findings } = solve(id, graph, options);
      const proof = findings.find(({ kind }) => kind === 'searched' || kind === 'minor');
      if (proof.kind === 'searched') {
        searched++;
        const decision = new Decision(minorOf(graph, proof.branchSets), value - 1, UNLIMITED);
        expect([decision.run(Infinity), decision.bags]).toEqual([true, undefined]);
      }
      // This run is asked for its best at every turn, and knows a bound from elsewhere.
      const reporting = algorithmById(id).solve(
        graph,
        { ...options, known: { proved: value - (seed % 2) } },
        { report: (best) => best() },
      );
      expect(findingOf(reporting, 'ordering').ordering).toEqual(ordering);
    }
    expect(searched).toBeGreaterThan(2);
  },
);

test('the search finds the hidden width of partial k-trees of several words', () => {
  for (const seed of range(12)) {
    const whole = generate({ generator: 'partial-k-tree', values: [70, 4, 0.8], seed }).graph;
    const graph = inducedSubgraph(whole, connectedComponents(whole)[0]);
    const decision = new Decision(graph, 4, UNLIMITED);
    decision.run(Infinity);
    expect(measureOrdering(graph, orderingOfBags(graph, decision.bags!)).width).toBeLessThanOrEqual(4);
  }
});

/** Graphs of two to five words whose treewidth follows from how they are made. */
function knownGraphs(seed) {
  const random = seededRandom(seed);
  const gridOf = (rows, columns) => generate({ generator: 'grid', values: [rows, columns], seed }).graph;
  // A subgraph of a k-tree that keeps one of its cliques of k + 1 vertices, and stays connected.
  const partialTree = (n, k) => {
    const list = range(k + 1).flatMap((v) => range(v).map((w) => [w, v]));
    const bags = [range(k + 1)];
    for (let v = k + 1; v < n; v++) {
      const around = shuffle([...bags[Math.floor(random() * bags.length)]], random).slice(1);
      list.push(...around.filter((_, i) => i === 0 || random() < 0.7).map((w) => [w, v]));
      bags.push([...around, v]);
    }
    return createGraph(range(n).map(String), list);
  };
  // Subdividing edges does not change the treewidth of a graph that has a cycle.
  const small = randomGraph(11, 0.65, seed);
  const subdivided = createGraph(
    range(11 + edges(small).length).map(String),
    edges(small).flatMap((edge, i) => edge.map((v) => [v, 11 + i])),
  );
  // The rook's graph on n × n squares has treewidth n²/2 + n/2 − 1 (Lucena, 2007).
  const squares = range(36).flatMap((v) => range(v).map((w) => [w, v]));
  const rook = createGraph(
    range(36).map(String),
    squares.filter(([v, w]) => v % 6 === w % 6 || Math.floor(v / 6) === Math.floor(w / 6)),
  );
  return [
    [gridOf(4, 20), 4],
    [gridOf(6, 7), 6],
    [partialTree(70, 6), 6],
    [partialTree(140, 4), 4],
    [subdivided, treewidth(small)],
    [rook, 20],
  ].map(([graph, width]) => [inducedSubgraph(graph, shuffle(vertices(graph), random)), width]);
}

test.each(range(4))(
  'past one word of a bit set, the exhaustive search says yes at a known treewidth and no below (seed %i)',
  { tags: 'long' },
  (seed) => {
    for (const [graph, width] of knownGraphs(seed)) {
      expect([vertexCount(graph) > 32, connected(graph)]).toEqual([true, true]);
      const [below, at] = [width - 1, width].map((k) => new Decision(graph, k, UNLIMITED));
      expect([below.run(Infinity), at.run(Infinity), below.bags]).toEqual([true, true, undefined]);
      expect(eliminateNaively(graph, orderingOfBags(graph, at.bags!)).width).toBe(width);
      expect(solve('exact', graph, { ...DEFAULT_OPTIONS, timeLimit: 1000 })).toMatchObject({
        value: width,
        lower: width,
      });
    }
  },
);

test('each reduction keeps the treewidth, and each rule is used', () => {
  const rules = new Set();
  forAllGraphs(10, 300, (graph) => {
    const width = treewidth(graph);
    const minor = new Minor(graph);
    const check = () =>
      expect(Math.max(minor.bound, treewidth(graphOfRows(minor.rows, minor.present)))).toBe(width);
    for (const { rule } of reduce(minor)) {
      rules.add(rule);
      check();
    }
    check();
  });
  expect(rules.size).toBe(3);
});

test('safe separators keep the treewidth', { tags: 'long' }, () => {
  let splits = 0;
  forAllGraphs(12, 600, (graph) => {
    const pieces = splitSafely(graph, UNLIMITED);
    if (connected(graph) && pieces.length > 1) splits++;
    expect(Math.max(-1, ...pieces.map((piece) => treewidth(piece.graph)))).toBe(treewidth(graph));
    for (const piece of pieces)
      expect(edges(minorOf(graph, piece.branchSets))).toEqual(expect.arrayContaining(edges(piece.graph)));
  });
  expect(splits).toBeGreaterThan(100);
});

test('a minimal triangulation uses only fill of its ordering, and needs all that it uses', () => {
  forAllGraphs(10, 200, (graph, seed) => {
    const ordering = Int32Array.from(shuffle(vertices(graph), seededRandom(seed)));
    const allowed = eliminateNaively(graph, ordering).fill.map(String);
    const { fill } = eliminateNaively(graph, minimalTriangulation(graph, ordering).triangulation.ordering());
    for (const edge of fill) {
      expect(allowed).toContain(String(edge));
      expect(isChordal(ordering.length, [...edges(graph), ...fill.filter((other) => other !== edge)])).toBe(
        false,
      );
    }
  });
});

test('bit sets measure an ordering as the column counts do', () =>
  forAllGraphs(80, 150, (graph, seed) => {
    const measure = createMeasurer(graph);
    const random = seededRandom(seed);
    for (const ordering of range(3).map(() => Int32Array.from(shuffle(vertices(graph), random))))
      expect(measure(ordering)).toEqual(measureOrdering(graph, ordering));
  }));

test('rotations keep the sizes of an elimination tree true', () => {
  forAllGraphs(40, 60, (graph, seed) => {
    const random = seededRandom(seed);
    const tree = new EliminationTree(graph, Int32Array.from(vertices(graph)));
    for (const v of range(200).map(() => Math.floor(random() * vertexCount(graph))))
      if (tree.parent[v] >= 0) tree.rotate(v);
    const ordering = tree.ordering();
    expect(Array.from(ordering, (v) => tree.sizes[v] + 1)).toEqual(
      eliminate(graph, ordering).bags.map(({ length }) => length),
    );
  });
});

test.each([
  ['exact', { memoryLimit: 0.05 }, 'memory'],
  ['exact', { timeLimit: 0 }, 'time'],
  ['anytime', { timeLimit: 0.05 }, 'time'],
  ['anytime', { timeLimit: 1.5, memoryLimit: 0.0001 }, 'time'],
])('%s stopped by %j gives a valid decomposition and a true interval', (id, limits, limit) => {
  const { graph } = generate({ generator: 'grid', values: [12, 12], seed: 1 });
  const result = solve(id, graph, { ...DEFAULT_OPTIONS, timeLimit: 100, ...limits });
  const decomposition = decompositionOf(graph, result)!;
  expect(result).toMatchObject({ finished: false, limit, value: widthOf(decomposition) });
  expect(validate(graph, decomposition)).toEqual([]);
  expect([result.lower! <= 12, result.value >= 12]).toEqual([true, true]);
});

test.skipIf(!hasCorpus)('exact gives the known treewidth of the named graphs', { tags: 'long' }, () => {
  for (const row of corpusRows('exact-expected.csv').filter(({ vertices: n }) => +n <= 32)) {
    const { value, lower } = solve('exact', readCorpusGraph(row.file).graph, {
      ...DEFAULT_OPTIONS,
      timeLimit: 100,
    });
    expect([row.file, value, lower]).toEqual([row.file, +row.treewidth, +row.treewidth]);
  }
});

test('a search that goes on keeps its earlier time and history', () => {
  const run = (ms, history) => ({
    ms,
    findings: [{ kind: 'gap', history: history.map(([at, lower, upper]) => ({ ms: at, lower, upper })) }],
  });
  expect(
    mergeResumedResult(
      run(100, [
        [0, 2, 9],
        [40, 5, 7],
      ]),
      run(30, [
        [0, 2, 7],
        [1, 5, 7],
        [20, 7, 7],
      ]),
    ),
  ).toEqual(
    run(130, [
      [0, 2, 9],
      [40, 5, 7],
      [101, 5, 7],
      [120, 7, 7],
    ]),
  );
});
