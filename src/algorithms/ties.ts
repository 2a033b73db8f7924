import { type Graph, inducedSubgraph, vertices } from '../graph/graph';
import { seededRandom, shuffle } from '../graph/random';
import type { Choice } from '../trace/events';
import { name, say, type Sentence } from '../trace/sentence';

export const TIE_RULES = ['lowest', 'highest', 'random', 'shuffled'] as const;
export type TieRule = (typeof TIE_RULES)[number];

export interface Ties {
  readonly ties: TieRule;
  readonly seed: number;
  /**
   * The run's first picks, as the user has steered them. In a tie, these vertices win over all others, in this order.
   */
  readonly choices?: readonly number[];
}

/**
 * A tie rule is an order of preference on the vertices. This renumbers the graph in that order, so an algorithm only
 * has to break ties towards the lowest vertex. Vertex v of `ranked` is the vertex `original[v]` of the input.
 */
export function renumberByPreference(graph: Graph, options: Ties): { ranked: Graph; original: number[] } {
  const { ties, choices = [] } = options;
  if (ties === 'lowest' && choices.length === 0) return { ranked: graph, original: vertices(graph) };
  const original = [...new Set([...choices, ...preferenceOrder(graph, options)])];
  return { ranked: inducedSubgraph(graph, original), original };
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

/** The vertices in the tie rule's order, the most preferred first. The user's choices are not applied. */
export function preferenceOrder(graph: Graph, { ties, seed }: Ties): number[] {
  if (usesSeed(ties)) return shuffle(vertices(graph), seededRandom(seed));
  return ties === 'lowest' ? vertices(graph) : vertices(graph).reverse();
}

const TIE_WORDS: Record<TieRule, string> = {
  lowest: 'The tie rule takes the lowest vertex',
  highest: 'The tie rule takes the highest vertex',
  random: 'The tie is broken at random',
  shuffled: 'The tie is broken at random',
};

/**
 * Explains why the run picks v from the tied vertices at this turn. `words` is a clause, `sentence` is a whole sentence
 * (empty if there was no tie), and `choice` is the data for the step's event.
 */
export function explainTie(
  graph: Graph,
  options: Ties,
  tied: readonly number[],
  v: number,
  turn: number,
): { words: string; sentence: Sentence; choice: Choice } {
  const among = new Set(tied);
  const isUsers =
    turn < (options.choices?.length ?? 0) && preferenceOrder(graph, options).find((w) => among.has(w)) !== v;
  const words = isUsers ? 'You broke the tie' : TIE_WORDS[options.ties];
  return {
    words,
    sentence: tied.length > 1 ? say` ${words}: ${name(v)}.` : [],
    choice: { turn, vertex: v, isUsers, isTie: tied.length > 1 },
  };
}
