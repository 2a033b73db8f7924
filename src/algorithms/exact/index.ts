import { defineGapSearch } from './define';

/**
 * Finds the treewidth, by lowering an upper bound and raising a lower bound until they meet. Read the files in this
 * order:
 *
 * - close-gap.ts: the phases of the search, and why its lower bound is true.
 * - bounds-tracker.ts: the two bounds, and the evidence for each.
 * - safe-separators.ts: splits the graph into pieces that can be solved separately.
 * - lower-bound-search.ts: asks "is the treewidth of this piece at most k?" in two ways, which take turns.
 * - contraction-search.ts, with contraction.ts: one of those ways. It asks the question of small minors of the piece.
 * - decision.ts, with block-sieve.ts: the exhaustive search that answers the question for one graph and one k.
 *
 * The upper bound comes mostly from ../local-search/.
 */
export const exact = defineGapSearch({
  id: 'exact',
  name: 'Exact',
  title: 'Finds the treewidth itself, which can be slow on large graphs',
  purpose: 'optimise',
  automaticUpTo: 64,
  triedUpTo: 400,
  lines: [
    { depth: 0, text: 'shrink the graph by the safe reductions, and split it at safe separators' },
    { depth: 0, text: 'for each width k, from the lower bound up:' },
    { depth: 1, text: 'contract edges while the treewidth seems to stay above k' },
    { depth: 1, text: 'if a full search shows that this minor has treewidth > k: try the next k' },
    { depth: 1, text: 'else undo contractions and search again; stop when the whole graph has width k' },
  ],
  strategy: { lowerBoundRatio: 5, directSearchRatio: 0.6, maxVerticesToSplit: Infinity },
});
