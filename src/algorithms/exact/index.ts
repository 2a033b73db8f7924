import { defineRace } from '../race/define';

export const exact = defineRace({
  id: 'exact',
  name: 'Exact',
  title: 'Finds the treewidth itself, which can be slow on large graphs',
  purpose: 'optimise',
  automaticUpTo: 64,
  triedUpTo: 400,
  lines: [
    { depth: 0, text: 'reduce, and split at safe separators' },
    { depth: 0, text: 'for k = the lower bound, k + 1, …:' },
    { depth: 1, text: 'contract edges while width k seems out of reach' },
    { depth: 1, text: 'search that minor: if it has no width k, nor has the graph' },
    { depth: 1, text: 'else uncontract, and stop if that leads back to the graph' },
  ],
  plan: { proving: 5, direct: 0.6, mostVerticesToSplit: Infinity },
});
