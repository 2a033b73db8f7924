import { brambles, game } from './content/brambles';
import { decompositions } from './content/decompositions';
import { dynamicProgramming } from './content/dynamic-programming';
import { inference } from './content/inference';
import { lowerBounds, minors } from './content/lower-bounds';
import { chordal, elimination, minimal } from './content/orderings';
import { separators } from './content/separators';
import type { Lesson } from './lesson';

/** All lessons, in the order of the table of contents. */
export const LESSONS: readonly Lesson[] = [
  decompositions,
  elimination,
  chordal,
  minimal,
  separators,
  lowerBounds,
  minors,
  game,
  brambles,
  dynamicProgramming,
  inference,
];
