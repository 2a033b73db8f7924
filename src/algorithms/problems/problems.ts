import type { Options } from '../params';
import { colouring } from './colouring';
import { dominatingSet } from './dominating-set';
import { independentSet } from './independent-set';
import type { Problem } from './problem';

/** The problems, by the ids used in links and on the command line. Each function takes the number of colours. */
export const PROBLEMS: Readonly<Record<string, (colours: number) => Problem>> = {
  'independent-set': independentSet,
  colouring,
  'dominating-set': dominatingSet,
};

export const DEFAULT_COLOURS = 3;

export const problemOf = ({
  problem = '',
  colours = DEFAULT_COLOURS,
}: Pick<Options, 'problem' | 'colours'>): Problem =>
  (Object.hasOwn(PROBLEMS, problem) ? PROBLEMS[problem] : independentSet)(colours);
