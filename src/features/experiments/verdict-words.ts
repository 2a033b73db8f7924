import { algorithmById } from '../../algorithms/registry';
import { formatCount, pluralise } from '../../graph/words';
import { directionOf, formatFigure, formatRange } from './measures';
import { type AlgorithmScore, boundColumn, type PairComparison, signTest } from './pair-comparison';
import { distancesToBest, type Summary } from './summary';

/** The usual level of significance. */
const SIGNIFICANCE = 0.05;

const nameOf = ({ id }: { id: string }) => algorithmById(id).name;
const isUpper = ({ id }: { id: string }) => algorithmById(id).bound === 'upper';

/**
 * The verdict, as one sentence that can be quoted alone. It says "better" only if the sign test is significant, and the
 * algorithm with more wins also has the better sum.
 */
export function verdictOf({ leader, other, graphCount, ties }: PairComparison): string {
  const [first, second] = [leader, other].map(nameOf);
  const graphs = pluralise(graphCount, 'graph');
  if (leader.hasResults !== other.hasResults) {
    const [missing, present] = leader.hasResults ? [second, first] : [first, second];
    return `The results of ${missing} are missing, so it cannot be compared with ${present}.`;
  }
  if (graphCount === 0) return `No graph has the results of both ${first} and ${second}.`;
  if (ties === graphCount) {
    const severalGraphs = graphCount === 2 ? 'both graphs' : `all ${graphs}`;
    return `${first} and ${second} tie on ${graphCount === 1 ? 'the only graph' : severalGraphs}.`;
  }
  const score = `on ${graphs}, ${first} has ${pluralise(leader.wins, 'win')}, ${pluralise(ties, 'tie')} and ${pluralise(other.wins, 'loss', 'losses')}.`;
  if (leader.wins === other.wins) return `${first} and ${second} win equally often: ${score}`;
  const [behindInSum, aheadInSum] = distancesToBest(
    [leader.sum, other.sum],
    directionOf(boundColumn(leader.id)),
  );
  const winsMore = `${first} wins more often than ${second}`;
  if (behindInSum > 0) return `${winsMore}, but has the worse sum: ${score}`;
  if (aheadInSum === 0) return `${winsMore}, but their sums are equal: ${score}`;
  return signTest(leader.wins, other.wins) < SIGNIFICANCE
    ? `${first} is better than ${second}: ${score}`
    : `${winsMore}, but that may be chance: ${score}`;
}

/** The verdict while runs are under way. */
export function verdictSoFar(comparison: PairComparison): string {
  const { leader, other, graphCount } = comparison;
  if (graphCount > 0) return `So far, ${verdictOf(comparison)}`;
  if (leader.hasResults === other.hasResults)
    return `The runs of ${nameOf(leader)} and ${nameOf(other)} are under way.`;
  const [missing, present] = leader.hasResults ? [other, leader] : [leader, other];
  return `The runs of ${nameOf(missing)} are under way. It will be compared with ${nameOf(present)}.`;
}

function describeSum({ id, sum, seedSums }: AlgorithmScore): string {
  const range = formatRange({ min: Math.min(...seedSums), max: Math.max(...seedSums) });
  return `${formatFigure(sum)} for ${nameOf({ id })}${range ? ` (${range} by seed)` : ''}`;
}

function describeBest(ranking: readonly Summary[], graphCount: number): string {
  const best = ranking.filter(({ hasBestSum }) => hasBestSum).map(({ column }) => nameOf(column));
  const names = new Intl.ListFormat('en-GB').format(best);
  const over =
    ranking[0].graphCount === graphCount ? '' : ` over ${pluralise(ranking[0].graphCount, 'graph')}`;
  const kind = isUpper(ranking[0].column) ? 'upper' : 'lower';
  if (best.length === ranking.length) return `All ${ranking.length} ${kind} bounds have the same sum${over}.`;
  return `Of all ${ranking.length} ${kind} bounds, ${names} ${best.length === 1 ? 'has' : 'have'} the best sum${over}.`;
}

/** The sentences below the verdict: the sums and the test that support it, and the graphs that it leaves out. */
export function explainVerdict(
  comparison: PairComparison,
  ranking: readonly Summary[],
  isRunning = false,
): string {
  const { leader, other, graphCount, cutShortCount, leftOutCount } = comparison;
  if (graphCount === 0) return '';
  const p = signTest(leader.wins, other.wins);
  const seedCount = leader.seedSums.length;
  return [
    seedCount > 1 && `Each graph counts with its mean over ${formatCount(seedCount)} seeds.`,
    `The ${isUpper(leader) ? 'widths' : 'lower bounds'} sum to ${describeSum(leader)} and ${describeSum(other)}.`,
    leader.wins > other.wins && `A sign test gives p ${p < 0.001 ? '< 0.001' : `= ${Number(p.toFixed(3))}`}.`,
    ranking.length > 2 && describeBest(ranking, graphCount),
    cutShortCount > 0 &&
      `On ${pluralise(cutShortCount, 'graph')}, a run stopped at its limit, and counts with the bound that it had.`,
    leftOutCount > 0 &&
      (isRunning
        ? `${pluralise(leftOutCount, 'graph does', 'graphs do')} not have both results yet.`
        : `${pluralise(leftOutCount, 'graph is', 'graphs are')} left out, because a result is missing.`),
  ]
    .filter(Boolean)
    .join(' ');
}
