import { type Point, SPACING } from '../graph/drawing';
import { type Edge, edges, type Graph } from '../graph/graph';
import { fitToAspect, rotateToFit, spreadOut, stretchFor, stretchHorizontally } from './automatic';
import { boundsOf, clamp } from './geometry';
import { shortNames, textWidth } from './text';

import cytoscape, { type LayoutOptions } from 'cytoscape';
import dagre from 'cytoscape-dagre';
import fcose from 'cytoscape-fcose';

cytoscape.use(fcose);
cytoscape.use(dagre);

/** Runs one of Cytoscape's layouts headless, so that it works in a worker. */
function positionsBy(
  graph: Graph,
  links: readonly Edge[],
  options: LayoutOptions & Record<string, unknown>,
): Point[] {
  const cy = cytoscape({
    headless: true,
    styleEnabled: true,
    style: [{ selector: 'node', style: { width: 'data(width)', height: 40 } }],
    elements: [
      ...shortNames(graph.names).map((name, v) => ({
        data: { id: `${v}`, width: Math.max(44, textWidth(name, 17) + 18) },
      })),
      ...links.map(([v, w]) => ({ data: { source: `${v}`, target: `${w}` } })),
    ],
  });
  try {
    cy.layout(options).run();
    return cy.nodes().map((node) => ({ ...node.position() }));
  } finally {
    cy.destroy();
  }
}

/** A force-directed layout by fcose. It starts from random positions, so each call gives a different drawing. */
export function springLayout(graph: Graph, aspect: number): Point[] {
  const stretch = stretchFor(graph);
  const points = positionsBy(graph, edges(graph), {
    name: 'fcose',
    animate: false,
    fit: false,
    quality: 'proof',
    idealEdgeLength: 0.6 * SPACING,
    nodeRepulsion: 12_000,
  });
  const narrowed = rotateToFit(points).map(({ x, y }) => ({ x: x / stretch, y }));
  return stretchHorizontally(fitToAspect(spreadOut(narrowed, SPACING), aspect / stretch), stretch);
}

/** A layered layout by dagre. All arcs point down, or to the right if that fills the pane better. */
export function layeredLayout(graph: Graph, arcs: readonly Edge[], aspect: number): Point[] {
  const [down, across] = ['TB', 'LR'].map((rankDir) =>
    positionsBy(graph, arcs, { name: 'dagre', fit: false, rankDir, nodeSep: 10, edgeSep: 2, rankSep: 44 }),
  );
  const extentOf = (points: Point[]) =>
    Math.max(boundsOf(points, SPACING).w / aspect, boundsOf(points, SPACING).h);
  const points = extentOf(across) < 0.85 * extentOf(down) ? across : down;
  const { w, h } = boundsOf(points, SPACING / 2);
  const wider = clamp((aspect * h) / w, 1, 2);
  const taller = clamp(w / aspect / h, 1, 2);
  return points.map(({ x, y }) => ({ x: Math.round(x * wider), y: Math.round(y * taller) }));
}
