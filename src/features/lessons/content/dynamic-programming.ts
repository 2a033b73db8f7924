import type { Lesson, LessonScene } from '../lesson';

const onTree = (at: LessonScene['at']): LessonScene => ({
  example: 'weighted-tree',
  settings: { algorithm: 'tree-independent-set' },
  at,
});

const onBags = (line: string): LessonScene => ({
  example: 'weighted-branching',
  settings: { algorithm: 'dynamic-programming' },
  at: { line },
});

const HEADING = {
  id: 'dynamic-programming',
  title: 'Dynamic programming',
  summary: 'Solve a hard problem, one bag at a time.',
};

export const dynamicProgramming: Lesson = {
  ...HEADING,
  pages: [
    {
      id: 3,
      task: 'Start with [b] instead, and try to find a set that weighs as much.',
      text: [
        'Each vertex of this tree has a number in a white frame, called its *weight*.',
        'No two of the [marked vertices|solution] are adjacent. Such a set is called an *independent set*. Its weight is the sum of the weights of its vertices.',
        'We want an independent set of the largest weight. The marked set is such a set, although it leaves out the heaviest vertex, [b].',
        'The next page explains the table and the other numbers.',
      ],
      scene: onTree('end'),
    },
    {
      id: 4,
      task: 'Step forward< (→)|> until [a] has its two values.',
      text: [
        'The top vertex [a] is the *root*. The *children* of a vertex are directly below it, and it is their *parent*. The *subtree* of [b] consists of [b] and all [vertices below it|vertices d e].',
        'Each vertex gets two values: the best weight in its subtree *with* this vertex in the set, and *without* it.',
        '- With [b], its [children|vertices d e] must stay out. So add their values “without” to the weight of [b].',
        '- Without [b], each child may be in or out. So add up the larger value of each child.',
        'Such a rule is called a *recurrence*.',
      ],
      scene: onTree({ line: 'inner' }),
    },
    {
      id: 5,
      task: 'Step forward< (→)|>, and watch the set grow from the root down.',
      text: [
        'The larger value of the root [a] is the answer. To find the set itself, go back down the tree. Take a vertex only if both are true: its parent was not taken, and its value “with” is the larger one.',
        'This method is called *dynamic programming*: solve small parts first, and store their values in a table.',
        'Two values are enough for [b], because [its subtree|vertices b d e] is joined to the rest of the tree only at [b].',
      ],
      scene: onTree({ line: 'answer' }),
    },
    {
      id: 0,
      task: '<Point at|Tap> a row of the table “This bag”. The graph shows a best set for that row.',
      text: [
        'This graph has cycles, so we work on its tree decomposition. We go from the *leaves*, which have no children, to the root. A bag’s *branch* is the vertices in that bag, in its children, in their children, and so on. Only the bag’s own vertices have edges that leave the branch.',
        'So each bag gets a table, and each *row* says which vertices of the bag are in the independent set. The row holds the best weight in the branch with that choice.',
        'A row that chooses two adjacent vertices is impossible, and is not listed. The next pages explain the words “introduce”, “forget” and “join”.',
      ],
      scene: onBags('introduce'),
    },
    {
      id: 6,
      task: '<Point at|Tap> each row of “This bag”, and read its recurrence under the tables.',
      text: [
        'To keep the recurrences short, we use a *nice* tree decomposition. A leaf has one vertex, and every other bag makes one of three small changes. The third is on the next page.',
        '- An *introduce* bag has one vertex more than its child. A row that chooses this vertex adds its weight.',
        '- A *forget* bag has [one vertex|current] fewer than its child. Find the child’s two matching rows, with this vertex and without it, and keep the larger value. If only one row exists, copy it.',
      ],
      scene: onBags('forget'),
    },
    {
      id: 7,
      task: '<Point at|Tap> a row with a vertex in the set, and check the subtraction.',
      text: [
        'The third kind is a *join* bag. It has two children, and all three bags contain the [same vertices|touched].',
        'The two branches share only these vertices, and no other edge runs between them. So each row adds the values of the same row in both children.',
        'Both children have counted the vertices that the row chooses. So we subtract the weight of these vertices once.',
      ],
      scene: onBags('join'),
    },
    {
      id: 1,
      task: 'Step forward< (→)|>, and predict the entries. This graph has no weights, so each vertex counts as one.',
      text: [
        'The best row of the root’s table is the answer. We trace that row back to the leaves to find the set.',
        'One more vertex in a bag at most doubles the rows of its table. So a bag with k vertices has at most 2ᵏ rows.',
        'On general graphs, this problem is NP-hard. But if the width stays the same, twice as many vertices need only about twice as much work.',
      ],
      scene: {
        example: 'first',
        settings: { algorithm: 'dynamic-programming' },
        at: { line: 'introduce' },
        predicts: true,
      },
    },
    {
      id: 8,
      task: 'Fill in the table “This bag”. Each row needs the best weight of an independent set in the branch.',
      text: [
        'The tables of this bag’s children are finished. Use them, and the weights in the graph. A vertex without a weight counts as one.',
      ],
      scene: { example: 'weighted-patch', settings: { algorithm: 'dynamic-programming' } },
      exercise: 'fill-table',
    },
  ],
  retired: {
    ...HEADING,
    pages: [
      {
        id: 2,
        task: 'Pick a largest independent set.',
        text: [
          'An *independent set* is a set of vertices of which no two are adjacent. Dynamic programming checks whether a larger set than yours exists.',
        ],
        scene: { example: 'msvs-loses', title: 'A patch of a lattice', settings: { algorithm: 'mmd' } },
        exercise: 'independent-set',
      },
    ],
  },
};
