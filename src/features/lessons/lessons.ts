import type { Lesson, Scene } from './lesson';

const BY_HAND = { algorithm: 'own-ordering', hand: [] };

const FINISHED: Scene = {
  example: 'branching',
  settings: {
    algorithm: 'own-decomposition',
    given: {
      bags: ['abc', 'bde', 'cef', 'bce', 'fg'].map((bag) => bag.split('')),
      edges: [
        [0, 3],
        [1, 3],
        [2, 3],
        [4, 2],
      ],
    },
  },
};

const lettersOf = (words: readonly string[]) => words.map((word) => word.split(''));

const GRID_CROSSES = ['abcd', 'efgh', 'ijkl', 'mnop'].flatMap((row) =>
  ['aeim', 'bfjn', 'cgko', 'dhlp'].map((column) => [...new Set(row + column)]),
);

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
          'A *tree decomposition* copies the vertices of a graph into *bags*, and joins the bags in a tree. Here each bag is also a shaded region of the graph. Three conditions must hold:',
          '- Every vertex is in some bag.',
          '- The two ends of every edge are together in some bag.',
          '- For each vertex, the bags that contain it form a connected subtree.',
        ],
        scene: FINISHED,
      },
      {
        task: 'Point at a line between two bags, or tap it. What they share lights up, and the two sides take a colour each.',
        text: [
          'What two neighbouring bags share separates the graph: no edge joins the other vertices on one side to those on the other. That lets many hard problems be solved one bag at a time, with only the shared vertices to remember.',
          'Small bags make that quick. The *width* of a decomposition is the size of its largest bag minus one, here {treewidth}. The *treewidth* of a graph is the least width of all its decompositions.',
        ],
        scene: FINISHED,
      },
      {
        task: 'Build a tree decomposition of width {treewidth} for this graph.',
        text: [
          'Click vertices of the graph to put them in the chosen bag, or take them out. Then add a bag, and join it to an earlier one. As long as a condition fails, the pictures show where.',
        ],
        scene: {
          example: 'house',
          settings: { algorithm: 'own-decomposition', given: { bags: [[]], edges: [] } },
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
          'The vertex and those neighbours make a bag, which is joined to the bag of the first of them to go. Fill counts like any other edge from then on, so it can cause more fill.',
        ],
        scene: { example: 'cycle', settings: BY_HAND, at: 'end' },
      },
      {
        task: 'Step forward (→). Say which fill edges will appear, and which vertex goes next.',
        text: [
          'The width of an ordering is the most neighbours that any vertex has left when it goes. The best ordering gives exactly the treewidth.',
          'The order matters. This run always takes a vertex with the fewest neighbours left, and reaches width {min-degree.value}. The next lessons show other ways to choose.',
        ],
        scene: {
          example: 'msvs-wins',
          title: 'A patch of a lattice',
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
    summary: 'When no fill is needed.',
    pages: [
      {
        task: 'Step forward (→), and predict which vertex MCS numbers next.',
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
          'An ordering that needs no fill is called *perfect*. Look for a vertex whose remaining neighbours are all adjacent to each other.',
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
          'A graph with the fill of an ordering is always chordal: a *triangulation*. It is *minimal* if no fill edge can be taken away and leave it chordal.',
          'LEX_P adds {lex-p.fill} fill edges here, and not all of them are needed.',
        ],
        scene: { example: 'less-fill', settings: { algorithm: 'lex-p' }, at: 'end' },
      },
      {
        task: 'Step forward (→), and follow the green paths.',
        text: [
          '*LEX_M* also lets a label grow at the far end of a path from the vertex just numbered, if its inner vertices are unnumbered and have smaller labels than that end. Unless the two ends are adjacent already, a fill edge will join them, so the search allows for it early.',
          'Its triangulation is always minimal, here with {lex-m.fill} fill edges. That does not promise the least fill, or the least width.',
        ],
        scene: { example: 'less-fill', settings: { algorithm: 'lex-m' }, at: { line: 'path' } },
      },
      {
        task: 'Pick the two ends of a fill edge that can be spared.',
        text: [
          'The dashed edges are the fill of LEX_P. One of them is needed if it is the only chord of some cycle.',
        ],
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
        task: 'Step forward (→) until the bag divides.',
        text: [
          'A *separator* is a set of vertices without which the graph falls apart. Take two vertices s and t that are not adjacent. The fewest vertices that separate them are as many as the most paths between them that share no inner vertex (Menger). A minimum separator belongs to the pair with the fewest such paths.',
          '*MSVS*, short for minimum separating vertex sets, starts with all {vertices} vertices in one bag. It splits the bag along a minimum separator, and each piece keeps a copy of that separator.',
        ],
        scene: { example: 'msvs-wins', settings: { algorithm: 'msvs' } },
      },
      {
        task: 'Step on (→), and predict each separator.',
        text: [
          'What a bag shares with a neighbour must stay together, so MSVS makes it a clique first. The graph on the bag, with these cliques, is called *H*, and it is H that is separated.',
          'Here MSVS reaches width {msvs.value}, where LEX_M stops at {lex-m.value}. But a split is never undone, so on other graphs it can lose.',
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
        text: [
          'The components that are left take colours as you pick. The neighbours of a vertex may be too many.',
        ],
        scene: { example: 'waist', settings: { algorithm: 'msvs' } },
        exercise: 'minimum-separator',
      },
    ],
  },
  {
    id: 'lower-bounds',
    title: 'Lower bounds and the gap',
    summary: 'Why no decomposition is better.',
    pages: [
      {
        task: 'Press Play, and watch the bound as the grid is peeled.',
        text: [
          'A decomposition shows only that the treewidth is *at most* its width. For *at least*, find a subgraph in which every degree is high: whichever of its vertices is eliminated first still has all those neighbours, and so makes a large bag.',
          '*MMD*, the maximum minimum degree, finds the best such subgraph. On this grid it gives {mmd.value}, and LEX_M gives {lex-m.value}. Between the lower and the upper bound lies the *gap*.',
        ],
        scene: { example: 'gap', settings: { algorithm: 'mmd' } },
      },
      {
        task: 'Step back to watch the contractions. Then click the treewidth in the header to reveal it, and again for the evidence.',
        text: [
          'To *contract* an edge is to merge its ends. Like deleting, that never raises the treewidth, and it tends to keep degrees higher. What is left after both is a *minor*.',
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
  {
    id: 'minors',
    title: 'Paint a minor',
    summary: 'Branch sets that prove a lower bound.',
    pages: [
      {
        task: 'Click a vertex of the last set to take it out, and watch the minor. Then click it again.',
        text: [
          'A minor is given by its *branch sets*: connected sets of vertices, no two of which share a vertex. Contract each set to one vertex, and delete the vertices that are in no set.',
          'Here an edge joins every two sets, so the minor is a complete graph. Some bag must contain all vertices of a complete graph, which proves that the treewidth is at least {treewidth}.',
        ],
        scene: {
          example: 'petersen',
          settings: { algorithm: 'own-minor', painted: lettersOf(['af', 'bg', 'ch', 'di', 'ej']) },
        },
      },
      {
        task: 'Paint four branch sets, so that an edge joins every two of them.',
        text: [
          'The complete graph on four vertices is called K₄. A graph has a K₄ minor exactly if its treewidth is at least three.',
          'A set may be a single vertex, and you need not use every vertex.',
        ],
        scene: { example: 'gap', title: 'A grid', settings: { algorithm: 'own-minor' } },
        exercise: 'complete-minor',
      },
    ],
  },
  {
    id: 'game',
    title: 'Cops, robbers and brambles',
    summary: 'A game that the treewidth decides.',
    pages: [
      {
        task: 'You are the robber. Click a vertex to start on, and then stay free for as long as you can.',
        text: [
          'Cops fly, one at a time, and say where they will land. Meanwhile the robber may run along any path that has no landed cop on it.',
          'If there are as many cops as the largest bag has vertices, they walk down the decomposition. What two bags share stays guarded, so the robber cannot slip back.',
        ],
        scene: {
          example: 'first',
          settings: { algorithm: 'game', game: { side: 'robber', rounds: [] } },
          at: 'end',
        },
      },
      {
        task: 'Click {treewidth} vertices to put markers there. Try to meet every set.',
        text: [
          'A *bramble* is a family of connected sets, any two of which share a vertex or are joined by an edge. Its *order* is the least number of vertices that meet them all.',
          'With fewer cops than that, some set is always free, and the robber can run to it from the last one. The largest order is the treewidth plus one, so a bramble can prove any true lower bound.',
        ],
        scene: { example: 'gap', settings: { algorithm: 'bramble' }, at: 'end' },
      },
      {
        task: 'You are the cops. Catch the robber.',
        text: ['Shut the robber in. Then move only a cop who is not needed to keep it there.'],
        scene: {
          example: 'msvs-wins',
          title: 'A patch of a lattice',
          settings: { algorithm: 'game', game: { side: 'enough-cops', rounds: [] } },
          at: 'end',
        },
        exercise: 'catch-the-robber',
      },
    ],
  },
  {
    id: 'brambles',
    title: 'Paint a bramble',
    summary: 'The crosses of a grid, and one better.',
    pages: [
      {
        task: 'Choose a few of the sets, and see where the hitting set meets each of them.',
        text: [
          'A *cross* of a grid is a row together with a column. Every cross is connected, and any two crosses share a vertex, so the crosses form a bramble.',
          'A *hitting set* meets every set of the bramble. With fewer vertices than there are rows, some row and some column stay free, and their cross is missed. So the order is the number of rows, and the treewidth is at least the order minus one.',
        ],
        scene: {
          example: 'gap',
          title: 'A grid',
          settings: { algorithm: 'own-bramble', painted: GRID_CROSSES },
        },
      },
      {
        task: 'Paint a bramble that proves that the treewidth is at least {treewidth}.',
        text: [
          'Two sets need not share a vertex: an edge between them is enough. A set that shares no vertex with the others raises the order by one.',
          'On a grid, make the last row one set, and the rest of the last column another. Then paint the crosses of the smaller grid that is left.',
        ],
        scene: { example: 'gap', title: 'A grid', settings: { algorithm: 'own-bramble' } },
        exercise: 'largest-bramble',
      },
    ],
  },
  {
    id: 'dynamic-programming',
    title: 'Dynamic programming',
    summary: 'What a small width is for.',
    pages: [
      {
        task: 'Step forward (→). Point at a row, to see a set that it stands for.',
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
        task: 'Step on (→), and predict the entries.',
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
        task: 'Pick a largest independent set.',
        text: ['Try it by eye. The tables will mark your answer.'],
        scene: { example: 'msvs-loses', title: 'A patch of a lattice', settings: { algorithm: 'mmd' } },
        exercise: 'independent-set',
      },
    ],
  },
  {
    id: 'inference',
    title: 'Bayesian inference',
    summary: 'Messages on a junction tree.',
    pages: [
      {
        task: 'Step forward (→), from the arcs to the messages.',
        text: [
          'In a *Bayesian network*, each variable has a table of its probabilities, given its parents. A variable and its parents must therefore share a bag.',
          'A decomposition that allows this is a *junction tree*. Each bag sends a neighbour a *message* about the variables that they share: first in to the root, then back out.',
        ],
        scene: { example: 'late', settings: { algorithm: 'inference' } },
      },
      {
        task: 'Click “yes” under late, and watch overslept. Then click “jam” under traffic.',
        text: [
          'The bars are the *marginals*: how likely each state is. An observed state is *evidence*, and the messages carry it to every variable.',
          'Being late makes both causes more likely. Once one cause is known, the other drops again: it is *explained away*.',
        ],
        scene: { example: 'late', settings: { algorithm: 'inference' }, at: 'end' },
      },
      {
        task: 'Eliminate all {vertices} variables, so that the tables have at most {min-weight.tables} entries in all.',
        text: [
          'A bag’s table has an entry for each combination of states, so orderings of one width can differ in cost. The badges give the numbers of states. A bag inside another costs nothing.',
        ],
        scene: { example: 'late', settings: BY_HAND, at: 'end' },
        exercise: 'small-tables',
      },
    ],
  },
];
