import type { Lesson } from '../lesson';

export const dynamicProgramming: Lesson = {
  id: 'dynamic-programming',
  title: 'Dynamic programming',
  summary: 'What a small width is for.',
  pages: [
    {
      id: 0,
      task: 'Step forward< (→)|>. <Point at|Tap> a row, to see a set that it stands for.',
      text: [
        'An *independent set* has no edge inside it. To find a largest, work from the leaves to the root. Of the branch behind a bag, it only matters which of the bag’s own vertices the set uses.',
        'So each bag has a *table*, with a row for each such choice. A row holds the best size in that branch, and the number of ways. In a *nice* decomposition, a bag introduces one vertex, forgets one, or joins two equal bags.',
      ],
      scene: {
        example: 'branching',
        settings: { algorithm: 'dynamic-programming' },
        at: { line: 'introduce' },
      },
    },
    {
      id: 1,
      task: 'Step on< (→)|>, and predict the entries.',
      text: [
        'Each vertex more in a bag doubles its table. So the work grows in step with the size of the graph, and exponentially only with the width.',
        'At the root, the best row is the answer. Following it back to the leaves gives the set itself.',
      ],
      scene: {
        example: 'first',
        settings: { algorithm: 'dynamic-programming' },
        at: { line: 'introduce' },
        predicts: true,
      },
    },
    {
      id: 2,
      task: 'Pick a largest independent set.',
      text: ['Try it by eye. The tables will mark your answer.'],
      scene: { example: 'msvs-loses', title: 'A patch of a lattice', settings: { algorithm: 'mmd' } },
      exercise: 'independent-set',
    },
  ],
};
