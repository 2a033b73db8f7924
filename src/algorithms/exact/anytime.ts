import { defineGapSearch } from './define';

/** The same search as `exact`, but most of the work goes into the upper bound. */
export const anytime = defineGapSearch({
  id: 'anytime',
  name: 'Anytime',
  title: 'Keeps making small changes to a decomposition to lower its width',
  purpose: 'improve',
  automaticUpTo: 0,
  lines: [
    { depth: 0, text: 'shrink the graph by the safe reductions' },
    { depth: 0, text: 'until stopped, or the bounds meet:' },
    { depth: 1, text: 'run heuristics again, breaking ties at random' },
    { depth: 1, text: 'move vertices within the best ordering' },
    { depth: 1, text: 'remove fill edges that are not needed, and split bags' },
    { depth: 1, text: 'search a small minor for a higher lower bound' },
  ],
  strategy: {
    lowerBoundRatio: 0.5,
    directSearchRatio: 0,
    maxVerticesToSplit: 1000,
    survivesMemoryLimit: true,
  },
});
