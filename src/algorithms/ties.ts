import { type Graph, induced, vertices } from '../graph/graph';
import { seededRandom, shuffle } from '../graph/random';

export const TIE_RULES = ['lowest', 'highest', 'random'] as const;
export type TieRule = (typeof TIE_RULES)[number];

export interface Ties {
  readonly ties: TieRule;
  readonly seed: number;
}

/**
 * A tie rule is an order of preference on the vertices. This renumbers the graph by it, so that an
 * algorithm need only know how to prefer the lowest vertex; `original` maps its answers back.
 */
export function byPreference(graph: Graph, { ties, seed }: Ties): { ranked: Graph; original: number[] } {
  const original = vertices(graph);
  if (ties === 'lowest') return { ranked: graph, original };
  if (ties === 'highest') original.reverse();
  else shuffle(original, seededRandom(seed));
  return { ranked: induced(graph, original), original };
}

export const TIE_WORDS: Record<TieRule, string> = {
  lowest: 'Ties go to the lowest vertex',
  highest: 'Ties go to the highest vertex',
  random: 'Ties are broken at random',
};
