import type { Problem } from './problem';

const [WAITING, DOMINATED, CHOSEN] = [0, 1, 2];

/** A waiting vertex need not be dominated yet, though it may be. That keeps each row to few sources. */
export const dominatingSet = (): Problem => ({
  name: 'Least dominating set',
  nouns: ['dominating set', 'dominating sets'],
  states: [
    { name: 'can wait', sign: '?', look: 'candidate', isOwing: true },
    {
      name: 'dominated',
      sign: '✓',
      joins: [
        [DOMINATED, WAITING],
        [WAITING, DOMINATED],
      ],
    },
    { name: 'chosen', sign: '●', look: 'picked', size: 1 },
  ],
  goal: 'least',
  allows: (state, around) => state !== DOMINATED || around.includes(CHOSEN),
  before: (state, neighbour) => (state === CHOSEN && neighbour === DOMINATED ? WAITING : neighbour),
  rule: 'It is dominated only by a chosen neighbour. If it is chosen, it dominates its own.',
});
