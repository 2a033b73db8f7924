import { defineGreedy } from './define';
import { byDegree, byFill } from './scores';

export const minDegree = defineGreedy({
  id: 'min-degree',
  name: 'Min-degree',
  title: 'Greedy elimination by degree',
  noun: 'degree',
  meaning: 'the number of its remaining neighbours',
  scorer: () => byDegree,
});

export const minFill = defineGreedy({
  id: 'min-fill',
  name: 'Min-fill',
  title: 'Greedy elimination by fill',
  noun: 'fill-in',
  meaning: 'the number of edges that eliminating it would add',
  scorer: () => byFill,
});
