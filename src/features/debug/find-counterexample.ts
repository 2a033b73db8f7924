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

export interface Hunt {
  readonly algorithm: string;
  /** The heuristic to lose to. Without it: the treewidth itself. */
  readonly rival?: string;
  readonly options: Options;
  readonly graphs?: number;
}

/** A heuristic's width on a graph, beside its rival's or the treewidth. */
interface Widths {
  readonly graph: Graph;
  readonly width: number;
  readonly better: number;
  /** Set if `better` is only an upper bound on the treewidth. */
  readonly isBound?: boolean;
}

export interface Catch {
  readonly tried: number;
  /** The graph on which the heuristic threw, which ended the search. */
  readonly crash?: { readonly graph: Graph; readonly error: string };
  readonly found?: Widths;
  /** In place of `found`: the graph to shrink, if it is no counterexample or nothing could be removed. */
  readonly kept?: Widths;
  /** While shrinking: the smallest counterexample so far. */
  readonly smallest?: Graph;
  /** Set if shrinking ran out of time. */
  readonly isUnfinished?: boolean;
}

export const MOST_TRIES = 12_000;
/** After the first find, so many more graphs are tried for a smaller one, unless it is this small already. */
const ENCORE = 1500;
const SMALL = 8;

function randomGraphFor(tried: number, random: () => number): Graph {
  // The sizes rise as the search goes on, since a good heuristic fails only on larger graphs.
  const n = 7 + Math.floor(random() * Math.min(18, 7 + tried / 400));
  const density = (2.5 + random() * 0.45 * n) / n;
  return createGraph(
    range(n).map(letterName),
    range(n).flatMap((v) => range(v).flatMap((w): Edge[] => (random() < density ? [[w, v]] : []))),
  );
}

const lettered = (graph: Graph): Graph => ({ ...graph, names: vertices(graph).map(letterName) });

/** Searches seeded random graphs for one on which a heuristic does worse. A search gets its best start vertex. */
export function findCounterexample(
  { algorithm, rival, options, graphs = MOST_TRIES }: Hunt,
  report: (progress: Catch) => void = () => {},
): Catch {
  const widthBy = (id: string, graph: Graph) =>
    solve(id, graph, { ...options, from: id === algorithm ? options.from : undefined }).value;
  let latest: Graph | undefined;
  const fails = (graph: Graph) => {
    latest = graph;
    const width = widthBy(algorithm, graph);
    return rival
      ? widthBy(rival, graph) < width
      : contractGreedily(graph, options).bound < width && hasWidthAtMost(graph, width - 1, Infinity);
  };
  const sizeOfFind = (graph?: Graph) => (graph ? 1000 * vertexCount(graph) + edgeCount(graph) : Infinity);
  const random = seededRandom(options.seed);
  let found: Catch['found'];
  let tried = 0;
  let last = graphs;
  while (tried < last && sizeOfFind(found?.graph) >= 1000 * (SMALL + 1)) {
    const candidate = randomGraphFor(found ? 0 : tried, random);
    let graph: Graph | undefined;
    try {
      graph = fails(candidate)
        ? lettered(shrink(candidate, (part) => fails(lettered(part))).graph)
        : undefined;
    } catch (error) {
      return { tried, crash: { graph: latest ?? candidate, error: messageOf(error) } };
    }
    if (graph && !found) last = tried + ENCORE;
    if (graph && sizeOfFind(graph) < sizeOfFind(found?.graph))
      found = { graph, width: widthBy(algorithm, graph), better: widthBy(rival ?? 'exact', graph) };
    if (++tried % 50 === 0) report({ tried, found });
  }
  return { tried, found };
}
