import type { Lesson, LessonScene } from '../lesson';

/**
 * A scene with a finished decomposition. Each word of `bags` is a bag, with one letter for each vertex. Each pair in
 * `links` holds the indices of two joined bags.
 */
const sceneWithDecomposition = (example: string, bags: string, links: [number, number][]): LessonScene => ({
  example,
  settings: {
    algorithm: 'own-decomposition',
    given: { bags: bags.split(' ').map((bag) => bag.split('')), edges: links },
  },
});

const linksOfPath = (count: number) =>
  Array.from({ length: count - 1 }, (_, i): [number, number] => [i, i + 1]);

const THREE_EARS = sceneWithDecomposition('branching', 'abc bde cef bce fg', [
  [0, 3],
  [1, 3],
  [2, 3],
  [4, 2],
]);

export const decompositions: Lesson = {
  id: 'decompositions',
  title: 'What a tree decomposition is',
  summary: 'Bags, width, and some familiar graphs.',
  pages: [
    {
      id: 0,
      task: '<Point at|Tap> a vertex, or a marked word in this text. See which bags light up.',
      text: [
        'Coloured regions cover this graph. Each region is a set of vertices, called a *bag*. For example, [{a, b, c}|bag a b c] is a bag.',
        'The [bags|bags] are joined in a tree. They form a *tree decomposition* of the graph if three conditions hold:',
        '- Every vertex is in some bag.',
        '- For every edge, such as [d–e|edge d e], some bag contains both ends.',
        '- For each vertex, such as [c], the bags that contain it form a *subtree*: one connected piece of the tree.',
      ],
      scene: THREE_EARS,
    },
    {
      id: 1,
      task: '<Point at|Tap> a line between two bags. The two sides get different colours.',
      text: [
        '[Two joined bags|link b c] share some vertices, here [b] and [c]. These vertices cut the graph in two: if you remove them, no edge joins [a] to [d, e, f or g|vertices d e f g].',
        'So a hard problem can be solved for each side alone. To combine the two answers, we only look at [b] and [c]. That is quick if the bags are small.',
        'The *width* of a decomposition is the size of its [largest bag|largest] minus 1. Here it is {treewidth}. The *treewidth* of a graph is the smallest width of any of its tree decompositions.',
      ],
      scene: THREE_EARS,
    },
    {
      id: 3,
      task: '<Point at|Tap> [b], and check that its bags are connected in the tree of bags.',
      text: [
        'This graph is itself a tree. Make one bag for each edge, such as [{a, b}|bag a b]. Each bag has two vertices, so the width is {treewidth}.',
        'Every tree with at least one edge has treewidth {treewidth}. We subtract 1 in the definition of width to get this result.',
        'So treewidth tells how far a graph is from being a tree.',
      ],
      scene: sceneWithDecomposition('small-tree', 'ab ac bd be cf', [
        [0, 1],
        [0, 2],
        [0, 3],
        [1, 4],
      ]),
    },
    {
      id: 4,
      task: 'Find the bag that contains both ends of the edge [f–a|edge a f].',
      text: [
        'For a cycle, bags of two vertices are not enough. Without [a], the [other vertices|vertices b c d e f] form a path. Make one bag for each edge of that path. Then add [a] to every bag.',
        'Now each bag has three vertices. Every cycle has treewidth {treewidth}, however long it is.',
      ],
      scene: sceneWithDecomposition('hexagon', 'abc acd ade aef', linksOfPath(4)),
    },
    {
      id: 5,
      task: 'Find the bag that contains the whole clique.',
      text: [
        'Two vertices are *adjacent* if an edge joins them. A *clique* is a set of vertices that are all adjacent to each other, such as [these five|vertices a b c d e].',
        'In every tree decomposition, some bag contains the whole clique. So no decomposition of this graph has a smaller width than this one, and the treewidth is {treewidth}.',
        'A *complete graph* is one clique and nothing else. With n vertices, it has treewidth n − 1.',
      ],
      scene: sceneWithDecomposition('clique-with-tail', 'abcde bcf fg', linksOfPath(3)),
    },
    {
      id: 6,
      task: '<Point at|Tap> the bags from first to last, and watch them move over the grid.',
      text: [
        'Read this grid row by row. [The first bag|bag a b c d] contains one row and one more vertex. For the second bag, remove [a] and add [e], and so on. The width is {treewidth}.',
        'For n > 1, a grid with n rows and n columns has treewidth n. So the treewidth can be large without a large clique.',
        'Most graphs have no such formula. Finding the treewidth is *NP-hard*: it is at least as hard as many famous problems for which nobody knows a fast algorithm. So we often use *heuristics*, which are fast but may miss the smallest width.',
      ],
      scene: sceneWithDecomposition('small-grid', 'abcd bcde cdef defg efgh fghi', linksOfPath(6)),
    },
    {
      id: 2,
      task: 'Build a tree decomposition of width {treewidth} for this graph.',
      text: [
        'Draw a loop around some vertices to make a bag, or drag vertices from the graph into bags. Drag from one bag to another to join them.',
        'A dashed edge is not yet in any bag. To take a vertex or a link away, choose its bag first.',
      ],
      scene: {
        example: 'house',
        settings: { algorithm: 'own-decomposition', given: { bags: [], edges: [] } },
      },
      exercise: 'optimal-decomposition',
    },
  ],
};
