import type { Algorithm, Walkthrough } from './algorithm';
import { chordality } from './chordality';
import { chromatic } from './chromatic';
import { clique } from './clique';
import { exact } from './exact';
import { minDegree, minFill } from './greedy';
import { mmdPlus } from './minors/mmd-plus';
import { reductions } from './minors/reductions';
import { mmd } from './mmd';
import { moralise } from './moralise';
import { msvs } from './msvs';
import { anytime } from './race/anytime';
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
  anytime,
  exact,
  mmdPlus,
  reductions,
];

/** Algorithms under the headings that keep the paper's first and apart. */
export const familiesOf = (algorithms: readonly Algorithm[]): { title: string; members: Algorithm[] }[] =>
  [
    { title: 'From the paper', members: algorithms.filter((entry) => PAPER_ALGORITHMS.includes(entry)) },
    { title: 'Beyond the paper', members: algorithms.filter((entry) => !PAPER_ALGORITHMS.includes(entry)) },
  ].filter(({ members }) => members.length > 0);

/** What can be stepped through, but gives no bound. */
export const WALKTHROUGHS: readonly Walkthrough[] = [chordality, moralise];

export const findWalkthrough = (id: string): Walkthrough | undefined =>
  findAlgorithm(id) ?? WALKTHROUGHS.find((entry) => entry.id === id);

export const findAlgorithm = (id: string): Algorithm | undefined =>
  ALGORITHMS.find((entry) => entry.id === id);

export function algorithmById(id: string): Algorithm {
  const algorithm = findAlgorithm(id);
  if (!algorithm) throw new Error(`There is no algorithm "${id}".`);
  return algorithm;
}

/** The same, parted again into upper and lower bounds. */
export const groupsOf = (algorithms: readonly Algorithm[]): { title: string; members: Algorithm[] }[] =>
  familiesOf(algorithms)
    .flatMap(({ title, members }) =>
      ['upper', 'lower'].map((side) => ({
        title: `${title}: ${side} bounds`,
        members: members.filter(({ bound }) => bound === side),
      })),
    )
    .filter(({ members }) => members.length > 0);
