import type { Drawing } from '../../graph/drawing';
import { edgeCount, edges, type Graph, vertexCount } from '../../graph/graph';
import type { Palette } from '../../picture/palette';
import type { StaticGraph } from '../../picture/shapes';
import type { Router } from './routes';
import { penFor, type Tone, vertexBoxes } from './sizes';

/** Whether the graph is too large or too dense for a readable drawing, and for Cytoscape. */
export const isTooLargeToDraw = (graph: Graph): boolean =>
  vertexCount(graph) > 1500 || edgeCount(graph) > Math.max(600, 2.5 * vertexCount(graph));

const cache = new WeakMap<
  Drawing,
  { palette: Palette; tone: Tone; scale: number; staticGraph: StaticGraph }
>();

/** The vertices without roles, and all edges in one tone. The result is the same object from step to step. */
export function staticGraphOf(
  drawing: Drawing,
  palette: Palette,
  tone: Tone,
  scale: number,
  route: Router,
): StaticGraph {
  const last = cache.get(drawing);
  if (last?.palette === palette && last.tone === tone && last.scale === scale) return last.staticGraph;
  const { graph } = drawing;
  const pen = penFor(graph, edgeCount(graph), palette.edge, tone, palette);
  const staticGraph: StaticGraph = {
    vertices: vertexBoxes(drawing, palette, scale),
    edges: edges(graph).map((edge) => ({
      kind: 'curve',
      key: `edge ${edge.join(' ')}`,
      points: route(...edge),
      subject: { kind: 'edge', edge },
      ...pen,
    })),
  };
  cache.set(drawing, { palette, tone, scale, staticGraph });
  return staticGraph;
}
