import { BY_HAND, type Lesson } from '../lesson';

export const inference: Lesson = {
  id: 'inference',
  title: 'Bayesian inference',
  summary: 'Messages on a junction tree.',
  pages: [
    {
      id: 0,
      task: 'Step forward< (→)|>, from the arcs to the messages.',
      text: [
        'In a *Bayesian network*, each variable has a table of its probabilities, given its parents. A variable and its parents must therefore share a bag.',
        'A decomposition that allows this is a *junction tree*. Each bag sends a neighbour a *message* about the variables that they share: first in to the root, then back out.',
      ],
      scene: { example: 'late', settings: { algorithm: 'inference' } },
    },
    {
      id: 1,
      task: '<Click|Tap> “yes” under late, and watch overslept. Then <click|tap> “jam” under traffic.',
      text: [
        'The bars are the *marginals*: how likely each state is. An observed state is *evidence*, and the messages carry it to every variable.',
        'Being late makes both causes more likely. Once one cause is known, the other drops again: it is *explained away*.',
      ],
      scene: { example: 'late', settings: { algorithm: 'inference' }, at: 'end' },
    },
    {
      id: 2,
      task: 'Eliminate all {vertices} variables, so that the tables have at most {min-weight.tables} entries in all.',
      text: [
        'A bag’s table has an entry for each combination of states, so orderings of one width can differ in cost. The badges give the numbers of states. A bag inside another costs nothing.',
      ],
      scene: { example: 'late', settings: BY_HAND, at: 'end' },
      exercise: 'small-tables',
    },
  ],
};
