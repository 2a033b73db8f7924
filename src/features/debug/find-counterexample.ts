import { contractGreedily } from '../../algorithms/minors/contract';
import type { Options } from '../../algorithms/params';
import { solve } from '../../algorithms/run';
import { letterName } from '../../graph/drawing';
import {
  createGraph,
  type Edge,
  edgeCount,
  type Graph,
  range,
  vertexCount,
  vertices,
} from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { messageOf } from '../../graph/words';
import { hasWidthAtMost } from './mistake';
import { shrink } from './shrink';

export interface CounterexampleInput {
  readonly algorithm: string;
  /** The heuristic to compare with. If it is absent, the width is compared with the treewidth. */
  readonly rival?: string;
  readonly options: Options;
  /** How many random graphs to try before the search gives up. */
  readonly graphs?: number;
}

/** A heuristic's width on a graph, and the width that it is compared with. */
export interface WidthComparison {
  readonly graph: Graph;
  readonly width: number;
  /** The rival's width, or the treewidth if there is no rival. */
  readonly referenceWidth: number;
  /** Set if `referenceWidth` is only an upper bound on the treewidth. */
  readonly isBound?: boolean;
}

/** The result of a search for a counterexample, or of shrinking one. Progress reports have the same form. */
export interface CounterexampleOutcome {
  /** The number of graphs that were tried. */
  readonly tried: number;
  /** The graph on which a heuristic threw an error. That ends the search. */
  readonly crash?: { readonly graph: Graph; readonly error: string };
  readonly found?: WidthComparison;
  /** Set in place of `found` if the graph to shrink is no counterexample, or if nothing could be removed from it. */
  readonly unchanged?: WidthComparison;
  /** While shrinking: the smallest counterexample so far. */
  readonly smallest?: Graph;
  /** Set if shrinking ran out of time. */
  readonly isUnfinished?: boolean;
}

export const MAX_TRIES = 12_000;
/**
 * After the first counterexample, this many more graphs are tried. More tries find smaller ones, but the user waits.
 */
const EXTRA_TRIES = 1500;
/** A counterexample with at most this many vertices ends the search at once. */
const SMALL_ENOUGH = 8;
/** More than the edges of any random graph here, so that `sizeRankOf` orders graphs by vertices and then by edges. */
const RANK_PER_VERTEX = 1000;

const sizeRankOf = (graph?: Graph) =>
  graph ? RANK_PER_VERTEX * vertexCount(graph) + edgeCount(graph) : Infinity;

function randomGraphFor(tried: number, random: () => number): Graph {
  // The sizes rise as the search goes on, since a good heuristic fails only on larger graphs.
  const n = 7 + Math.floor(random() * Math.min(18, 7 + tried / 400));
  const density = (2.5 + random() * 0.45 * n) / n;
  return createGraph(
    range(n).map(letterName),
    range(n).flatMap((v) => range(v).flatMap((w): Edge[] => (random() < density ? [[w, v]] : []))),
  );
}

const withLetterNames = (graph: Graph): Graph => ({ ...graph, names: vertices(graph).map(letterName) });

/**
 * Searches seeded random graphs for a counterexample: a graph on which the heuristic's width is larger than the
 * rival's, or than the treewidth. Each counterexample is shrunk, and the smallest is returned. A graph search such as
 * MCS is run from its best start vertex.
 */
export function findCounterexample(
  { algorithm, rival, options, graphs = MAX_TRIES }: CounterexampleInput,
  report: (progress: CounterexampleOutcome) => void = () => {},
): CounterexampleOutcome {
  const widthBy = (id: string, graph: Graph) =>
    solve(id, graph, { ...options, from: id === algorithm ? options.from : undefined }).value;
  let lastTried: Graph | undefined;
  const isCounterexample = (graph: Graph) => {
    lastTried = graph;
    const width = widthBy(algorithm, graph);
    if (rival) return widthBy(rival, graph) < width;
    // The quick lower bound often shows that the width is optimal, which saves the exact search.
    return contractGreedily(graph, options).bound < width && hasWidthAtMost(graph, width - 1, Infinity);
  };
  const random = seededRandom(options.seed);
  let found: WidthComparison | undefined;
  let tried = 0;
  let maxTries = graphs;
  while (tried < maxTries && sizeRankOf(found?.graph) >= RANK_PER_VERTEX * (SMALL_ENOUGH + 1)) {
    // Once there is a counterexample, only the small sizes are tried.
    const candidate = randomGraphFor(found ? 0 : tried, random);
    let graph: Graph | undefined;
    try {
      graph = isCounterexample(candidate)
        ? withLetterNames(shrink(candidate, (part) => isCounterexample(withLetterNames(part))).graph)
        : undefined;
    } catch (error) {
      return { tried, crash: { graph: lastTried ?? candidate, error: messageOf(error) } };
    }
    if (graph && !found) maxTries = tried + EXTRA_TRIES;
    if (graph && sizeRankOf(graph) < sizeRankOf(found?.graph))
      found = { graph, width: widthBy(algorithm, graph), referenceWidth: widthBy(rival ?? 'exact', graph) };
    if (++tried % 50 === 0) report({ tried, found });
  }
  return { tried, found };
}
