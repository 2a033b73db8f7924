import type { Lesson } from '../lesson';

export const game: Lesson = {
  id: 'game',
  title: 'Cops, robbers and brambles',
  summary: 'A game that the treewidth decides.',
  pages: [
    {
      id: 0,
      task: 'You are the robber. <Click|Tap> a vertex to start on, and stay free for as long as you can.',
      text: [
        '[Cops|touched] chase a [robber|current] on the graph. In each turn, one cop flies to a vertex, and the robber sees where the cop will land. Before the cop lands, the robber may run along any path that has no cop on it.',
        'The cops win if one of them lands on the robber. With one cop for each vertex of a largest bag, they can always win. They stand on one bag, and then move to the next bag in the direction of the robber. The cops on the shared vertices stay where they are, so the robber cannot run back.',
      ],
      scene: {
        example: 'first',
        settings: { algorithm: 'game', game: { side: 'robber', rounds: [] } },
        at: 'end',
      },
    },
    {
      id: 1,
      task: '<Click|Tap> {treewidth} vertices to put markers on them. Try to get a marker into every set.',
      text: [
        'Two sets of vertices *touch* if they share a vertex, or if an edge joins them. A *bramble* is a list of connected sets that all touch each other.',
        'Put markers on vertices until every set contains a marker. The smallest possible number of markers is called the *order* of the bramble. With fewer cops than that, some set always has no cop. The robber can always run there, because the sets touch.',
        'But treewidth + 1 cops always win. So the treewidth is at least the order minus 1. In every graph, the best bramble gives exactly the treewidth.',
      ],
      scene: { example: 'gap', title: 'A grid', settings: { algorithm: 'bramble' }, at: 'end' },
    },
    {
      id: 2,
      task: 'You are the cops. Catch the robber.',
      text: [
        'First place [cops|touched] so that the [robber|current] is shut into one part of the graph. Then move only a cop that is not needed to keep the robber in that part.',
      ],
      scene: {
        example: 'msvs-wins',
        title: 'A patch of a lattice',
        settings: { algorithm: 'game', game: { side: 'enough-cops', rounds: [] } },
        at: 'end',
      },
      exercise: 'catch-the-robber',
    },
  ],
};

const GRID_CROSSES = ['abcd', 'efgh', 'ijkl', 'mnop'].flatMap((row) =>
  ['aeim', 'bfjn', 'cgko', 'dhlp'].map((column) => [...new Set(row + column)]),
);

export const brambles: Lesson = {
  id: 'brambles',
  title: 'Paint a bramble',
  summary: 'Why a grid has a large treewidth.',
  pages: [
    {
      id: 0,
      task: 'Choose a few of the sets. Check that each one contains a vertex of the hitting set.',
      text: [
        'A *cross* of a grid is one row together with one column, such as [this one|vertices e f g h b j n]. Every cross is connected, and any two crosses share a vertex. So the crosses form a bramble.',
        'A *hitting set* contains a vertex of every set, like the markers of the last lesson. Three vertices are not enough here: they miss one row and one column, so they miss that cross.',
        'Four vertices are enough if there is one in each column, as in the picture. So the order of this bramble is four.',
      ],
      scene: {
        example: 'gap',
        title: 'A grid',
        settings: { algorithm: 'own-bramble', bramble: GRID_CROSSES },
      },
    },
    {
      id: 1,
      task: 'Paint a bramble that proves that the treewidth is at least {treewidth}.',
      text: [
        'Two sets do not have to share a vertex: an edge between them is enough. A set that shares no vertex with the others raises the order by one.',
      ],
      textForOwnGraph: [
        'On this grid, make the last row one set. Make the last column, without its bottom vertex, another set. The other vertices form a smaller grid: paint all its crosses.',
      ],
      scene: { example: 'gap', title: 'A grid', settings: { algorithm: 'own-bramble' } },
      exercise: 'largest-bramble',
    },
  ],
};
