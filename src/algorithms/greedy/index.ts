import { defineGreedy } from './define';
import { byDegree, byFill } from './scores';

export const minDegree = defineGreedy({
  id: 'min-degree',
  name: 'Min-degree',
  title: 'Always eliminates a vertex with the fewest neighbours',
  noun: 'degree',
  meaning: 'the number of its remaining neighbours',
  scorer: () => byDegree,
});

export const minFill = defineGreedy({
  id: 'min-fill',
  name: 'Min-fill',
  title: 'Always eliminates a vertex that needs the fewest added edges',
  noun: 'fill-in',
  meaning: 'the number of edges missing between its neighbours',
  scorer: () => byFill,
});
