import { lettered, rows } from '../../../gallery/sketch';
import { range } from '../../../graph/graph';
import { onCircle } from '../../../layout/geometry';

const ring = (count: number, radius: number) => range(count).map((i) => onCircle(i, count, radius));
const points = (...pairs: [number, number][]) => pairs.map(([x, y]) => ({ x, y }));

/** Graphs that illustrate one page, and are too plain for the gallery. */
export const LESSON_GRAPHS = [
  {
    id: 'small-tree',
    title: 'A tree',
    drawing: lettered(
      points([40, 0], [-70, 115], [150, 115], [-145, 245], [5, 245], [150, 245]),
      'ab ac bd be cf',
    ),
  },
  { id: 'hexagon', title: 'A cycle', drawing: lettered(ring(6, 165), 'ab bc cd de ef af') },
  {
    id: 'clique-with-tail',
    title: 'A graph with a large clique',
    drawing: lettered(
      [...ring(5, 120), ...points([215, 95], [215, -45])],
      'ab ac ad ae bc bd be cd ce de bf cf fg',
    ),
  },
  {
    id: 'small-grid',
    title: 'A grid',
    drawing: lettered(rows(3, 3, 3), 'ab bc de ef gh hi ad dg be eh cf fi'),
  },
];
