import type { Algorithm, Walkthrough } from './algorithm';
import { chromatic } from './chromatic';
import { clique } from './clique';
import { mmd } from './mmd';
import { moralise } from './moralise';
import { msvs } from './msvs';
import { lexM } from './search/lex-m';
import { lexP } from './search/lex-p';
import { mcs } from './search/mcs';

export const PAPER_ALGORITHMS: readonly Algorithm[] = [lexP, lexM, mcs, msvs, clique, chromatic, mmd];

/** Menus, charts and the command line all follow this list, in this order. */
export const ALGORITHMS: readonly Algorithm[] = [...PAPER_ALGORITHMS];

/** Algorithms under the headings that keep the paper's first and apart. */
export const familiesOf = (algorithms: readonly Algorithm[]): { title: string; members: Algorithm[] }[] =>
  [
    { title: 'From the paper', members: algorithms.filter((entry) => PAPER_ALGORITHMS.includes(entry)) },
    { title: 'Beyond the paper', members: algorithms.filter((entry) => !PAPER_ALGORITHMS.includes(entry)) },
  ].filter(({ members }) => members.length > 0);

/** What can be stepped through, but gives no bound. */
export const WALKTHROUGHS: readonly Walkthrough[] = [moralise];

export const findWalkthrough = (id: string): Walkthrough | undefined =>
  findAlgorithm(id) ?? WALKTHROUGHS.find((entry) => entry.id === id);

export const findAlgorithm = (id: string): Algorithm | undefined =>
  ALGORITHMS.find((entry) => entry.id === id);

export function algorithmById(id: string): Algorithm {
  const algorithm = findAlgorithm(id);
  if (!algorithm) throw new Error(`There is no algorithm "${id}".`);
  return algorithm;
}
