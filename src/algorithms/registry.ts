import type { Algorithm } from './algorithm';
import { clique } from './clique';
import { mmd } from './mmd';
import { msvs } from './msvs';
import { lexM } from './search/lex-m';
import { lexP } from './search/lex-p';
import { mcs } from './search/mcs';

/** Menus, charts and the command line all follow this list, in this order. */
export const ALGORITHMS: readonly Algorithm[] = [lexP, lexM, mcs, msvs, clique, mmd];

export const findAlgorithm = (id: string): Algorithm | undefined =>
  ALGORITHMS.find((entry) => entry.id === id);

export function algorithmById(id: string): Algorithm {
  const algorithm = findAlgorithm(id);
  if (!algorithm) throw new Error(`There is no algorithm "${id}".`);
  return algorithm;
}
