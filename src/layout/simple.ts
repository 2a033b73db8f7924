import { type Point, SPACING } from '../graph/drawing';
import { connectedComponents, type Graph, neighbours, range } from '../graph/graph';
import { onCircle } from './geometry';

export const circleOf = (n: number): Point[] =>
  range(n).map((i) => onCircle(i, n, SPACING * Math.max(1.6, n / (2 * Math.PI))));

export const gridOf = (n: number, columns = Math.ceil(Math.sqrt(n))): Point[] =>
  range(n).map((i) => ({ x: 1.25 * SPACING * (i % columns), y: 1.25 * SPACING * Math.floor(i / columns) }));

/** Puts each vertex in a row, by its distance from the first vertex of its component. */
export function layersOf(graph: Graph): Point[] {
  const depth = graph.names.map(() => -1);
  const layers: number[][] = [];
  for (const v of connectedComponents(graph).flat()) {
    depth[v] = Math.max(0, depth[v]);
    for (const w of neighbours(graph, v)) if (depth[w] < 0) depth[w] = depth[v] + 1;
    (layers[depth[v]] ??= []).push(v);
  }
  const widest = layers.reduce((most, layer) => Math.max(most, layer.length), 0);
  const gap = SPACING * Math.max(1.25, (0.6 * widest) / layers.length);
  const positions: Point[] = [];
  layers.forEach((layer, row) =>
    layer.forEach((v, i) => (positions[v] = { x: 1.15 * SPACING * (i - layer.length / 2), y: gap * row })),
  );
  return positions;
}
