import type { Result } from '../../algorithms/outcome';
import { algorithmById } from '../../algorithms/registry';
import { edgeCount, range, vertexCount } from '../../graph/graph';
import { areSame } from '../../lab/state';
import { type Column, directionOf, runAt, sumOf } from './measures';
import { type ExperimentRow, failureOf } from './row';
import {
  columnsWithResults,
  commonGraphs,
  type ComparedGraph,
  distancesToBest,
  summariesOf,
  type Summary,
} from './summary';

export type AlgorithmPair = readonly [string, string];

/** A graph on which one algorithm is worse than the other, with the results of both under one seed. */
export interface LostGraph {
  readonly row: ExperimentRow;
  readonly seed: number;
  readonly worse: Result;
  readonly better: Result;
}

/** How one algorithm of a pair did. */
export interface AlgorithmScore {
  readonly id: string;
  /** Whether it has all its results on at least one graph of the table. */
  readonly hasResults: boolean;
  readonly wins: number;
  /** The sum over all graphs of its mean over the seeds. */
  readonly sum: number;
  /** For each seed, the sum of its results over all graphs. */
  readonly seedSums: readonly number[];
  /** The smallest graph on which this algorithm is worse than the other. */
  readonly smallestLostGraph?: LostGraph;
}

/**
 * A comparison of two algorithms for the same kind of bound, on the graphs for which both have all their results. The
 * algorithm with the better mean over the seeds wins a graph.
 */
export interface PairComparison {
  /** The algorithm with more wins. With equal wins, it is the first of the pair. */
  readonly leader: AlgorithmScore;
  readonly other: AlgorithmScore;
  readonly graphCount: number;
  readonly ties: number;
  /** The number of graphs on which a run of either algorithm stopped at its limit. */
  readonly cutShortCount: number;
  /** The number of graphs in the table that are not compared, because a result is missing. */
  readonly leftOutCount: number;
}

export const boundColumn = (id: string): Column => ({ id, measure: 'value' });

const hasResults = (rows: readonly ExperimentRow[], id: string) =>
  columnsWithResults(rows, [boundColumn(id)]).length > 0;

const bySize = ({ row: { graph: a } }: ComparedGraph, { row: { graph: b } }: ComparedGraph) =>
  a && b ? vertexCount(a) - vertexCount(b) || edgeCount(a) - edgeCount(b) : 0;

/**
 * Picks the seed with the largest difference. The algorithm at `worseIndex` has the worse mean, so it is certainly
 * worse under that seed.
 */
function toLostGraph({ row, samples }: ComparedGraph, worseIndex: number, direction: number): LostGraph {
  const seedCount = Math.max(...samples.map(({ runs }) => runs.length));
  const pairs = range(seedCount).map((i) => [
    runAt(samples[worseIndex], i),
    runAt(samples[1 - worseIndex], i),
  ]);
  const differences = pairs.map(([worse, better]) => direction * (worse.figure - better.figure));
  const seedIndex = differences.indexOf(Math.max(...differences));
  const [worse, better] = pairs[seedIndex];
  return { row, seed: row.seed + seedIndex, worse: worse.result, better: better.result };
}

export function comparePair(rows: readonly ExperimentRow[], pair: AlgorithmPair): PairComparison {
  const columns = pair.map(boundColumn);
  const direction = directionOf(columns[0]);
  const graphs = commonGraphs(rows, columns);
  const seedCount = Math.max(1, ...(graphs.at(0)?.samples.map(({ runs }) => runs.length) ?? []));
  const meansOn = ({ samples }: ComparedGraph) => samples.map(({ mean }) => mean);
  const lost = pair.map((_, i) =>
    graphs.filter((graph) => distancesToBest(meansOn(graph), direction)[i] > 0),
  );
  const [leader, other] = pair
    .map((id, i): AlgorithmScore => {
      const smallest = lost[i].toSorted(bySize).at(0);
      return {
        id,
        hasResults: hasResults(rows, id),
        wins: lost[1 - i].length,
        sum: sumOf(graphs.map(({ samples }) => samples[i].mean)),
        seedSums: range(seedCount).map((seed) =>
          sumOf(graphs.map(({ samples }) => runAt(samples[i], seed).figure)),
        ),
        smallestLostGraph: smallest && toLostGraph(smallest, i, direction),
      };
    })
    .sort((a, b) => b.wins - a.wins);
  return {
    leader,
    other,
    graphCount: graphs.length,
    ties: graphs.length - leader.wins - other.wins,
    cutShortCount: graphs.filter(({ samples }) => samples.some(({ isCutShort }) => isCutShort)).length,
    leftOutCount: rows.length - graphs.length,
  };
}

/**
 * The p-value of the two-sided sign test: the probability of a score at least this uneven, if a fair coin decided each
 * graph that is not a tie.
 */
export function signTest(wins: number, losses: number): number {
  const n = wins + losses;
  // The terms are kept as logarithms, because 2⁻ⁿ underflows to 0 when n is over 1,074.
  let logTerm = -n * Math.LN2;
  let tail = 0;
  for (let k = 0; k <= Math.min(wins, losses); k++) {
    tail += Math.exp(logTerm);
    logTerm += Math.log((n - k) / (k + 1));
  }
  return Math.min(1, 2 * tail);
}

/**
 * The algorithms that the verdict and the charts compare. These are the upper bounds, unless there are fewer than two
 * upper bounds and more lower bounds than upper bounds.
 */
export function algorithmsToCompare(ids: readonly string[]): string[] {
  const uppers = ids.filter((id) => algorithmById(id).bound === 'upper');
  const lowers = ids.filter((id) => !uppers.includes(id));
  return uppers.length < 2 && lowers.length > uppers.length ? lowers : uppers;
}

/** The summaries of these algorithms, with the best sum first. */
export const rankingOf = (rows: readonly ExperimentRow[], ids: readonly string[]): Summary[] =>
  summariesOf(rows, ids.map(boundColumn)).sort((a, b) => directionOf(a.column) * (a.sum - b.sum));

/** The pair that the app has chosen for the verdict, and the algorithms that it was chosen from. */
export interface DefaultPair {
  readonly pair: AlgorithmPair;
  readonly among: readonly string[];
}

/**
 * The pair to compare until the user chooses one, from at least two algorithms. The user's own heuristics come first,
 * with or without results, because the user most likely wants to know about those. Then come the best of the others.
 *
 * A ranking changes with each result. So the previous pair stays while runs are under way, and while a column is empty.
 */
export function defaultPair(
  rows: readonly ExperimentRow[],
  among: readonly string[],
  isRunning = false,
  previous?: DefaultPair,
): DefaultPair {
  const isEmpty = (id: string) => !hasResults(rows, id) && !rows.some((row) => failureOf(row, id));
  const isSameChoice = previous !== undefined && areSame(previous.among, among);
  if (isSameChoice && (isRunning || among.some(isEmpty))) return previous;
  const userHeuristics = among.filter((id) => algorithmById(id).kind === 'user-heuristic');
  const others = among.filter((id) => !userHeuristics.includes(id));
  const ranked = rankingOf(rows, others).map(({ column }) => column.id);
  const [first, second] = new Set([...userHeuristics, ...ranked, ...others]);
  return isSameChoice && areSame(previous.pair, [first, second])
    ? previous
    : { pair: [first, second], among };
}
