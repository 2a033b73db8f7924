import { BY_HAND, type Lesson } from '../lesson';

export const elimination: Lesson = {
  id: 'elimination',
  title: 'Elimination and fill-in',
  summary: 'Every ordering gives a decomposition.',
  pages: [
    {
      id: 0,
      task: '<Click|Tap twice on> each vertex of the cycle to eliminate it. Take them in any order.',
      text: [
        'Here is a way to build a tree decomposition. *Eliminate* the vertices one by one. The *neighbours* of a vertex are the vertices that are adjacent to it. To eliminate a vertex such as [a]:',
        '- Add edges until [its remaining neighbours|vertices b g] are all adjacent to each other. The new edges are called [*fill edges*|fill].',
        '- Make a bag of the vertex and these neighbours.',
        '- Remove the vertex from the graph.',
        'From then on, a fill edge counts like any other edge. The bag of [a] is later joined to the bag of [b] or of [g], whichever you eliminate first.',
      ],
      scene: { example: 'cycle', settings: BY_HAND, at: 'end' },
    },
    {
      id: 1,
      task: 'Step forward< (→)|>. Predict the next vertex, and then its fill edges.',
      text: [
        'The order in which the vertices are eliminated is called an *elimination ordering*. Its width is the largest number of neighbours that a vertex has when it is eliminated. The width of the best ordering is exactly the treewidth.',
        'The *degree* of a vertex is its number of neighbours. The heuristic *min-degree* always eliminates [a vertex|chosen] of smallest degree in the graph that is left. Here it reaches width {min-degree.value}.',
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
      id: 2,
      task: 'Eliminate all {vertices} vertices in an ordering of width {treewidth}.',
      text: [
        '<Point at a vertex to see which fill edges it would add. Click it to eliminate it.|Tap a vertex to see which fill edges it would add. Tap it again to eliminate it.>',
      ],
      scene: { example: 'bounds-meet', settings: BY_HAND, at: 'end' },
      exercise: 'optimal-ordering',
    },
  ],
};

export const chordal: Lesson = {
  id: 'chordal',
  title: 'Chordal graphs, LEX_P and MCS',
  summary: 'Graphs that need no fill edges.',
  pages: [
    {
      id: 3,
      task: '<Point at|Tap> [c] and [d], whose subtrees share a bag. Then try [a] and [h], whose subtrees do not.',
      text: [
        'A *chord* of a cycle is an edge between two of its vertices that are not next to each other on the cycle. For example, [a–d|edge a d] is a chord of the cycle [a, b, d, c|vertices a b d c].',
        'A graph is *chordal* if every cycle of four or more vertices has a chord.',
        'A chordal graph has a decomposition in which [every bag|bags] is a clique. The bags that contain [c] form a subtree, and so do the bags that contain [d]. Two vertices are adjacent if and only if their subtrees share a bag.',
        'So a chordal graph can be described by one subtree for each vertex.',
      ],
      scene: { example: 'chordal', settings: { algorithm: 'mcs', shape: 'compact' }, at: 'end' },
    },
    {
      id: 0,
      task: 'Step forward< (→)|>, and predict which vertex MCS numbers next.',
      text: [
        'A graph is chordal if and only if it has an elimination ordering that adds no fill edge.',
        '*MCS* (maximum cardinality search) finds such an ordering. It works backwards: it gives one vertex the last position, {vertices}, another vertex the position before that, and so on. A vertex that has a position is called *numbered*.',
        'Each vertex counts its [numbered|numbered] neighbours. MCS always gives the next position to [a vertex|chosen] with the largest count.',
      ],
      scene: { example: 'chordal', settings: { algorithm: 'mcs' }, at: { line: 'begin' }, predicts: true },
    },
    {
      id: 1,
      task: 'Press Play, and watch the labels grow.',
      text: [
        '*LEX_P* also works backwards. It gives each vertex a *label*: the list of the positions of its [numbered|numbered] neighbours, from high to low. The sign ∅ is the empty list.',
        'It always numbers [a vertex|chosen] with the largest label. Labels are compared like words in a dictionary: by their first entries, then by their second entries, and so on.',
        'On a chordal graph like this one, the ordering adds {lex-p.fill} fill edges and has the smallest width. On other graphs, LEX_P and MCS are only heuristics.',
      ],
      scene: { example: 'chordal', settings: { algorithm: 'lex-p' }, at: { line: 'begin' } },
    },
    {
      id: 2,
      task: 'Eliminate all {vertices} vertices without adding a fill edge.',
      text: [
        'An ordering that adds no fill edge is called *perfect*. At each turn, look for a vertex whose remaining neighbours are all adjacent to each other.',
      ],
      scene: { example: 'chordal', settings: BY_HAND, at: 'end' },
      exercise: 'perfect-ordering',
    },
  ],
};

export const minimal: Lesson = {
  id: 'minimal',
  title: 'Minimal triangulations and LEX_M',
  summary: 'When every fill edge is needed.',
  pages: [
    {
      id: 0,
      task: '<Click|Tap> a dashed edge to see why it was added. To return, go to the last step.',
      text: [
        'Take any elimination ordering, and add all its [fill edges|fill] to the graph. The result is always chordal. A chordal graph that is made by adding edges is called a *triangulation*.',
        'A triangulation is *minimal* if every fill edge is needed: without that edge, the graph would not be chordal. This does not mean that it has the fewest possible edges.',
        'Here LEX_P adds {lex-p.fill} fill edges. Some of them are not needed, so this triangulation is not minimal.',
      ],
      scene: { example: 'less-fill', settings: { algorithm: 'lex-p' }, at: 'end' },
    },
    {
      id: 1,
      task: 'Step forward< (→)|>, and follow the green paths.',
      text: [
        '*LEX_M* is like LEX_P, but it looks ahead to the fill edges. Here [b] has just got its position. As before, its unnumbered neighbours add that position to their labels.',
        'The label of [e] grows too, although [e] is no neighbour of [b]. The reason is the [path|path] through [f]: [f] is unnumbered, and had a smaller label than [e]. A smaller label gets a lower position, so [f] is eliminated before [b] and [e]. That adds a fill edge between them.',
        'The same rule holds for longer paths, if every vertex in between is unnumbered and has a smaller label than the last vertex.',
        'LEX_M always gives a minimal triangulation, here with {lex-m.fill} fill edges.',
      ],
      scene: { example: 'less-fill', settings: { algorithm: 'lex-m' }, at: { line: 'path' } },
    },
    {
      id: 2,
      task: 'Pick the two ends of a fill edge that is not needed.',
      text: [
        'The [dashed edges|fill] are the fill edges of LEX_P. A fill edge is needed if it is the only chord of some cycle. Otherwise it is not needed.',
      ],
      scene: { example: 'less-fill', settings: { algorithm: 'lex-p' }, at: 'end' },
      exercise: 'needless-edge',
    },
  ],
};
