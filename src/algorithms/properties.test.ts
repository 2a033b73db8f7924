import { describe, expect, test } from 'vitest';
import { compact } from '../graph/compact';
import { commonVertices, countFillEdges, widthOf } from '../graph/decomposition';
import {
  adjacent,
  type Edge,
  edges,
  edgesWithin,
  neighbours,
  range,
  vertexCount,
  vertices,
} from '../graph/graph';
import { seededRandom, shuffle } from '../graph/random';
import { validate } from '../graph/validate';
import * as brute from '../testing/brute-force';
import { forAllGraphs, graphOf, randomGraph } from '../testing/graphs';
import { solve } from '../testing/solve';
import { eliminate } from './elimination/eliminate';
import { measureOrdering } from './elimination/measure';
import { Refinement } from './msvs/refinement';
import { decompositionOf } from './outcome';
import { DEFAULT_OPTIONS } from './params';
import { ALGORITHMS } from './registry';
import { renumberByPreference, TIE_RULES } from './ties';

const SEARCHES = ['lex-p', 'lex-m', 'mcs', 'mcs-m'];
const optionsFor = (n, seed) => ({
  ...DEFAULT_OPTIONS,
  seed,
  ties: TIE_RULES[seed % 3],
  start: n > 0 ? seed % n : undefined,
});

describe('elimination', () => {
  test('has the width and fill of the textbook method, and gives a valid decomposition', () => {
    forAllGraphs(40, 200, (graph, seed) => {
      const ordering = Int32Array.from(shuffle(vertices(graph), seededRandom(seed)));
      const { width, fill } = brute.eliminateNaively(graph, ordering);
      expect(measureOrdering(graph, ordering)).toEqual({ width, fill: fill.length });
      const decomposition = eliminate(graph, ordering);
      expect(validate(graph, decomposition)).toEqual([]);
      expect([widthOf(decomposition), countFillEdges(graph, decomposition)]).toEqual([width, fill.length]);
    });
  });

  test('compacts to a valid decomposition with no bag inside a neighbour', () => {
    forAllGraphs(20, 200, (graph, seed) => {
      const loose = eliminate(graph, Int32Array.from(shuffle(vertices(graph), seededRandom(seed))));
      const tight = compact(loose);
      expect(validate(graph, tight)).toEqual([]);
      expect(countFillEdges(graph, tight)).toBe(countFillEdges(graph, loose));
      for (const [a, b] of tight.edges.map((edge) => edge.map((bag) => tight.bags[bag])))
        expect(commonVertices(a, b).length).toBeLessThan(Math.min(a.length, b.length));
    });
  });

  test('counts fill that fill causes: the 5-cycle needs two chords', () => {
    for (const id of SEARCHES)
      expect(solve(id, graphOf('a-b-c-d-e-a'), DEFAULT_OPTIONS)).toMatchObject({ value: 2, fill: 2 });
  });
});

/** A search straight from its definition, with labels as lists. */
function searchByDefinition(id, graph, options) {
  const n = vertexCount(graph);
  const labels = range(n).map((): number[] => []);
  const key = (v) => (id.startsWith('mcs') ? labels[v].length : String.fromCharCode(...labels[v]));
  let open = renumberByPreference(graph, options).original;
  const ordering: number[] = [];
  for (let i = n; i > 0; i--) {
    const u = i === n ? options.start : open.reduce((a, b) => (key(b) > key(a) ? b : a));
    ordering.unshift(u);
    open = open.filter((v) => v !== u);
    const grows = (w) => {
      const reached = new Set([u]);
      for (const v of reached) {
        if (id.endsWith('-m'))
          for (const x of open) if (adjacent(graph, v, x) && key(x) < key(w)) reached.add(x);
      }
      return [...reached].some((v) => adjacent(graph, v, w));
    };
    for (const w of open.filter(grows)) labels[w].push(i);
  }
  return ordering;
}

describe.each(SEARCHES)('%s', (id) => {
  test('follows its definition from any start, under every tie rule', () => {
    forAllGraphs(36, 60, (graph, seed) => {
      const options = optionsFor(vertexCount(graph), seed);
      expect([...solve(id, graph, options).ordering!]).toEqual(searchByDefinition(id, graph, options));
    });
  });

  test('fills the graph to a chordal one, and adds nothing exactly when it was chordal', () => {
    forAllGraphs(10, 200, (graph, seed) => {
      const n = vertexCount(graph);
      const { fill } = brute.eliminateNaively(graph, solve(id, graph, optionsFor(n, seed)).ordering!);
      expect(brute.isChordal(n, [...edges(graph), ...fill])).toBe(true);
      expect(fill.length === 0).toBe(brute.isChordal(n, edges(graph)));
    });
  });
});

test.each(['lex-m', 'mcs-m'])('%s needs every one of its fill edges', (id) => {
  forAllGraphs(11, 150, (graph, seed) => {
    const n = vertexCount(graph);
    const { fill } = brute.eliminateNaively(graph, solve(id, graph, optionsFor(n, seed)).ordering!);
    for (const edge of fill)
      expect(brute.isChordal(n, [...edges(graph), ...fill.filter((other) => other !== edge)])).toBe(false);
  });
});

describe('msvs', () => {
  const edgesOfH = (graph, bag): Edge[] => [
    ...edgesWithin(graph, bag.vertices),
    ...[...bag.children, ...(bag.parent ? [bag.parent] : [])].flatMap((other) => {
      const common = commonVertices(bag.vertices, other.vertices);
      return common.flatMap((v) => common.filter((w) => v < w).map((w): Edge => [v, w]));
    }),
  ];

  test('splits along minimum separators, stays valid, and stops only at complete largest bags', () => {
    forAllGraphs(10, 120, (graph, seed) => {
      const ordering = Int32Array.from(shuffle(vertices(graph), seededRandom(seed)));
      for (const start of [{ bags: [vertices(graph)], edges: [] }, eliminate(graph, ordering)]) {
        const tree = new Refinement(graph, start);
        for (let cut = tree.nextCut(); cut; cut = tree.nextCut()) {
          const h = edgesOfH(graph, cut.bag);
          expect(cut.bag.vertices).toHaveLength(tree.width + 1);
          expect(cut.separator).toHaveLength(brute.connectivity(cut.bag.vertices, h));

          const { terminals, paths } = tree.evidenceFor(cut);
          const inner = paths.flatMap((path) => path.slice(1, -1));
          expect(paths).toHaveLength(cut.separator.length);
          expect(new Set(inner).size).toBe(inner.length);
          for (const path of paths) {
            expect([path[0], path.at(-1)]).toEqual(terminals);
            expect(
              path.slice(1).every((v, i) => h.some((edge) => edge.includes(v) && edge.includes(path[i]))),
            ).toBe(true);
          }

          tree.split(cut);
          expect(validate(graph, tree.toDecomposition())).toEqual([]);
        }
        expect(tree.width).toBeLessThanOrEqual(widthOf(start));
        for (const bag of tree.largestBags())
          expect(brute.connectivity(bag.vertices, edgesOfH(graph, bag))).toBe(Infinity);
      }
    });
  });

  test('improves the result of another heuristic, and never worsens it', () => {
    const gains = range(60).map((seed) => {
      const graph = randomGraph(30, 0.1, seed);
      const options = { ...DEFAULT_OPTIONS, start: 0, from: 'lex-p' };
      return solve('lex-p', graph, options).value - solve('msvs', graph, options).value;
    });
    expect(Math.min(...gains)).toBe(0);
    expect(Math.max(...gains)).toBeGreaterThan(0);
  });
});

describe('bounds', () => {
  test('clique ≤ chromatic ≤ mmd ≤ treewidth ≤ every upper bound, each with a valid decomposition', () => {
    forAllGraphs(10, 200, (graph, seed) => {
      const options = optionsFor(vertexCount(graph), seed);
      const exact = brute.treewidth(graph);
      const chain = [
        solve('clique', graph, options).value,
        brute.chromaticNumber(graph) - 1,
        solve('mmd', graph, options).value,
        exact,
      ];
      expect(chain).toEqual(chain.toSorted((a, b) => a - b));
      expect(chain[0]).toBe(brute.cliqueNumber(graph) - 1);
      for (const { id } of ALGORITHMS.filter(({ bound }) => bound === 'upper')) {
        const result = solve(id, graph, {
          ...options,
          timeLimit: id === 'least-tables' ? 0.002 : 10,
          known: id === 'anytime' ? { lower: exact } : undefined,
        });
        const decomposition = decompositionOf(graph, result)!;
        expect(validate(graph, decomposition)).toEqual([]);
        expect([widthOf(decomposition), countFillEdges(graph, decomposition)]).toEqual([
          result.value,
          result.fill,
        ]);
        expect(result.value).toBeGreaterThanOrEqual(exact);
      }
    });
  });

  test('the witnesses of clique and mmd prove their bounds', () => {
    forAllGraphs(45, 60, (graph, seed) => {
      for (const id of ['clique', 'mmd']) {
        const { value, witness = [] } = solve(id, graph, optionsFor(0, seed));
        const degrees = witness.map((v) => neighbours(graph, v).filter((w) => witness.includes(w)).length);
        expect(degrees.length === 0 ? -1 : Math.min(...degrees)).toBe(value);
        expect(witness.length).toBeLessThanOrEqual(id === 'clique' ? value + 1 : Infinity);
      }
    });
  });

  test('a clique search that runs out of time says so, and still gives a clique', () => {
    const graph = randomGraph(200, 0.9, 1);
    const { finished, witness = [], value } = solve('clique', graph, { ...DEFAULT_OPTIONS, timeLimit: 0 });
    expect(finished).toBe(false);
    expect(edgesWithin(graph, witness)).toHaveLength((value * (value + 1)) / 2);
    expect(value).toBeGreaterThan(5);
  });
});
