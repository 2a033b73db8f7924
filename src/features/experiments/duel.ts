import type { Result } from '../../algorithms/outcome';
import { algorithmById } from '../../algorithms/registry';
import { edgeCount, range, vertexCount } from '../../graph/graph';
import { type Column, directionOf, runAt, sumOf } from './measures';
import type { ExperimentRow } from './row';
import { commonGraphs, type ComparedGraph, distancesOf, summariesOf, type Summary } from './summary';

export type Pair = readonly [string, string];

/** Two runs on one graph and with one seed, of which the first is worse. */
export interface Loss {
  readonly row: ExperimentRow;
  readonly seed: number;
  readonly loser: Result;
  readonly winner: Result;
}

export interface Contestant {
  readonly id: string;
  readonly wins: number;
  /** Of its means over the seeds. */
  readonly sum: number;
  /** The sum under each seed. */
  readonly seedSums: readonly number[];
  readonly smallestLoss?: Loss;
}

/** Two algorithms for the same bound, on the graphs where both have all their results. The better mean wins a graph. */
export interface Duel {
  /** The one with more wins. With equal wins, the first of the pair. */
  readonly leader: Contestant;
  readonly other: Contestant;
  readonly graphCount: number;
  readonly ties: number;
  /** The graphs on which a run of either ended at its limit. */
  readonly cutShort: number;
  /** The graphs of the table that do not count. */
  readonly leftOut: number;
}

export const boundColumn = (id: string): Column => ({ id, measure: 'value' });

const bySize = ({ row: { graph: a } }: ComparedGraph, { row: { graph: b } }: ComparedGraph) =>
  a && b ? vertexCount(a) - vertexCount(b) || edgeCount(a) - edgeCount(b) : 0;

/** Takes the seed with the largest difference. The loser's mean is worse, so its run under that seed is worse too. */
function lossOn({ row, samples }: ComparedGraph, loserIndex: number, direction: number): Loss {
  const seedCount = Math.max(...samples.map(({ runs }) => runs.length));
  const pairs = range(seedCount).map((i) => [
    runAt(samples[loserIndex], i),
    runAt(samples[1 - loserIndex], i),
  ]);
  const differences = pairs.map(([loser, winner]) => direction * (loser.figure - winner.figure));
  const seedIndex = differences.indexOf(Math.max(...differences));
  const [loser, winner] = pairs[seedIndex];
  return { row, seed: row.seed + seedIndex, loser: loser.result, winner: winner.result };
}

export function duelOf(rows: readonly ExperimentRow[], pair: Pair): Duel {
  const columns = pair.map(boundColumn);
  const direction = directionOf(columns[0]);
  const graphs = commonGraphs(rows, columns);
  const seedCount = Math.max(1, ...(graphs.at(0)?.samples.map(({ runs }) => runs.length) ?? []));
  const lost = pair.map((_, i) =>
    graphs.filter(
      ({ samples }) =>
        distancesOf(
          samples.map(({ mean }) => mean),
          direction,
        )[i] > 0,
    ),
  );
  const [leader, other] = pair
    .map((id, i): Contestant => {
      const smallest = lost[i].toSorted(bySize).at(0);
      return {
        id,
        wins: lost[1 - i].length,
        sum: sumOf(graphs.map(({ samples }) => samples[i].mean)),
        seedSums: range(seedCount).map((seed) =>
          sumOf(graphs.map(({ samples }) => runAt(samples[i], seed).figure)),
        ),
        smallestLoss: smallest && lossOn(smallest, i, direction),
      };
    })
    .sort((a, b) => b.wins - a.wins);
  return {
    leader,
    other,
    graphCount: graphs.length,
    ties: graphs.length - leader.wins - other.wins,
    cutShort: graphs.filter(({ samples }) => samples.some(({ isCutShort }) => isCutShort)).length,
    leftOut: rows.length - graphs.length,
  };
}

/** The two-sided sign test: the chance of a score at least this uneven, if a fair coin decided each graph that is no tie. */
export function signTest(wins: number, losses: number): number {
  const n = wins + losses;
  // The terms are kept as logarithms, since 2⁻ⁿ is too small for a number when n is over 1,074.
  let logTerm = -n * Math.LN2;
  let tail = 0;
  for (let k = 0; k <= Math.min(wins, losses); k++) {
    tail += Math.exp(logTerm);
    logTerm += Math.log((n - k) / (k + 1));
  }
  return Math.min(1, 2 * tail);
}

/** The algorithms that the verdict and the charts are about: the upper bounds, unless only lower bounds have a rival. */
export function contendersAmong(ids: readonly string[]): string[] {
  const uppers = ids.filter((id) => algorithmById(id).bound === 'upper');
  const lowers = ids.filter((id) => !uppers.includes(id));
  return uppers.length < 2 && lowers.length > uppers.length ? lowers : uppers;
}

/** Best sum first. */
export const rankingOf = (rows: readonly ExperimentRow[], ids: readonly string[]): Summary[] =>
  summariesOf(rows, ids.map(boundColumn)).sort((a, b) => directionOf(a.column) * (a.sum - b.sum));

/** The two best of at least two contenders. The user's own heuristics go first, since they are what the user asks about. */
export function likelyPair(ranking: readonly Summary[], contenders: readonly string[]): Pair {
  const ranked = ranking.map(({ column }) => column.id);
  const own = ranked.filter((id) => algorithmById(id).kind === 'user-heuristic');
  const [first, second] = new Set([...own, ...ranked, ...contenders]);
  return [first, second];
}
