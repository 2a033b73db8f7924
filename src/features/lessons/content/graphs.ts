import { EXAMPLES } from '../../../gallery/examples';
import { centredRows, letteredDrawing, ring } from '../../../gallery/sketch';
import type { Drawing } from '../../../graph/drawing';
import { withWeights } from '../../../graph/graph';

const points = (...pairs: [number, number][]) => pairs.map(([x, y]) => ({ x, y }));

const weighted = ({ graph, positions }: Drawing, weights: number[]): Drawing => ({
  graph: withWeights(graph, weights),
  positions,
});

/** Graphs that illustrate one page, and are too plain for the gallery. */
export const LESSON_GRAPHS = [
  {
    id: 'small-tree',
    title: 'A tree',
    drawing: letteredDrawing(
      points([40, 0], [-70, 115], [150, 115], [-145, 245], [5, 245], [150, 245]),
      'ab ac bd be cf',
    ),
  },
  { id: 'hexagon', title: 'A cycle', drawing: letteredDrawing(ring(6, 165), 'ab bc cd de ef af') },
  {
    id: 'clique-with-tail',
    title: 'A graph with a large clique',
    drawing: letteredDrawing(
      [...ring(5, 120), ...points([215, 95], [215, -45])],
      'ab ac ad ae bc bd be cd ce de bf cf fg',
    ),
  },
  {
    id: 'small-grid',
    title: 'A grid',
    drawing: letteredDrawing(centredRows(3, 3, 3), 'ab bc de ef gh hi ad dg be eh cf fi'),
  },
  {
    id: 'weighted-tree',
    title: 'A tree with weights',
    drawing: weighted(
      letteredDrawing(
        points([0, 0], [-100, 90], [100, 90], [-150, 195], [-50, 195], [50, 195], [150, 195], [50, 295]),
        'ab ac bd be cf cg fh',
      ),
      [4, 7, 3, 4, 5, 6, 1, 2],
    ),
  },
  ...EXAMPLES.filter(({ id }) => id === 'branching').map(({ drawing }) => ({
    id: 'weighted-branching',
    title: 'A graph with weights',
    drawing: weighted(drawing, [4, 7, 3, 5, 6, 2, 8]),
  })),
  {
    id: 'weighted-patch',
    title: 'A graph with weights',
    drawing: weighted(
      letteredDrawing(centredRows(2, 3, 2), 'ab ac be cd de cf eg fg'),
      [5, 3, 4, 6, 2, 7, 8],
    ),
  },
];
