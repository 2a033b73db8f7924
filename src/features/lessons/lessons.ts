import type { Lesson, Scene } from './lesson';

const BY_HAND = { algorithm: 'own-ordering', hand: [] };

const FINISHED: Scene = {
  example: 'bounds-meet',
  settings: {
    algorithm: 'own-decomposition',
    given: {
      bags: ['abde', 'bdeh', 'behi', 'cfgj', 'cfij', 'bcfi', 'befi'].map((bag) => bag.split('')),
      edges: [
        [0, 1],
        [1, 2],
        [2, 6],
        [3, 4],
        [4, 5],
        [5, 6],
      ],
    },
  },
};

/** The lessons are data. Their figures stand in braces, and the algorithms work them out. */
export const LESSONS: readonly Lesson[] = [
  {
    id: 'decompositions',
    title: 'What a tree decomposition is',
    summary: 'Bags, three conditions, and width.',
    pages: [
      {
        task: 'Point at a vertex of the graph, or tap it. Watch which bags light up.',
        text: [
          'A *tree decomposition* copies the vertices of a graph into *bags*, and joins the bags in a tree.',
          'Every vertex is in some bag. The two ends of every edge are together in some bag. And the bags that hold one vertex are connected: they light up as one piece.',
        ],
        scene: FINISHED,
      },
      {
        task: 'Point at a line between two bags. What they share lights up, and no edge gets past it from the bags on one side to those on the other.',
        text: [
          'That is why decompositions are useful: a hard problem can be solved one bag at a time, with only the shared vertices to remember.',
          'Small bags make that quick. The *width* is the size of the largest bag minus one, here {treewidth}. The *treewidth* of a graph is the least width of all its decompositions.',
        ],
        scene: FINISHED,
      },
      {
        task: 'Build a tree decomposition of width {treewidth} for this graph.',
        text: [
          'The first bag covers the roof. Add more bags, choose their vertices, and join each to an earlier one. As long as a condition fails, the pictures show where.',
        ],
        scene: {
          example: 'house',
          settings: { algorithm: 'own-decomposition', given: { bags: [['a', 'b', 'c']], edges: [] } },
        },
        exercise: 'optimal-decomposition',
      },
    ],
  },
  {
    id: 'elimination',
    title: 'Elimination and fill-in',
    summary: 'Every ordering gives a decomposition.',
    pages: [
      {
        task: 'Click the vertices of the cycle, one by one, in any order.',
        text: [
          'To *eliminate* a vertex, join all its remaining neighbours to each other, and take it away. The new edges are *fill*.',
          'The vertex and those neighbours make a bag. Fill counts like any other edge from then on, so it can cause more fill.',
        ],
        scene: { example: 'cycle', settings: BY_HAND, at: 'end' },
      },
      {
        task: 'Step forward with the → key. Say which fill edges will appear, and which vertex goes next.',
        text: [
          'The width of an ordering is the most neighbours that any vertex has left when it goes. The best ordering gives exactly the treewidth.',
          'The order matters. This run always takes a vertex with fewest neighbours, and reaches width {min-degree.value}. The next lessons show other ways to choose.',
        ],
        scene: {
          example: 'msvs-wins',
          settings: { algorithm: 'min-degree' },
          at: { line: 'choose' },
          predicts: true,
        },
      },
      {
        task: 'Eliminate all {vertices} vertices, and keep the width at {treewidth}.',
        text: ['Point at a vertex first to see what it would cost.'],
        scene: { example: 'bounds-meet', settings: BY_HAND, at: 'end' },
        exercise: 'optimal-ordering',
      },
    ],
  },
  {
    id: 'chordal',
    title: 'Chordal graphs, LEX_P and MCS',
    summary: 'When no fill is needed, a search finds the way.',
    pages: [
      {
        task: 'Step forward with the → key, and predict which vertex MCS numbers next.',
        text: [
          'A graph is *chordal* if every cycle longer than a triangle has a chord: an edge across it. Exactly these graphs can be eliminated with no fill.',
          '*MCS*, maximum cardinality search, finds such an ordering backwards. It always takes a vertex with the most numbered neighbours, and what it numbers first is eliminated last.',
        ],
        scene: { example: 'chordal', settings: { algorithm: 'mcs' }, at: { line: 'begin' }, predicts: true },
      },
      {
        task: 'Press Play, and watch the labels grow.',
        text: [
          '*LEX_P*, a lexicographic search, keeps the positions of the numbered neighbours as a *label*, and compares labels like words in a dictionary: the first entry decides, then the second.',
          'On this graph it adds {lex-p.fill} fill edges, as on every chordal graph. On other graphs both searches are only heuristics.',
        ],
        scene: { example: 'chordal', settings: { algorithm: 'lex-p' }, at: { line: 'begin' } },
      },
      {
        task: 'Eliminate all {vertices} vertices without any fill.',
        text: [
          'Such an ordering is called *perfect*. Look for a vertex whose neighbours are all adjacent already.',
        ],
        scene: { example: 'chordal', settings: BY_HAND, at: 'end' },
        exercise: 'perfect-ordering',
      },
    ],
  },
  {
    id: 'minimal',
    title: 'Minimal triangulations and LEX_M',
    summary: 'Fill of which no edge can be spared.',
    pages: [
      {
        task: 'Click a dashed edge, to see the path that forced it. End brings you back.',
        text: [
          'A graph with its fill is always chordal: a *triangulation*. It is *minimal* if no fill edge can be taken away and leave it chordal.',
          'LEX_P adds {lex-p.fill} fill edges here, and not all of them are needed.',
        ],
        scene: { example: 'less-fill', settings: { algorithm: 'lex-p' }, at: 'end' },
      },
      {
        task: 'Step forward with the → key, and follow the green paths.',
        text: [
          '*LEX_M* also lets a label grow at the far end of a path through smaller labels. Each such path is a fill edge that is bound to come, so the search allows for it early.',
          'Its triangulation is always minimal, here with {lex-m.fill} fill edges. That does not promise the least fill, or the least width.',
        ],
        scene: { example: 'less-fill', settings: { algorithm: 'lex-m' }, at: { line: 'path' } },
      },
      {
        task: 'Pick the two ends of a fill edge that can be spared.',
        text: ['This is the fill of LEX_P again. An edge is needed if it is the only chord of some cycle.'],
        scene: { example: 'less-fill', settings: { algorithm: 'lex-p' }, at: 'end' },
        exercise: 'needless-edge',
      },
    ],
  },
  {
    id: 'separators',
    title: 'Separators and MSVS',
    summary: 'Split the largest bag until it will not.',
    pages: [
      {
        task: 'Step forward with the → key until the bag divides.',
        text: [
          'A *separator* is a set of vertices without which the graph falls apart. As many disjoint paths as it has vertices prove that none is smaller.',
          '*MSVS*, short for minimum separating vertex sets, starts with all {vertices} vertices in one bag. It splits the bag along a minimum separator, and each piece keeps a copy of that separator.',
        ],
        scene: { example: 'msvs-wins', settings: { algorithm: 'msvs' } },
      },
      {
        task: 'Step on with the → key, and predict each separator.',
        text: [
          'What a bag shares with a neighbour must stay together, so MSVS makes it a clique first. The result is called *H*, and it is H that is separated.',
          'Here MSVS reaches width {msvs.value}, where LEX_M stops at {lex-m.value}. But a split is never undone, so on other graphs it loses.',
        ],
        scene: {
          example: 'msvs-wins',
          settings: { algorithm: 'msvs' },
          at: { line: 'split' },
          predicts: true,
        },
      },
      {
        task: 'Pick a smallest set of vertices that separates this graph.',
        text: ['The components that are left take colours as you pick.'],
        scene: { example: 'petersen', settings: { algorithm: 'msvs' } },
        exercise: 'minimum-separator',
      },
    ],
  },
  {
    id: 'lower-bounds',
    title: 'Lower bounds and the gap',
    summary: 'How to know that no decomposition is better.',
    pages: [
      {
        task: 'Press Play, and watch the bound as the grid is peeled.',
        text: [
          'A decomposition shows only that the treewidth is *at most* its width. For *at least*, find a subgraph in which every degree is high: whichever of its vertices goes first makes a large bag.',
          '*MMD*, the maximum minimum degree, finds the best such subgraph. On this grid it gives {mmd.value}, and the best search gives {lex-m.value}. Between them lies the *gap*.',
        ],
        scene: { example: 'gap', settings: { algorithm: 'mmd' } },
      },
      {
        task: 'Click the treewidth in the header, to see the evidence on both sides.',
        text: [
          'Contracting an edge never raises the treewidth either, and it keeps degrees high. What is left is a *minor*.',
          'Contract each numbered set here, and every degree is at least {mmd-plus.value}. The bounds meet, which proves that the treewidth is {treewidth}.',
        ],
        scene: { example: 'gap', settings: { algorithm: 'mmd-plus' }, at: 'end' },
      },
      {
        task: 'Pick a subgraph in which every vertex has at least {mmd.value} neighbours.',
        text: ['Only neighbours that you have picked count. Think of which vertices MMD would peel off.'],
        scene: { example: 'core', settings: { algorithm: 'mmd' }, at: { line: 'begin' } },
        exercise: 'dense-subgraph',
      },
    ],
  },
];
