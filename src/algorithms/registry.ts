import type { Graph } from '../graph/graph';
import type { Algorithm, Walkthrough } from './algorithm';
import { bramble } from './bramble';
import { chordality } from './chordality';
import { chromatic } from './chromatic';
import { clique } from './clique';
import { shrinking, whatMatters } from './critical';
import { exact } from './exact';
import { anytime } from './exact/anytime';
import { copsAndRobber } from './game';
import { minDegree, minFill } from './greedy';
import { isTiedToGraph } from './kinds';
import { mmdPlus } from './minors/mmd-plus';
import { reductions } from './minors/reductions';
import { mmd } from './mmd';
import { moralise } from './moralise';
import { msvs } from './msvs';
import { inference, leastTables, minWeight } from './network';
import { buildDecomposition } from './own/building';
import { ownDecomposition } from './own/decomposition';
import { heuristicNamed, nameOfHeuristic, ownHeuristic } from './own/heuristic';
import { ownOrdering } from './own/ordering';
import { ownBramble, ownMinor } from './painted';
import type { Options } from './params';
import { pathwidth } from './pathwidth';
import { dynamicProgramming, independentSetOnTree } from './problems';
import { lexM } from './search/lex-m';
import { lexP } from './search/lex-p';
import { mcs } from './search/mcs';
import { mcsM } from './search/mcs-m';

export const PAPER_ALGORITHMS: readonly Algorithm[] = [lexP, lexM, mcs, msvs, clique, chromatic, mmd];

/** Menus, charts and the command line all follow this list, in this order. */
export const ALGORITHMS: readonly Algorithm[] = [
  ...PAPER_ALGORITHMS,
  minDegree,
  minFill,
  mcsM,
  minWeight,
  leastTables,
  anytime,
  exact,
  pathwidth,
  mmdPlus,
  reductions,
  bramble,
];

/** The algorithms that run or check the user's own work. Each is offered once its `isReady` returns true. */
export const OWN_ALGORITHMS: readonly Algorithm[] = [
  ownHeuristic,
  ownOrdering,
  ownDecomposition,
  ownMinor,
  ownBramble,
];

const BUILT_IN: readonly Algorithm[] = [...ALGORITHMS, ...OWN_ALGORITHMS];

/** The built-in algorithms, and the user's named heuristics in these options. */
export const everyAlgorithm = ({ heuristics = [] }: Pick<Options, 'heuristics'>): Algorithm[] => [
  ...BUILT_IN,
  ...heuristics.map(({ name }) => heuristicNamed(name)),
];

/** The algorithms to offer for this graph. An algorithm for networks is kept on any graph if it is the `chosen` one. */
export const algorithmsFor = (graph: Graph, options: Options, chosen?: string): Algorithm[] =>
  everyAlgorithm(options).filter(
    (entry) =>
      entry.isReady?.(graph, options) ??
      (!entry.isForNetworks || graph.network !== undefined || entry.id === chosen),
  );

/** Whether it is a heuristic that can be run on thousands of graphs. */
export const isFastHeuristic = (algorithm: Algorithm): boolean =>
  algorithm.bound === 'upper' && !algorithm.openEnded && !isTiedToGraph(algorithm);

/** Groups algorithms under three headings: from the paper, beyond the paper, and the user's own. */
export const groupByOrigin = (algorithms: readonly Algorithm[]): { title: string; members: Algorithm[] }[] =>
  [
    { title: 'From the paper', members: algorithms.filter((entry) => PAPER_ALGORITHMS.includes(entry)) },
    {
      title: 'Beyond the paper',
      members: algorithms.filter((entry) => !PAPER_ALGORITHMS.includes(entry) && !entry.isReady),
    },
    { title: 'Your own', members: algorithms.filter((entry) => entry.isReady) },
  ].filter(({ members }) => members.length > 0);

/** The walkthroughs that give no bound. */
export const WALKTHROUGHS: readonly Walkthrough[] = [
  buildDecomposition,
  dynamicProgramming,
  independentSetOnTree,
  inference,
  copsAndRobber,
  whatMatters,
  shrinking,
  chordality,
  moralise,
];

export const findWalkthrough = (id: string): Walkthrough | undefined =>
  findAlgorithm(id) ?? WALKTHROUGHS.find((entry) => entry.id === id);

export function findAlgorithm(id: string): Algorithm | undefined {
  const name = nameOfHeuristic(id);
  return name === undefined ? BUILT_IN.find((entry) => entry.id === id) : heuristicNamed(name);
}

export function algorithmById(id: string): Algorithm {
  const algorithm = findAlgorithm(id);
  if (!algorithm) throw new Error(`There is no algorithm "${id}".`);
  return algorithm;
}

/** Like `groupByOrigin`, but each group is split into upper and lower bounds. */
export const groupByOriginAndBound = (
  algorithms: readonly Algorithm[],
): { title: string; members: Algorithm[] }[] =>
  groupByOrigin(algorithms)
    .flatMap(({ title, members }) =>
      ['upper', 'lower'].map((side) => ({
        title: `${title}: ${side} bounds`,
        members: members.filter(({ bound }) => bound === side),
      })),
    )
    .filter(({ members }) => members.length > 0);
