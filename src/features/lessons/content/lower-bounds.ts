import type { Lesson } from '../lesson';

export const lowerBounds: Lesson = {
  id: 'lower-bounds',
  title: 'Lower bounds and the gap',
  summary: 'Prove that no decomposition is better.',
  pages: [
    {
      id: 0,
      task: 'Press Play, and watch the lower bound while the vertices are removed.',
      text: [
        'A decomposition gives an *upper bound*: the treewidth is at most its width. A *lower bound* says that the treewidth is at least some number.',
        'A *subgraph* is a part of the graph. Suppose that each of its vertices has at least k neighbours in it, for some number k. In any ordering, look at the first vertex that is eliminated from this subgraph. Its k neighbours are still there, so the treewidth is at least k.',
        '*MMD* (maximum minimum degree) finds the largest such k, by removing [a vertex of smallest degree|chosen] again and again. Here MMD gives {mmd.value}, and LEX_M gives the upper bound {lex-m.value}. The difference is called the *gap*.',
      ],
      scene: { example: 'gap', title: 'A grid', settings: { algorithm: 'mmd' } },
    },
    {
      id: 1,
      task: 'Step back to watch the contractions. Then <click|tap> “treewidth = ?” at the top to see the answer, and again to see its proof.',
      text: [
        'To *contract* an edge, merge its two ends into one vertex. A *minor* is a graph that you get by contracting edges and by deleting edges or vertices. None of these changes can raise the treewidth.',
        '*MMD+* is like MMD, but it contracts an edge instead of removing a vertex, which often keeps the degrees higher. If you contract each [coloured set|sets] here, every degree is at least {mmd-plus.value}. The numbers on the graph now name these sets, which are called *branch sets*.',
        'This lower bound equals the upper bound, which proves that the treewidth is {treewidth}.',
      ],
      scene: { example: 'gap', title: 'A grid', settings: { algorithm: 'mmd-plus' }, at: 'end' },
    },
    {
      id: 2,
      task: 'Pick a subgraph in which every vertex has at least {mmd.value} neighbours.',
      text: [
        'Count only the [picked|picked] neighbours of each vertex. Think of MMD: start with all vertices, and keep removing any vertex that has too few neighbours.',
      ],
      scene: { example: 'core', settings: { algorithm: 'mmd' }, at: { line: 'begin' } },
      exercise: 'dense-subgraph',
    },
  ],
};

export const minors: Lesson = {
  id: 'minors',
  title: 'Paint a minor',
  summary: 'Branch sets that prove a lower bound.',
  pages: [
    {
      id: 0,
      task: '<Click|Tap> a vertex of the last set to take it out, and watch the minor. Then put it back.',
      text: [
        'A minor can be described by its [*branch sets*|sets]. These are connected sets of vertices, and no two of them share a vertex. Contract each set to one vertex, and delete the vertices that are in no set.',
        'Here each pair of sets has an edge between them, so the minor is a complete graph on five vertices. That minor has treewidth {treewidth}, so this graph has treewidth at least {treewidth}.',
      ],
      scene: {
        example: 'petersen',
        settings: {
          algorithm: 'own-minor',
          minor: ['af', 'bg', 'ch', 'di', 'ej'].map((set) => set.split('')),
        },
      },
    },
    {
      id: 1,
      task: 'Paint four branch sets, so that each pair of sets has an edge between them.',
      text: [
        'The complete graph on four vertices is called K₄. A graph has K₄ as a minor if and only if its treewidth is at least three.',
        'A set may be a single vertex, and you do not have to use every vertex.',
      ],
      scene: { example: 'gap', title: 'A grid', settings: { algorithm: 'own-minor' } },
      exercise: 'complete-minor',
    },
  ],
};
