import { intervalOf, spreadOf } from '../algorithms/bounds';
import { decompositionOf, fillCountOf, findingOf, limitReachedBy, type Result } from '../algorithms/outcome';
import { nameOfHeuristic } from '../algorithms/own/heuristic';
import { algorithmById } from '../algorithms/registry';
import { eliminationOrderOf, type TreeDecomposition } from '../graph/decomposition';
import { vertices } from '../graph/graph';
import type { GraphWithNames } from './graphs';

import type * as Api from './api';

const roundToHundredths = (value: number) => Math.round(value * 100) / 100;

/**
 * A result in its public form. It also holds the evidence, which the command line prints but `api.d.ts` does not
 * promise.
 */
function toResultRecord<V>(result: Result, names: readonly V[]) {
  const { algorithm, value, finished, ms } = result;
  const lower = findingOf(result, 'gap')?.lower;
  const start = findingOf(result, 'starts')?.start;
  const spread = spreadOf(result);
  const toNames = (sets?: readonly (readonly number[])[]) =>
    sets?.map((members) => members.map((v) => names[v]));
  return {
    algorithm: nameOfHeuristic(algorithm) ?? algorithm,
    bound: algorithmById(algorithm).bound,
    value,
    lower,
    upper: lower === undefined ? undefined : value,
    mean: spread && roundToHundredths(spread.mean),
    max: spread?.max,
    fill: fillCountOf(result),
    tableSize: findingOf(result, 'tables')?.size,
    start: start === undefined ? undefined : names[start],
    witness: findingOf(result, 'subgraph')?.witness.map((v) => names[v]),
    classes: toNames(findingOf(result, 'colouring')?.classes),
    branchSets: toNames(findingOf(result, 'minor')?.branchSets),
    searchedMinor: toNames(findingOf(result, 'searched')?.branchSets),
    sets: toNames(findingOf(result, 'bramble')?.sets),
    limit: limitReachedBy(result),
    finished,
    ms: roundToHundredths(ms),
  };
}

export type ResultRecord = ReturnType<typeof toResultRecord<string>>;

/**
 * Combines the results into a solution. The decomposition and the list of results are computed on first use, because
 * most progress reports never read them.
 */
export function solutionFrom<V extends Api.Name>(
  { graph, names }: GraphWithNames<V>,
  results: readonly Result[],
): Api.Solution<V> {
  const interval = intervalOf(graph, results);
  const best = results.find((result) => result.value === interval.upper && fillCountOf(result) !== undefined);
  let tree: TreeDecomposition | undefined;
  let records: Api.Result[] | undefined;
  // Until an algorithm has found a decomposition, one bag holds all vertices.
  const treeOf = () =>
    (tree ??= (best && decompositionOf(graph, best)) ?? {
      bags: names.length > 0 ? [vertices(graph)] : [],
      edges: [],
    });
  return {
    ...interval,
    get ordering() {
      return Array.from(
        findingOf(best, 'ordering')?.ordering ?? eliminationOrderOf(treeOf()),
        (v) => names[v],
      );
    },
    get bags() {
      return treeOf().bags.map((bag) => bag.map((v) => names[v]));
    },
    get tree() {
      return treeOf().edges;
    },
    get results() {
      return (records ??= results.map((result) => toResultRecord(result, names)));
    },
  };
}
