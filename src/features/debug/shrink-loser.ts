import { measureOrdering } from '../../algorithms/elimination/measure';
import { minFill } from '../../algorithms/greedy';
import { contractGreedily } from '../../algorithms/minors/contract';
import { findingOf } from '../../algorithms/outcome';
import { DEFAULT_OPTIONS, type Options } from '../../algorithms/params';
import { solve } from '../../algorithms/run';
import type { Settings } from '../../formats/workspace/document';
import type { Graph } from '../../graph/graph';
import { messageOf } from '../../graph/words';
import type { Catch } from './find-counterexample';
import { shrink } from './shrink';

/** A run as the user has set it up. A search without a start vertex gets its best one. */
type Entrant = Pick<Settings, 'algorithm' | 'start' | 'ties'>;

export interface Loss {
  readonly graph: Graph;
  readonly loser: Entrant;
  /** The run to lose to. Without it: the treewidth itself. */
  readonly winner?: Entrant;
  readonly options: Options;
  /** The best elimination ordering that is known for the graph. */
  readonly ordering?: Int32Array;
  readonly seconds?: number;
}

/** The user waits for the whole, and can ask again. Most tries need no exact search, and none may hold up the rest. */
const SECONDS = { inAll: 30, firstAndLastSearch: 5, otherSearches: 0.2 };
const MS_BETWEEN_REPORTS = 100;

const orderingBy = (id: string, graph: Graph, options: Options) =>
  findingOf(solve(id, graph, options), 'ordering')?.ordering ?? new Int32Array();

/**
 * Tells whether a subgraph has treewidth less than a width. A yes always rests on an ordering. The latest such ordering is
 * tried first, since it is at least as good on a subgraph as it was on the graph.
 */
function treewidthTest(whole: Graph, known: Int32Array = new Int32Array()) {
  let witness = Array.from(known, (v) => whole.names[v]);
  const restricted = ({ names }: Graph) => {
    const index = new Map(names.map((name, v) => [name, v]));
    return Int32Array.from([...new Set([...witness, ...names])].flatMap((name) => index.get(name) ?? []));
  };
  return {
    widthOn: (graph: Graph) => measureOrdering(graph, restricted(graph)).width,
    isBelow(graph: Graph, width: number, timeLimit: number): boolean {
      const proves = (ordering: Int32Array) => {
        const isNarrower = measureOrdering(graph, ordering).width < width;
        if (isNarrower) witness = Array.from(ordering, (v) => graph.names[v]);
        return isNarrower;
      };
      if (proves(restricted(graph))) return true;
      if (contractGreedily(graph, DEFAULT_OPTIONS).bound >= width) return false;
      const search = { ...DEFAULT_OPTIONS, timeLimit, known: { lower: width - 1, enough: width } };
      return (
        proves(orderingBy(minFill.id, graph, DEFAULT_OPTIONS)) || proves(orderingBy('exact', graph, search))
      );
    },
  };
}

/** Shrinks a graph on which a heuristic loses. Each try is a whole run, with the user's seed, ties and start vertices. */
export function shrinkLoser(
  { graph: whole, loser, winner, options, ordering, seconds = SECONDS.inAll }: Loss,
  report: (progress: Catch) => void = () => {},
): Catch {
  const treewidth = treewidthTest(whole, ordering);
  const starts = [loser.start, winner?.start].filter(
    (name) => name !== undefined && whole.names.includes(name),
  );
  let tried = 0;
  let latest = whole;

  function widthBy(entrant: Entrant, graph: Graph): number {
    const start = graph.names.findIndex((name) => name === entrant.start);
    const from = entrant === loser ? options.from : undefined;
    const setUp = { ...options, ties: entrant.ties, start: start < 0 ? undefined : start, from };
    return solve(entrant.algorithm, graph, setUp).value;
  }

  function loses(graph: Graph, timeLimit = SECONDS.otherSearches): boolean {
    if (!starts.every((start) => graph.names.some((name) => name === start))) return false;
    tried++;
    latest = graph;
    const width = widthBy(loser, graph);
    return winner ? widthBy(winner, graph) < width : treewidth.isBelow(graph, width, timeLimit);
  }

  function measured(graph: Graph): NonNullable<Catch['found']> {
    const width = widthBy(loser, graph);
    if (winner) return { graph, width, better: widthBy(winner, graph) };
    const exact = solve('exact', graph, { ...DEFAULT_OPTIONS, timeLimit: SECONDS.firstAndLastSearch });
    const better = Math.min(exact.value, treewidth.widthOn(graph));
    return { graph, width, better, isBound: findingOf(exact, 'gap')?.lower !== better };
  }

  try {
    if (!loses(whole, SECONDS.firstAndLastSearch)) return { tried, kept: measured(whole) };
    let reported = performance.now();
    const end = reported + 1000 * seconds;
    const { graph, isMinimal } = shrink(whole, loses, (smallest) => {
      const now = performance.now();
      if (now > reported + MS_BETWEEN_REPORTS) {
        reported = now;
        report({ tried, smallest });
      }
      return now >= end;
    });
    return { tried, isUnfinished: !isMinimal, [graph === whole ? 'kept' : 'found']: measured(graph) };
  } catch (error) {
    return { tried, crash: { graph: latest, error: messageOf(error) } };
  }
}
