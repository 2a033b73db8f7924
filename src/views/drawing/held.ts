import type { Drawing } from '../../graph/drawing';
import { edgeCount, edges, type Graph, vertexCount } from '../../graph/graph';
import type { Palette } from '../../picture/palette';
import type { Held } from '../../picture/shapes';
import type { Router } from './routes';
import { penFor, type Tone, vertexBoxes } from './sizes';

/** Whether a drawing of the graph would be a hairball, and too much for Cytoscape. */
export const isTangled = (graph: Graph): boolean =>
  vertexCount(graph) > 1500 || edgeCount(graph) > Math.max(600, 2.5 * vertexCount(graph));

const known = new WeakMap<Drawing, { palette: Palette; tone: Tone; scale: number; held: Held }>();

/** The plain vertices, and all edges in one tone. It stays the same object from step to step. */
export function heldGraph(
  drawing: Drawing,
  palette: Palette,
  tone: Tone,
  scale: number,
  route: Router,
): Held {
  const last = known.get(drawing);
  if (last?.palette === palette && last.tone === tone && last.scale === scale) return last.held;
  const { graph } = drawing;
  const pen = penFor(graph, edgeCount(graph), palette.edge, tone, palette);
  const held: Held = {
    vertices: vertexBoxes(drawing, palette, scale),
    edges: edges(graph).map((edge) => ({
      kind: 'curve',
      key: `edge ${edge.join(' ')}`,
      points: route(...edge),
      subject: { kind: 'edge', edge },
      ...pen,
    })),
  };
  known.set(drawing, { palette, tone, scale, held });
  return held;
}
