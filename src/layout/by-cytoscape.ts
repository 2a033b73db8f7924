import { type Point, SPACING } from '../graph/drawing';
import { type Edge, edges, type Graph } from '../graph/graph';
import { compacted, fitted, spreadOut, stretched, stretchFor } from './automatic';
import { boundsOf, clamp } from './geometry';
import { shortNames, textWidth } from './text';

import cytoscape, { type LayoutOptions } from 'cytoscape';
import dagre from 'cytoscape-dagre';
import fcose from 'cytoscape-fcose';

cytoscape.use(fcose);
cytoscape.use(dagre);

/** Runs one of Cytoscape's layouts without a page. */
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

/** By fcose, which starts at random: each call gives another drawing. */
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
  const narrowed = compacted(points).map(({ x, y }) => ({ x: x / stretch, y }));
  return stretched(fitted(spreadOut(narrowed, SPACING), aspect / stretch), stretch);
}

/** By dagre, with every arc pointing one way: down, or to the right where that fills the pane better. */
export function layeredLayout(graph: Graph, arcs: readonly Edge[], aspect: number): Point[] {
  const [down, across] = ['TB', 'LR'].map((rankDir) =>
    positionsBy(graph, arcs, { name: 'dagre', fit: false, rankDir, nodeSep: 10, edgeSep: 2, rankSep: 44 }),
  );
  const extentOf = (points: Point[]) =>
    Math.max(boundsOf(points, SPACING).w / aspect, boundsOf(points, SPACING).h);
  const points = extentOf(across) < 0.85 * extentOf(down) ? across : down;
  const { w, h } = boundsOf(points, SPACING / 2);
  const [wider, taller] = [(aspect * h) / w, w / aspect / h].map((by) => clamp(by, 1, 2));
  return points.map(({ x, y }) => ({ x: Math.round(x * wider), y: Math.round(y * taller) }));
}
