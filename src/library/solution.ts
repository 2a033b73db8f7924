import { intervalOf, spreadOf } from '../algorithms/bounds';
import { decompositionOf, fillCountOf, findingOf, limitReachedBy, type Result } from '../algorithms/outcome';
import { nameOfHeuristic } from '../algorithms/own/heuristic';
import { algorithmById } from '../algorithms/registry';
import { eliminationOrderOf, type TreeDecomposition } from '../graph/decomposition';
import { vertices } from '../graph/graph';
import type { Named } from './graphs';

import type * as Api from './api';

const rounded = (value: number) => Math.round(value * 100) / 100;

/** The command line prints the evidence too, which the library's types do not promise. */
function rowOf<V>(result: Result, names: readonly V[]) {
  const { algorithm, value, finished, ms } = result;
  const lower = findingOf(result, 'gap')?.lower;
  const start = findingOf(result, 'starts')?.start;
  const spread = spreadOf(result);
  const named = (sets?: readonly (readonly number[])[]) =>
    sets?.map((members) => members.map((v) => names[v]));
  return {
    algorithm: nameOfHeuristic(algorithm) ?? algorithm,
    bound: algorithmById(algorithm).bound,
    value,
    lower,
    upper: lower === undefined ? undefined : value,
    mean: spread && rounded(spread.mean),
    max: spread?.max,
    fill: fillCountOf(result),
    tableSize: findingOf(result, 'tables')?.size,
    start: start === undefined ? undefined : names[start],
    witness: findingOf(result, 'subgraph')?.witness.map((v) => names[v]),
    classes: named(findingOf(result, 'colouring')?.classes),
    branchSets: named(findingOf(result, 'minor')?.branchSets),
    searchedMinor: named(findingOf(result, 'searched')?.branchSets),
    sets: named(findingOf(result, 'bramble')?.sets),
    limit: limitReachedBy(result),
    finished,
    ms: rounded(ms),
  };
}

export type ResultRecord = ReturnType<typeof rowOf<string>>;

/** The decomposition and the rows are worked out when they are first asked for, since most reports of progress never are. */
export function solutionFrom<V extends Api.Name>(
  { graph, names }: Named<V>,
  results: readonly Result[],
): Api.Solution<V> {
  const interval = intervalOf(graph, results);
  const best = results.find((result) => result.value === interval.upper && fillCountOf(result) !== undefined);
  let tree: TreeDecomposition | undefined;
  let rows: Api.Result[] | undefined;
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
      return (rows ??= results.map((result) => rowOf(result, names)));
    },
  };
}
