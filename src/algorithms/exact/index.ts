import { defineGapSearch } from './define';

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
  strategy: { proving: 5, direct: 0.6, mostVerticesToSplit: Infinity },
});
