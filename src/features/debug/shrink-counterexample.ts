import { measureOrdering } from '../../algorithms/elimination/measure';
import { minFill } from '../../algorithms/greedy';
import { contractGreedily } from '../../algorithms/minors/contract';
import { findingOf } from '../../algorithms/outcome';
import { DEFAULT_OPTIONS, type Options } from '../../algorithms/params';
import { solve } from '../../algorithms/run';
import type { Settings } from '../../formats/workspace/document';
import type { Graph } from '../../graph/graph';
import { messageOf } from '../../graph/words';
import type { CounterexampleOutcome, WidthComparison } from './find-counterexample';
import { shrink } from './shrink';

/** A run as the user has set it up. A graph search without a start vertex is run from its best start vertex. */
type RunSetup = Pick<Settings, 'algorithm' | 'start' | 'ties'>;

export interface ShrinkInput {
  readonly graph: Graph;
  readonly heuristic: RunSetup;
  /** The run to compare with. If it is absent, the width is compared with the treewidth. */
  readonly rival?: RunSetup;
  readonly options: Options;
  /** The best elimination ordering that is known for the graph. */
  readonly ordering?: Int32Array;
  readonly seconds?: number;
}

/**
 * Time limits. The total is short, because the user waits for it and can shrink again afterwards. Most tries need no
 * exact search, and the others get little time, so that one hard subgraph cannot use up the total. A try that runs out
 * of time counts as no counterexample. The tests of the given graph and of the result get more time.
 */
const SECONDS = { total: 30, firstAndLastSearch: 5, otherSearches: 0.2 };
const MS_BETWEEN_REPORTS = 100;

const orderingBy = (id: string, graph: Graph, options: Options) =>
  findingOf(solve(id, graph, options), 'ordering')?.ordering ?? new Int32Array();

/**
 * Tests whether subgraphs of `whole` have treewidth below a given width. A "yes" is always proved by an ordering, the
 * witness. A "no" may also mean that the time ran out. The latest witness is tried first, because its width on a
 * subgraph is at most its width on the graph that it was found for.
 */
function treewidthTest(whole: Graph, known: Int32Array = new Int32Array()) {
  let witness = Array.from(known, (v) => whole.names[v]);
  const witnessOn = ({ names }: Graph) => {
    const index = new Map(names.map((name, v) => [name, v]));
    return Int32Array.from([...new Set([...witness, ...names])].flatMap((name) => index.get(name) ?? []));
  };
  return {
    widthOn: (graph: Graph) => measureOrdering(graph, witnessOn(graph)).width,
    isBelow(graph: Graph, width: number, timeLimit: number): boolean {
      const proves = (ordering: Int32Array) => {
        const isNarrower = measureOrdering(graph, ordering).width < width;
        if (isNarrower) witness = Array.from(ordering, (v) => graph.names[v]);
        return isNarrower;
      };
      if (proves(witnessOn(graph))) return true;
      if (contractGreedily(graph, DEFAULT_OPTIONS).bound >= width) return false;
      const search = { ...DEFAULT_OPTIONS, timeLimit, known: { lower: width - 1, enough: width } };
      return (
        proves(orderingBy(minFill.id, graph, DEFAULT_OPTIONS)) || proves(orderingBy('exact', graph, search))
      );
    },
  };
}

/**
 * Shrinks a graph on which the heuristic's width is larger than the rival's, or than the treewidth. Each try runs the
 * algorithms in full, with the user's seed, ties and start vertices. The start vertices are never removed.
 */
export function shrinkCounterexample(
  { graph: whole, heuristic, rival, options, ordering, seconds = SECONDS.total }: ShrinkInput,
  report: (progress: CounterexampleOutcome) => void = () => {},
): CounterexampleOutcome {
  const treewidth = treewidthTest(whole, ordering);
  const starts = [heuristic.start, rival?.start].filter(
    (name) => name !== undefined && whole.names.includes(name),
  );
  let tried = 0;
  let lastTried = whole;

  function widthBy(setup: RunSetup, graph: Graph): number {
    const start = graph.names.findIndex((name) => name === setup.start);
    const from = setup === heuristic ? options.from : undefined;
    const runOptions = { ...options, ties: setup.ties, start: start < 0 ? undefined : start, from };
    return solve(setup.algorithm, graph, runOptions).value;
  }

  function isCounterexample(graph: Graph, timeLimit = SECONDS.otherSearches): boolean {
    if (!starts.every((start) => graph.names.some((name) => name === start))) return false;
    tried++;
    lastTried = graph;
    const width = widthBy(heuristic, graph);
    return rival ? widthBy(rival, graph) < width : treewidth.isBelow(graph, width, timeLimit);
  }

  function compareWidths(graph: Graph): WidthComparison {
    const width = widthBy(heuristic, graph);
    if (rival) return { graph, width, referenceWidth: widthBy(rival, graph) };
    const exact = solve('exact', graph, { ...DEFAULT_OPTIONS, timeLimit: SECONDS.firstAndLastSearch });
    const referenceWidth = Math.min(exact.value, treewidth.widthOn(graph));
    return { graph, width, referenceWidth, isBound: findingOf(exact, 'gap')?.lower !== referenceWidth };
  }

  try {
    if (!isCounterexample(whole, SECONDS.firstAndLastSearch))
      return { tried, unchanged: compareWidths(whole) };
    let lastReport = performance.now();
    const deadline = lastReport + 1000 * seconds;
    const { graph, isMinimal } = shrink(whole, isCounterexample, (smallest) => {
      const now = performance.now();
      if (now > lastReport + MS_BETWEEN_REPORTS) {
        lastReport = now;
        report({ tried, smallest });
      }
      return now >= deadline;
    });
    return {
      tried,
      isUnfinished: !isMinimal,
      [graph === whole ? 'unchanged' : 'found']: compareWidths(graph),
    };
  } catch (error) {
    return { tried, crash: { graph: lastTried, error: messageOf(error) } };
  }
}
