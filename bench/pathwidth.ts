// The claim that `pathwidth` is exact within 10 s on every graph of up to 25 vertices.
import { findingOf } from '../src/algorithms/outcome';
import { DEFAULT_OPTIONS } from '../src/algorithms/params';
import { BeamSearch } from '../src/algorithms/pathwidth/beam';
import { Budget } from '../src/algorithms/budget';
import { generate } from '../src/gallery/generators';
import { pairsWhere } from '../src/graph/families';
import { adjacent, type Graph, range } from '../src/graph/graph';
import { seededRandom } from '../src/graph/random';
import { numbered, randomGraph } from '../src/testing/graphs';
import { solve } from '../src/testing/solve';
import { report } from './support';

const N = 25;
const MEGABYTES = 32;
const CLIMBING_STEPS = 600;

const make = (generator: string, values: number[], seed = 1) => generate({ generator, values, seed }).graph;
const where = (joins: (v: number, w: number) => boolean) => numbered(N, [...pairsWhere(N, joins)]);
const run = (graph: Graph) => solve('pathwidth', graph, { ...DEFAULT_OPTIONS, memoryLimit: MEGABYTES });

/** The work of proving that no sweep is narrower than the best, counted without a clock. */
function workOn(graph: Graph): number {
  let looks = 0;
  const search = new BeamSearch(graph, seededRandom(1), new Budget(Infinity, Infinity, () => looks++));
  search.find(run(graph).value - 1, Infinity);
  return looks;
}

/** Adds and removes random edges, and keeps each change that does not make the work less. */
function hardened(start: Graph, seed: number): Graph {
  const random = seededRandom(seed);
  let hardest = { graph: start, work: workOn(start) };
  for (let step = 0; step < CLIMBING_STEPS; step++) {
    const ends = [random(), random()].map((share) => Math.floor(share * N));
    const graph = where((v, w) => adjacent(hardest.graph, v, w) !== (ends.includes(v) && ends.includes(w)));
    const work = workOn(graph);
    if (work >= hardest.work) hardest = { graph, work };
  }
  return hardest.graph;
}

export function pathwidth() {
  const seeds = range(10);
  const groups = {
    'random graphs of every density': range(49).flatMap((i) =>
      seeds.map((seed) => randomGraph(N, (i + 1) / 50, seed)),
    ),
    'regular graphs': range(12).flatMap((i) => seeds.map((seed) => make('regular', [N, 2 * i + 2], seed))),
    'trees and partial k-trees': range(12).flatMap((k) =>
      seeds.map((seed) => make('partial-k-tree', [N, k + 1, k === 0 ? 1 : 0.6], seed)),
    ),
    'symmetric graphs': [
      ...['grid', 'torus', 'queen'].map((id) => make(id, [5, 5])),
      ...range(12).map((i) => make('bipartite', [i + 1, N - i - 1])),
      ...range(5).map((k) => make('generalised-petersen', [12, k + 1])),
      // Some hubs are joined to everything, and the other vertices form small cliques.
      ...range(13).flatMap((hubs) =>
        [2, 3, 4].map((size) => where((v, w) => v < hubs || Math.floor(v / size) === Math.floor(w / size))),
      ),
    ],
  };
  const hardest = Object.values(groups).map((graphs) =>
    graphs
      .filter(({ names }) => names.length === N)
      .map((graph) => ({ graph, work: workOn(graph) }))
      .reduce((a, b) => (b.work > a.work ? b : a)),
  );
  const climbed = hardest.map(({ graph }, seed) => hardened(graph, seed));
  for (const [title, graphs] of Object.entries({ ...groups, 'graphs changed to be hard': climbed })) {
    const results = graphs.map(run);
    const stopped = results.filter((result) => findingOf(result, 'sweep')?.limit);
    report(`${graphs.length} ${title}: unfinished within 10 s and ${MEGABYTES} MB`, stopped.length, '≤', 0);
    report('the slowest of them', Math.max(...results.map(({ ms }) => ms / 1000)), '≤', 10, ' s');
  }
}
