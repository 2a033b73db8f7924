import type { Lesson } from '../lesson';

export const separators: Lesson = {
  id: 'separators',
  title: 'Separators and MSVS',
  summary: 'Split large bags into smaller ones.',
  pages: [
    {
      id: 0,
      task: 'Step forward< (→)|> until the bag divides.',
      text: [
        'A [*separator*|separator] is a set of vertices whose removal leaves the graph in two or more pieces. The pieces are called [*components*|components]. A *minimum* separator has as few vertices as possible.',
        'The heuristic *MSVS* (minimum separating vertex sets) starts with all {vertices} vertices in one bag, and splits that bag at a minimum separator.',
        'The separator becomes a bag. Each component becomes a bag too, together with a copy of the separator.',
        'The steps use the name *H* for the graph that is being separated. At first, H is the whole graph.',
      ],
      scene: { example: 'msvs-wins', settings: { algorithm: 'msvs' } },
    },
    {
      id: 3,
      task: 'Count the paths. Then step forward< (→)|> to see the separator that cuts them all.',
      text: [
        'How do we know that a separator is minimum? Take two vertices [s and t|terminal] that are not adjacent. These [paths|path] from s to t share no vertex except their ends, so a separator between s and t needs one vertex on each path.',
        '*Menger’s theorem* says: find as many such paths as possible. Then you can separate s from t by removing one well-chosen vertex from each path.',
        'To find a minimum separator, MSVS looks for the pair s, t with the fewest such paths.',
      ],
      scene: { example: 'msvs-wins', settings: { algorithm: 'msvs' }, at: { line: 'paths' } },
    },
    {
      id: 1,
      task: 'Step forward< (→)|>, and predict each separator.',
      text: [
        'MSVS goes on with a [largest bag|largest]. This bag shares [a] and [e] with its neighbour, so these two must stay together in one new bag.',
        'So in the next steps, H has the vertices of this bag, the edges between them, and one extra edge between [a] and [e]. MSVS always joins shared vertices by edges, so that the next [separator|separator] cannot put them on different sides.',
        'Here MSVS beats LEX_M: it ends with width {msvs.value} instead of {lex-m.value}. On other graphs, LEX_M can win.',
      ],
      scene: {
        example: 'msvs-wins',
        settings: { algorithm: 'msvs' },
        at: { line: 'split' },
        predicts: true,
      },
    },
    {
      id: 2,
      task: 'Pick a smallest set of vertices that separates this graph.',
      text: [
        'As you pick vertices, the components that are left get different colours.',
        'If you remove all neighbours of one vertex, that vertex is left alone. But a smaller separator may exist.',
      ],
      scene: { example: 'waist', settings: { algorithm: 'msvs' } },
      exercise: 'minimum-separator',
    },
  ],
};
