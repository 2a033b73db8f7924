import { compact } from '../graph/compact';
import { type TreeDecomposition } from '../graph/decomposition';
import { type Point, SPACING } from '../graph/drawing';
import { createGraph, type Graph, vertexCount, vertices } from '../graph/graph';
import { seededRandom } from '../graph/random';
import { compacted, fitted, spreadOut, stretched, stretchFor } from './automatic';
import { boundsOf } from './geometry';
import { stressLayout } from './stress';

/** Each vertex near the middle of its bags, so that the graph takes the shape of its tree. */
export function alongTree(graph: Graph, decomposition: TreeDecomposition, aspect: number): Point[] {
  const { bags, edges } = compact(decomposition);
  const random = seededRandom(1);
  const tree = createGraph(
    bags.map((_, id) => String(id)),
    edges,
  );
  const places = bags.length > 2 ? compacted(stressLayout(tree, random)) : bags.map((_, x) => ({ x, y: 0 }));
  const holding = vertices(graph).map((): Point[] => []);
  bags.forEach((bag, id) => bag.forEach((v) => holding[v].push(places[id])));
  const middleOf = (points: Point[], axis: keyof Point) =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length + 0.3 * (random() - 0.5);
  const middles = holding.map((points) => ({ x: middleOf(points, 'x'), y: middleOf(points, 'y') }));
  const [{ w, h }, stretch] = [boundsOf(middles, 0.5), stretchFor(graph)];
  const scale = (1.6 * SPACING * Math.sqrt(vertexCount(graph) * stretch)) / Math.max(Math.sqrt(w * h), w / 2);
  const spread = spreadOut(
    middles.map(({ x, y }) => ({ x: (x * scale) / stretch, y: y * scale })),
    SPACING,
  );
  return stretched(fitted(spread, aspect / stretch), stretch);
}
