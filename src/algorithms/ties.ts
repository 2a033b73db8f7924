import { type Graph, induced, vertices } from '../graph/graph';
import { seededRandom, shuffle } from '../graph/random';
import type { Choice } from '../trace/events';
import { name, say, type Sentence } from '../trace/sentence';

export const TIE_RULES = ['lowest', 'highest', 'random', 'shuffled'] as const;
export type TieRule = (typeof TIE_RULES)[number];

export interface Ties {
  readonly ties: TieRule;
  readonly seed: number;
  /** The run's first picks, as the user has steered them. Wherever these vertices are tied, they win in this order. */
  readonly choices?: readonly number[];
}

/**
 * A tie rule is an order of preference on the vertices. This renumbers the graph by it, so that an
 * algorithm need only know how to prefer the lowest vertex; `original` maps its answers back.
 */
export function byPreference(graph: Graph, options: Ties): { ranked: Graph; original: number[] } {
  const { ties, choices = [] } = options;
  if (ties === 'lowest' && choices.length === 0) return { ranked: graph, original: vertices(graph) };
  const original = [...new Set([...choices, ...byRule(graph, options)])];
  return { ranked: induced(graph, original), original };
}

export const usesSeed = (rule: TieRule): boolean => rule === 'random' || rule === 'shuffled';

/**
 * The ties of a search from one start vertex. Under `shuffled`, each start has an order of preference of its own, so
 * that the runs differ more. That order depends only on the seed and the start, so any one run can be repeated.
 */
export function tiesForStart(options: Ties, start: number): Ties {
  if (options.ties !== 'shuffled') return options;
  return { ...options, seed: Math.floor(seededRandom(options.seed)() * 2 ** 32) + start };
}

export function byRule(graph: Graph, { ties, seed }: Ties): number[] {
  if (usesSeed(ties)) return shuffle(vertices(graph), seededRandom(seed));
  return ties === 'lowest' ? vertices(graph) : vertices(graph).reverse();
}

const TIE_WORDS: Record<TieRule, string> = {
  lowest: 'The tie rule takes the lowest vertex',
  highest: 'The tie rule takes the highest vertex',
  random: 'The tie is broken at random',
  shuffled: 'The tie is broken at random',
};

/** Why v, of all the tied vertices, is a run's pick at this turn: in words, as a whole sentence, and as data. */
export function explainTie(
  graph: Graph,
  options: Ties,
  tied: readonly number[],
  v: number,
  turn: number,
): { words: string; sentence: Sentence; choice: Choice } {
  const among = new Set(tied);
  const isUsers =
    turn < (options.choices?.length ?? 0) && byRule(graph, options).find((w) => among.has(w)) !== v;
  const words = isUsers ? 'You broke the tie' : TIE_WORDS[options.ties];
  return {
    words,
    sentence: tied.length > 1 ? say` ${words}: ${name(v)}.` : [],
    choice: { turn, vertex: v, isUsers, isTie: tied.length > 1 },
  };
}
