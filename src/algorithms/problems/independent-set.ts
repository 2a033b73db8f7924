import type { Problem } from './problem';

const IN = 1;

export const independentSet = (): Problem => ({
  name: 'Largest independent set',
  nouns: ['independent set', 'independent sets'],
  states: [
    { name: 'out', sign: '·' },
    { name: 'in the set', sign: '●', look: 'picked', size: 1 },
  ],
  goal: 'largest',
  isCounted: true,
  allows: (state, around) => state !== IN || !around.includes(IN),
  rule: 'It can be in the set only if no neighbour is.',
});
